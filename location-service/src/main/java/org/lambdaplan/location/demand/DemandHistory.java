package org.lambdaplan.location.demand;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.NetworkSettings;
import org.lambdaplan.messaging.NetworkSettings.PlanFor;
import org.lambdaplan.messaging.message.Repeated;
import org.lambdaplan.messaging.message.SnapshotAccepted;
import org.lambdaplan.model.settings.PlanSettings;

/** One network's snapshots so far: the demand now, the demand over time, and which ids are known. Not thread-safe. */
public final class DemandHistory {
    private static final Duration CLOCK_SKEW = Duration.ofMinutes(1);
    /** A corrected file takes merged samples apart. Merging again before its end would keep the wrong values in. */
    private static final double FULLNESS_WHILE_REPLACING = 4.1;
    /** Whatever it holds must fit into one record. */
    private static final int MOST_VALUES_WHILE_REPLACING = 1_500_000;

    private final Timeline timeline;
    private final KnownIds ids;
    private final Coarsening coarsening;
    private final Repeats repeats;
    private final Room room;
    private @Nullable SnapshotRef newest;
    private long corrections;

    /**
     * What a batch of snapshots did.
     *
     * @param overtaken ids that were the newest, before the batch or within it, and are no longer
     * @param late new ids with a time before the newest's
     * @param refused those that would have made the demand now too large to store
     */
    public record Arrivals(
            List<String> overtaken, List<String> late, List<Repeated> repeated, List<SnapshotAccepted> refused) {}

    /**
     * What the next round plans for.
     *
     * @param units by {@link ConnectionKeys key}, in wavelengths, with headroom and not yet rounded
     * @param corrections how often the past had been changed by then
     * @param onlyTargets whether every connection that the history knows has a target, those without demand too
     * @param window where all its snapshots are planned for. {@code units} then has their peaks
     */
    public record ToPlan(
            SnapshotRef snapshot,
            Map<String, Double> units,
            List<String> notes,
            long corrections,
            boolean onlyTargets,
            @Nullable WindowTable window) {}

    DemandHistory(Timeline timeline, KnownIds ids, @Nullable SnapshotRef newest, long corrections) {
        this.timeline = timeline;
        this.ids = ids;
        this.newest = timeline.samples().isEmpty() ? null : newest;
        this.corrections = corrections;
        coarsening = new Coarsening(timeline);
        repeats = new Repeats(timeline, ids);
        room = new Room(timeline);
    }

    public static DemandHistory empty() {
        Timeline timeline = new Timeline(List.of());
        return new DemandHistory(timeline, new KnownIds(timeline, 0, Members.NONE), null, 0);
    }

    public HistoryImage image(String network, long epoch) {
        return HistoryImage.of(network, epoch, newest, corrections, timeline, ids);
    }

    public @Nullable SnapshotRef newest() {
        return newest;
    }

    public long corrections() {
        return corrections;
    }

    /** Changes with each snapshot that it takes. */
    public int arrivals() {
        return ids.arrivals();
    }

    KnownIds ids() {
        return ids;
    }

    /** The same calls always give the same history. {@code windowHours} only decides where detail is kept. */
    public Arrivals add(List<SnapshotAccepted> snapshots, double windowHours) {
        Arrivals arrivals = new Arrivals(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        List<Supplier<Repeated>> reports = new ArrayList<>();
        for (SnapshotAccepted snapshot : snapshots) {
            Reading reading = Reading.of(snapshot);
            if (!room.admits(reading)) {
                arrivals.refused().add(snapshot);
                continue;
            }
            Repeats.Result repeat = add(snapshot, reading, arrivals);
            if (repeat != null) {
                reports.add(() -> repeat.report(snapshot));
            }
            if (!snapshot.replace()
                    || coarsening.fullness() > FULLNESS_WHILE_REPLACING
                    || coarsening.values() > MOST_VALUES_WHILE_REPLACING) {
                coarsening.fit(length(windowHours), ids::outlive);
            }
            room.fit(ids::outlive);
        }
        reports.forEach(report -> arrivals.repeated().add(report.get()));
        return arrivals;
    }

    /** Null before the first snapshot. */
    public @Nullable ToPlan toPlan(NetworkSettings settings) {
        if (newest == null) {
            return null;
        }

        Window window = new Window(timeline, length(settings.windowHours()));
        ToDoubleFunction<ToDoubleFunction<Sample>> demand = switch (settings.planFor()) {
            case LATEST -> inSample -> inSample.applyAsDouble(timeline.last());
            case PEAK, ALL -> window::peak;
            case PERCENTILE -> inSample -> window.percentile(settings.percentile(), inSample);
        };
        Map<String, Double> units = new TreeMap<>();
        Map<String, ToDoubleFunction<Sample>> wholes = wholes(settings.plan());
        wholes.forEach((key, inSample) -> units.put(key, demand.applyAsDouble(inSample) * (1 + settings.headroom())));
        units.values().removeIf(value -> value == 0);
        List<String> notes = settings.planFor() == PlanFor.LATEST ? List.of() : window.notes(settings.planFor());
        WindowTable table = null;
        if (settings.planFor() == PlanFor.ALL) {
            Map<String, ToDoubleFunction<Sample>> used = new TreeMap<>(wholes);
            used.keySet().retainAll(units.keySet());
            table = WindowTable.of(window.samples(), used, 1 + settings.headroom(), arrivals());
        }
        return new ToPlan(newest, units, notes, corrections, knowsOnlyTargets(), table);
    }

    /** Whether it knows connections, and each has a target. */
    private boolean knowsOnlyTargets() {
        return !timeline.keys().isEmpty()
                && timeline.parts().wholeKeys().stream()
                        .allMatch(key -> ConnectionKeys.parse(key).target() != null);
    }

    /** Under duplex, opposites are merged in each sample: the percentile of the greater can exceed both of theirs. */
    private Map<String, ToDoubleFunction<Sample>> wholes(PlanSettings plan) {
        Map<String, ToDoubleFunction<Sample>> directed = timeline.parts().units(plan.wavelengthGbps());
        if (!plan.rules().duplex()) {
            return directed;
        }
        Map<String, ToDoubleFunction<Sample>> merged = new HashMap<>();
        directed.forEach((key, inSample) -> merged.merge(
                ConnectionKeys.undirected(key),
                inSample,
                (forth, back) -> sample -> Math.max(forth.applyAsDouble(sample), back.applyAsDouble(sample))));
        return merged;
    }

    /** About how many numbers an image of it holds. */
    long size() {
        return coarsening.values()
                + (long) HistoryLog.SAMPLE_OVERHEAD * timeline.samples().size();
    }

    private Repeats.@Nullable Result add(SnapshotAccepted snapshot, Reading reading, Arrivals arrivals) {
        KnownIds.Known known = ids.find(snapshot.snapshot());
        if (known != null && !snapshot.replace()) {
            return repeats.compare(reading, known);
        }
        Repeats.Result replaced = snapshot.replace() ? repeats.replace(snapshot, reading, known) : null;
        Sample sample;
        if (replaced == null) {
            sample = timeline.sample(reading, placeInTime(snapshot, reading).toEpochMilli());
            timeline.add(sample);
            ids.add(snapshot, reading, sample);
        } else {
            sample = replaced.sample();
            corrections += replaced.changed() ? 1 : 0;
        }
        if (timeline.last().equals(sample)) {
            follow(snapshot, reading, arrivals);
        } else if (known == null) {
            arrivals.late().add(snapshot.snapshot());
        }
        return replaced;
    }

    private void follow(SnapshotAccepted snapshot, Reading reading, Arrivals arrivals) {
        if (newest != null && !newest.id().equals(snapshot.snapshot())) {
            arrivals.overtaken().add(newest.id());
        }
        arrivals.overtaken().remove(snapshot.snapshot());
        Instant placed = Instant.ofEpochMilli(timeline.last().to);
        boolean asSent = reading.time() != null || snapshot.time().toEpochMilli() == placed.toEpochMilli();
        newest = new SnapshotRef(snapshot.snapshot(), asSent ? snapshot.time() : placed, snapshot.receivedAt());
    }

    /** A snapshot without a time of its own means "now", even where another clock has run ahead. */
    private Instant placeInTime(SnapshotAccepted snapshot, Reading reading) {
        if (reading.time() == null
                && newest != null
                && snapshot.receivedAt().plus(CLOCK_SKEW).isAfter(newest.receivedAt())) {
            return Collections.max(List.of(snapshot.time(), Instant.ofEpochMilli(timeline.last().to)));
        }
        return snapshot.time();
    }

    private static Duration length(double hours) {
        return Duration.ofMillis(Math.round(hours * Duration.ofHours(1).toMillis()));
    }
}
