package org.lambdaplan.model.network;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Names the units that are alike in where they go and how they are treated.
 *
 * @param source the node at which they enter
 * @param target the node at which they leave; null for anycast demand, which any site may serve
 * @param trafficClass one of the settings' classes; null for none
 */
public record ConnectionId(
        String source,
        @Nullable String target,
        @JsonProperty("class") @Nullable String trafficClass) implements Comparable<ConnectionId> {
    private static final Comparator<ConnectionId> ORDER = Comparator.comparing(ConnectionId::source)
            .thenComparing(id -> Objects.requireNonNullElse(id.target, ""))
            .thenComparing(id -> Objects.requireNonNullElse(id.trafficClass, ""));

    /**
     * Names the anycast demand of a node that has no class.
     *
     * @param source the node
     * @return its connection
     */
    public static ConnectionId at(String source) {
        return new ConnectionId(source, null, null);
    }

    /** {@return the name that this and the opposite connection share under duplex: its ends in alphabetical order} */
    public ConnectionId undirected() {
        return target != null && target.compareTo(source) < 0
                ? new ConnectionId(/* source= */ target, /* target= */ source, trafficClass)
                : this;
    }

    /** {@return whether it has neither a target nor a class, so that its source alone names it} */
    @JsonIgnore
    public boolean isAtNode() {
        return target == null && trafficClass == null;
    }

    /** {@return the source, and the target where there is one} */
    public List<String> nodes() {
        return target == null ? List.of(source) : List.of(source, target);
    }

    @Override
    public int compareTo(ConnectionId other) {
        return ORDER.compare(this, other);
    }

    /** As tables and messages show it: {@code Oslo}, or {@code Oslo > Madrid (gold)}. */
    @Override
    public String toString() {
        return source
                + (target == null ? "" : " > " + target)
                + (trafficClass == null ? "" : " (" + trafficClass + ")");
    }
}
