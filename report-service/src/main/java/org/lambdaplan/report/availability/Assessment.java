package org.lambdaplan.report.availability;

import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.plan.Availability;

/** A plan's availability, or the reason that it has none. With neither, it is still being worked out. */
record Assessment(
        @Nullable Availability availability, @Nullable String reason) {
    static final Assessment PENDING = new Assessment(null, null);

    /** A missed target has its advice, with paths. */
    private static final int WEIGHT_OF_MISSED = 5;

    private static final int WEIGHT_OF_CAUSES = 50;

    boolean isPending() {
        return availability == null && reason == null;
    }

    /** In connections. */
    int weight() {
        return WEIGHT_OF_CAUSES
                + (availability == null
                        ? 0
                        : availability.connections().size()
                                + WEIGHT_OF_MISSED * availability.missed().size());
    }
}
