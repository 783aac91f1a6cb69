package org.lambdaplan.formats.internal.demand;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.Snapshot;
import org.lambdaplan.formats.internal.text.Place;

/** Tallies by time. A file without times has a single one. */
final class Series {
    private static final int MOST_SNAPSHOTS = 100_000;

    private final Sources sources;
    private final Map<Optional<Instant>, Tally> tallies = new LinkedHashMap<>();

    Series(Sources sources) {
        this.sources = sources;
    }

    static void requireRoom(Place place, int snapshots) {
        if (snapshots > MOST_SNAPSHOTS) {
            throw place.error("the file has more than the limit of " + MOST_SNAPSHOTS + " snapshots");
        }
    }

    Tally at(@Nullable Instant time) {
        Tally tally = tallies.computeIfAbsent(Optional.ofNullable(time), unused -> new Tally(sources));
        requireRoom(sources.reading.file(), tallies.size());
        return tally;
    }

    /** A measurement that is missing is not a zero. */
    void gap(Instant time, String node) {
        at(time).markPartial();
        sources.reading.warn("where a value is missing, the node keeps its last one", node);
    }

    List<Snapshot> snapshots() {
        return tallies.entrySet().stream()
                .map(entry -> entry.getValue().at(entry.getKey().orElse(null)))
                .toList();
    }
}
