package org.lambdaplan.model.availability;

import org.jspecify.annotations.Nullable;

/**
 * The failures that break a route's paths, summed in three independent parts. A route without a backup has only shared ones.
 */
record Hazards(double shared, double workingOnly, double backupOnly) {
    static Hazards of(double[] hazard, int[] working, int @Nullable [] backup) {
        double shared = 0;
        double workingOnly = 0;
        double backupOnly = 0;
        for (int risk : working) {
            if (backup == null || Risks.has(backup, risk)) {
                shared += hazard[risk];
            } else {
                workingOnly += hazard[risk];
            }
        }
        for (int risk : backup == null ? working : backup) {
            backupOnly += Risks.has(working, risk) ? 0 : hazard[risk];
        }
        return new Hazards(shared, workingOnly, backupOnly);
    }

    /** The share of the time that no path is intact. */
    double bothBroken() {
        double together = Risks.chance(shared);
        return together + (1 - together) * Risks.chance(workingOnly) * Risks.chance(backupOnly);
    }

    /** The share of the time that only the backup is intact. */
    double onBackup() {
        return Risks.chance(workingOnly) * StrictMath.exp(-shared - backupOnly);
    }

    /** The same if one failure never happened. */
    Hazards without(double hazard, boolean onWorking, boolean onBackup) {
        return new Hazards(
                onWorking && onBackup ? Math.max(0, shared - hazard) : shared,
                onWorking && !onBackup ? Math.max(0, workingOnly - hazard) : workingOnly,
                onWorking ? backupOnly : Math.max(0, backupOnly - hazard));
    }
}
