package org.lambdaplan.location;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.location.checkpoint.Checkpoint;
import org.lambdaplan.location.demand.DemandHistory;
import org.lambdaplan.location.demand.FirstHistory;
import org.lambdaplan.location.demand.HistoryEntry;
import org.lambdaplan.location.demand.HistoryIds;
import org.lambdaplan.location.demand.HistoryImage;
import org.lambdaplan.location.demand.HistoryLog;
import org.lambdaplan.messaging.kafka.Writes;
import org.lambdaplan.messaging.message.JobState;
import org.lambdaplan.model.settings.Scenario;

/** What the log remembers of one network, and what its last holder may have left half done. */
final class SavedNetwork {
    private final String id;
    private final long epoch;
    private final HistoryLog history;
    private @Nullable RoundCheckpoint round;
    private @Nullable DraftCheckpoint draft;
    private @Nullable CurveCheckpoint curve;
    private List<String> openInFirstHistory = List.of();
    private boolean damaged;

    SavedNetwork(String id, long epoch) {
        this.id = id;
        this.epoch = epoch;
        history = new HistoryLog(id, epoch);
    }

    String id() {
        return id;
    }

    long epoch() {
        return epoch;
    }

    HistoryLog history() {
        return history;
    }

    @Nullable
    RoundCheckpoint round() {
        return round;
    }

    @Nullable
    CurveCheckpoint curve() {
        return curve;
    }

    /** In the order of the log. */
    void apply(Checkpoint checkpoint) {
        if (checkpoint instanceof HistoryEntry entry) {
            history.replay(entry);
        } else if (checkpoint instanceof HistoryImage image) {
            history.restore(image.restore());
            openInFirstHistory = List.of();
        } else if (checkpoint instanceof HistoryIds ids) {
            history.restore(ids);
        } else if (checkpoint instanceof FirstHistory first) {
            history.restore(first.restore());
            openInFirstHistory = first.open();
        } else if (checkpoint instanceof RoundCheckpoint newest) {
            round = newest;
        } else if (checkpoint instanceof DraftCheckpoint newest) {
            draft = newest;
        } else if (checkpoint instanceof CurveCheckpoint newest) {
            curve = newest;
        }
    }

    /** Whether nothing is left then. Entries need no erasing: that follows an image, or comes with the history's own. */
    boolean erase(String key) {
        if (key.equals(Checkpoint.key(id, Checkpoint.HISTORY))) {
            history.restore(DemandHistory.empty());
        }
        round = round != null && round.key().equals(key) ? null : round;
        draft = draft != null && draft.key().equals(key) ? null : draft;
        curve = curve != null && curve.key().equals(key) ? null : curve;
        return history.history().newest() == null && round == null && draft == null && curve == null;
    }

    void markDamaged() {
        damaged = true;
    }

    /** The highest number that a round may have had. The jobs and the draft remember it where the round is unreadable. */
    long lastNumber(Surroundings around) {
        long byJobs = Arrays.stream(Scenario.values())
                .flatMap(scenario -> around.jobState(id, scenario).stream())
                .filter(state -> state.epoch() == epoch)
                .mapToLong(JobState::round)
                .max()
                .orElse(0);
        long byDraft = draft == null ? 0 : draft.round() - (damaged && round == null ? 0 : 1);
        return Math.max(round == null ? 0 : round.round().round(), Math.max(byJobs, byDraft));
    }

    /** The processes that ended while they chose the sites for the round with this number. */
    int deaths(long number, String process) {
        return draft != null && draft.round() == number ? draft.deaths(process) : 0;
    }

    /** Snapshots that were waiting for a round. Those that have been overtaken since will get none. */
    List<String> waiting() {
        List<String> waiting = new ArrayList<>(openInFirstHistory);
        if (draft != null
                && draft.snapshot() != null
                && (round == null || draft.round() > round.round().round())) {
            waiting.add(draft.snapshot());
        }
        return waiting;
    }

    /** Writes again what compaction would otherwise replace with an unreadable record. */
    void repair(Writes writes) {
        DemandHistory restored = history.history();
        boolean stillOpen = openInFirstHistory.stream()
                .anyMatch(open -> restored.newest() == null
                        || !open.equals(restored.newest().id()));
        if (damaged || stillOpen) {
            history.writeImage(writes);
        }
        if (damaged && round != null) {
            writes.add(round);
        }
    }
}
