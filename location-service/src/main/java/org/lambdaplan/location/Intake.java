package org.lambdaplan.location;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.location.demand.DemandHistory;
import org.lambdaplan.location.demand.SnapshotRef;
import org.lambdaplan.messaging.Codec;
import org.lambdaplan.messaging.NetworkSettings;
import org.lambdaplan.messaging.SampleIds;
import org.lambdaplan.messaging.kafka.Writes;
import org.lambdaplan.messaging.message.Rejected;
import org.lambdaplan.messaging.message.Repeated;
import org.lambdaplan.messaging.message.SnapshotAccepted;
import org.lambdaplan.messaging.message.Superseded;
import org.lambdaplan.model.network.Network;

/** Takes one network's snapshots into its history, and says of each that gets no round why not. Called within {@link Steps}. */
final class Intake {
    private static final Logger LOG = Logger.getLogger(Intake.class);

    private final SavedNetwork saved;
    private final RoundSequence rounds;
    private final Surroundings around;

    /** Sample demand stays outside the history, and stands in only while that is empty. */
    private @Nullable String sample;

    Intake(SavedNetwork saved, RoundSequence rounds, Surroundings around) {
        this.saved = saved;
        this.rounds = rounds;
        this.around = around;
        RoundCheckpoint last = rounds.last();
        sample = Stream.concat(
                        saved.waiting().stream(),
                        Stream.ofNullable(last).map(each -> each.round().snapshot()))
                .filter(SampleIds::is)
                .findFirst()
                .orElse(null);
    }

    DemandHistory history() {
        return saved.history().history();
    }

    /** The id of the snapshot that the next round is for. */
    @Nullable
    String newest() {
        SnapshotRef real = history().newest();
        return real == null ? sample : real.id();
    }

    /** Null before any demand. {@code topology} is what a sample is spread over. */
    DemandHistory.@Nullable ToPlan toPlan(Network topology, NetworkSettings settings) {
        return sample == null || history().newest() != null
                ? history().toPlan(settings)
                : ToPlans.ofSample(sample, topology, settings);
    }

    /** Returns how many are real. */
    int add(List<SnapshotAccepted> snapshots, double windowHours, Writes writes) {
        List<String> samples = new ArrayList<>();
        if (sample != null && history().newest() == null) {
            samples.add(sample);
        }
        List<SnapshotAccepted> real = new ArrayList<>();
        for (SnapshotAccepted snapshot : snapshots) {
            if (!SampleIds.is(snapshot.snapshot())) {
                real.add(snapshot);
                continue;
            }
            sample = snapshot.snapshot();
            samples.add(sample);
            if (history().newest() != null) {
                around.reject(
                        List.of(Rejected.ofAccepted(snapshot, "the network has real demand, so it gets no sample")));
            }
        }
        if (!real.isEmpty()) {
            var arrivals = saved.history().add(real, windowHours, writes);
            supersede(arrivals.late(), true, writes);
            supersedeWaiting(arrivals.overtaken(), writes);
            answer(arrivals.repeated(), writes);
            refuse(arrivals.refused(), writes);
        }
        supersedeWaiting(samples, writes);
        return real.size();
    }

    void supersedeWaiting(List<String> snapshots, Writes writes) {
        supersede(
                snapshots.stream()
                        .filter(snapshot -> !awaitsRound(snapshot) && !isLastRounds(snapshot))
                        .distinct()
                        .toList(),
                false,
                writes);
    }

    void supersede(List<String> snapshots, boolean late, Writes writes) {
        String newest = newest();
        if (!snapshots.isEmpty() && newest != null) {
            writes.add(new Superseded(saved.id(), saved.epoch(), snapshots, newest, late, Instant.now()));
            LOG.debugf("network=%s snapshot=%s supersedes %s", saved.id(), newest, snapshots);
        }
    }

    /** A repeat ends its snapshot's wait in the view, which would be too early for one whose round is yet to come. */
    private void answer(List<Repeated> repeats, Writes writes) {
        repeats.stream()
                .filter(repeat -> repeat.outcome() == Repeated.Outcome.REPLACED || !awaitsRound(repeat.snapshot()))
                .forEach(writes::add);
        around.reject(repeats.stream()
                .filter(Repeated::isNews)
                .map(Repeated::rejection)
                .toList());
    }

    private void refuse(List<SnapshotAccepted> tooLarge, Writes writes) {
        if (tooLarge.isEmpty()) {
            return;
        }
        String reason = Codec.tooLarge("with this snapshot, the network's demand")
                + ", so it is ignored: end some connections, or send a snapshot that is not partial";
        supersedeWaiting(tooLarge.stream().map(SnapshotAccepted::snapshot).toList(), writes);
        around.reject(tooLarge.stream()
                .map(snapshot -> Rejected.ofAccepted(snapshot, reason))
                .toList());
    }

    private boolean awaitsRound(String snapshot) {
        RoundDraft draft = rounds.draft();
        boolean next = snapshot.equals(newest())
                || (draft != null && draft.snapshotId().equals(snapshot));
        return next && !isLastRounds(snapshot);
    }

    private boolean isLastRounds(String snapshot) {
        RoundCheckpoint last = rounds.last();
        return last != null && last.round().snapshot().equals(snapshot);
    }
}
