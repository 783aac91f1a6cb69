package org.lambdaplan.messaging.message;

import java.time.Instant;
import java.util.Arrays;

/**
 * One row of a {@link PackedWindow}.
 *
 * @param id the snapshot's, or for a stretch of history that is merged, its first and last time
 * @param time when it was measured, or the end of the stretch
 * @param snapshots how many it stands for, with their maximum
 * @param units by the window's connections
 */
@SuppressWarnings("ArrayRecordComponent")
public record Moment(String id, Instant time, int snapshots, int[] units) {
    public long total() {
        return Arrays.stream(units).asLongStream().sum();
    }
}
