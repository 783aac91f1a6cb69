package org.lambdaplan.model.plan;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.settings.Scenario;

/**
 * Whether what is built carries a demand with protection, if it may be rerouted, and how far that demand could grow.
 * Growth is a fraction of every connection's units, so 0.2 is a fifth more, and below zero the demand must shrink.
 *
 * @param scenario what must be survived
 * @param verdict whether the demand is carried as it is
 * @param growth a routing was found, and replayed, for this much growth with each connection rounded up to whole units; null where nothing limits it
 * @param growthLimit it is proven that no routing carries more growth; null where no limit is proven
 * @param bottlenecks the fibres and sites that set the limit, the weightiest first
 * @param note the same in a sentence or two
 */
public record Headroom(
        Scenario scenario,
        Verdict verdict,
        @Nullable Double growth,
        @Nullable Double growthLimit,
        List<Bottleneck> bottlenecks,
        String note) {
    /** Whether a demand is carried. */
    public enum Verdict {
        /** A routing was found, and replayed under every failure. */
        CARRIED,
        /** It is proven that there is none. */
        NOT_CARRIED,
        /** None was found, though one may exist. */
        UNKNOWN;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /**
     * A fibre or site that fills up.
     *
     * @param link null for a site
     * @param node the site, or the end that the fibre leaves
     * @param capacity the wavelengths or servers that it has
     */
    public record Bottleneck(@Nullable String link, String node, int capacity) {}

    public Headroom {
        bottlenecks = List.copyOf(bottlenecks);
    }
}
