package org.lambdaplan.location.demand;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.NetworkSettings;
import org.lambdaplan.messaging.message.SnapshotAccepted;

/** One network's snapshots so far: the demand now, the demand over time, and which ids are known. Not thread-safe. */
public final class DemandHistory {
    /** More than a batch holds, so that a batch delivered again is recognised whole. */
    private static final int REMEMBERED_IDS = 5_000;

    private static final Duration CLOCK_SKEW = Duration.ofMinutes(1);

    private final String network;
    private final long epoch;
    private final Map<String, Reading> current;
    private final Window window;
    private final Set<Long> seen;
    private final List<String> open;
    private Instant completeAt;
    private @Nullable SnapshotRef newest;

    /** How a snapshot stands to those before it. */
    public enum Arrival {
        NEWEST,
        LATE,
        REPEATED
    }

    public DemandHistory(HistoryCheckpoint saved) {
        network = saved.network();
        epoch = saved.epoch();
        current = new TreeMap<>(saved.current());
        window = new Window(saved.nodes(), saved.samples());
        seen = new LinkedHashSet<>(saved.seen());
        open = new ArrayList<>(saved.open());
        completeAt = saved.completeAt();
        newest = saved.newest();
    }

    public HistoryCheckpoint checkpoint() {
        return new HistoryCheckpoint(
                network,
                epoch,
                newest,
                completeAt,
                new TreeMap<>(current),
                window.nodes(),
                window.samples(),
                List.copyOf(seen),
                List.copyOf(open));
    }

    public @Nullable SnapshotRef newest() {
        return newest;
    }

    public Arrival add(SnapshotAccepted snapshot, NetworkSettings settings) {
        if (!remember(snapshot.snapshot())) {
            return Arrival.REPEATED;
        }
        Instant time = placeInTime(snapshot);
        boolean late = newest != null && time.isBefore(newest.time());
        boolean gbps = snapshot.unit().equals(SnapshotAccepted.GBPS);
        Map<String, Reading> readings = new TreeMap<>();
        snapshot.demand().forEach((node, value) -> readings.put(node, new Reading(value, gbps, time)));
        update(readings, time, snapshot.partial());
        if (late) {
            window.add(time, readings, snapshot.partial(), length(settings));
            return Arrival.LATE;
        }
        window.add(time, current, false, length(settings));
        newest = new SnapshotRef(snapshot.snapshot(), time, snapshot.receivedAt());
        open.add(snapshot.snapshot());
        return Arrival.NEWEST;
    }

    /** Returns the open snapshots that a newer one has overtaken, except {@code spared}, and closes them. */
    public List<String> closeOvertaken(@Nullable String spared) {
        Predicate<String> overtaken = id -> newest != null && !id.equals(newest.id()) && !id.equals(spared);
        List<String> closed = open.stream().filter(overtaken).toList();
        open.removeIf(overtaken);
        return closed;
    }

    /** Each node's demand in wavelengths, with headroom and not yet rounded. Needs at least one snapshot. */
    public Map<String, Double> unitsToPlan(NetworkSettings settings) {
        double rate = settings.plan().wavelengthGbps();
        Map<String, Double> units = new TreeMap<>();
        switch (settings.planFor()) {
            case LATEST -> current.forEach((node, reading) -> units.put(node, reading.units(rate)));
            case PEAK -> units.putAll(window.percentile(100, length(settings), rate));
            case PERCENTILE -> units.putAll(window.percentile(settings.percentile(), length(settings), rate));
        }
        units.replaceAll((node, value) -> value * (1 + settings.headroom()));
        return units;
    }

    /** Each node keeps its most recent reading, so feeds that cover different nodes may overtake each other. */
    private void update(Map<String, Reading> readings, Instant time, boolean partial) {
        if (time.isBefore(completeAt)) {
            return;
        }
        if (!partial) {
            completeAt = time;
            current.values().removeIf(reading -> !reading.time().isAfter(time));
        }
        readings.forEach((node, reading) ->
                current.merge(node, reading, (old, fresh) -> old.time().isAfter(time) ? old : fresh));
    }

    /** A snapshot without a time of its own means "now", even where another clock has run ahead. */
    private Instant placeInTime(SnapshotAccepted snapshot) {
        boolean untimed = snapshot.time().equals(snapshot.receivedAt());
        if (untimed && newest != null && snapshot.receivedAt().plus(CLOCK_SKEW).isAfter(newest.receivedAt())) {
            return Collections.max(List.of(snapshot.time(), newest.time()));
        }
        return snapshot.time();
    }

    private boolean remember(String id) {
        UUID hash = UUID.nameUUIDFromBytes(id.getBytes(UTF_8));
        boolean fresh = seen.add(hash.getMostSignificantBits() ^ hash.getLeastSignificantBits());
        if (seen.size() > REMEMBERED_IDS) {
            seen.remove(seen.iterator().next());
        }
        return fresh;
    }

    private static Duration length(NetworkSettings settings) {
        return Duration.ofMillis(
                Math.round(settings.windowHours() * Duration.ofHours(1).toMillis()));
    }
}
