package org.lambdaplan.model.settings;

import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.Limits;

/**
 * The settings that decide whether a plan is valid and what it costs. Each plan carries its own.
 *
 * @param alpha the price of a server at a node with no {@code serverCost}
 * @param costPerKm where set, a wavelength costs this times the link's length, plus the link's own {@code cost}
 */
public record Rules(
        double alpha,
        Reclaim reclaim,
        @Nullable Double costPerKm,
        @Nullable Double maxWorkingKm,
        @Nullable Double maxBackupKm) {

    public static final Rules DEFAULT = new Rules(1, Reclaim.SERVERS, null, null, null);

    /** Light in fibre covers about 200 km in a millisecond. Latencies are one way. */
    public static final double KM_PER_MS = 200;

    public Rules {
        Limits.requireRange("alpha", alpha, 0, Limits.PRICE);
        Limits.requireRange("costPerKm", costPerKm, 0, Limits.PRICE / Limits.KM);
        Limits.requireRange("the working paths' reach in km", maxWorkingKm, 0, Limits.KM);
        Limits.requireRange("the backup paths' reach in km", maxBackupKm, 0, Limits.KM);
    }

    /** Whether every link must have a length. */
    public boolean needsLengths() {
        return costPerKm != null || maxWorkingKm != null || maxBackupKm != null;
    }
}
