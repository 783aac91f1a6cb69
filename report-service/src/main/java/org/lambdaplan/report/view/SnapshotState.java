package org.lambdaplan.report.view;

import java.util.Locale;
import org.lambdaplan.model.Names;

/** How far a snapshot has come. A change of settings or topology takes the newest back to {@code planning}. */
public enum SnapshotState {
    QUEUED,
    PLANNING,
    /** Every scenario has its plan. */
    PLANNED,
    /** A newer snapshot was planned in its place. */
    SUPERSEDED,
    /** At least one scenario has no plan. */
    FAILED;

    public static SnapshotState parse(String text) {
        return Names.choose("state", text, values());
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
