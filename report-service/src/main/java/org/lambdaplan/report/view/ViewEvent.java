package org.lambdaplan.report.view;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.VariantIds;
import org.lambdaplan.model.plan.Progress;

/** Something that has changed in the view, as the event stream tells it. The report routes already show it. */
public record ViewEvent(
        EventKind kind,
        @Nullable String network,
        @Nullable String snapshot,
        @Nullable SnapshotState state,
        @Nullable Progress progress,
        @Nullable String variant) {

    /** The event's name. */
    public enum EventKind {
        /** A topology, settings or baseline was set, or the network deleted. */
        NETWORK,
        /** A snapshot's state changed, or one more of its scenarios ended. */
        SNAPSHOT,
        PROGRESS,
        /** Cost against K has a new point. */
        CURVE,
        /** There is a newer answer to whether what is built carries the demand. */
        HEADROOM,
        /** The {@code variant} was saved or deleted, or one of its snapshots has a new state. */
        VARIANT,
        /** A request for growth has come further. */
        GROWTH,
        REJECTED,
        /** Nothing changed, and the stream is alive. */
        HEARTBEAT;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public ViewEvent(
            EventKind kind,
            @Nullable String network,
            @Nullable String snapshot,
            @Nullable SnapshotState state,
            @Nullable Progress progress) {
        this(kind, network, snapshot, state, progress, null);
    }

    /** How a variant's parent hears of this, if it does. */
    public Optional<ViewEvent> forParent() {
        return network != null
                        && VariantIds.isVariant(network)
                        && (kind == EventKind.NETWORK || kind == EventKind.SNAPSHOT)
                ? Optional.of(new ViewEvent(
                        EventKind.VARIANT,
                        VariantIds.parentOf(network),
                        snapshot,
                        state,
                        null,
                        VariantIds.nameOf(network)))
                : Optional.empty();
    }

    public static ViewEvent of(EventKind kind, @Nullable String network) {
        return new ViewEvent(kind, network, null, null, null);
    }
}
