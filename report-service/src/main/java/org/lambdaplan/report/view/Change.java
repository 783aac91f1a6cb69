package org.lambdaplan.report.view;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.plan.Progress;

/** Something that has changed in the view, as the event stream tells it. The report routes already show it. */
public record Change(
        ChangeKind kind,
        @Nullable String network,
        @Nullable String snapshot,
        @Nullable SnapshotState state,
        @Nullable Progress progress) {

    /** The event's name. */
    public enum ChangeKind {
        /** A topology, settings or baseline was set, or the network deleted. */
        NETWORK,
        /** A snapshot's state changed, or one more of its scenarios ended. */
        SNAPSHOT,
        PROGRESS,
        /** Cost against K has a new point. */
        CURVE,
        /** There is a newer answer to whether what is built carries the demand. */
        HEADROOM,
        REJECTED,
        /** Nothing changed, and the stream is alive. */
        HEARTBEAT;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static Change of(ChangeKind kind, @Nullable String network) {
        return new Change(kind, network, null, null, null);
    }
}
