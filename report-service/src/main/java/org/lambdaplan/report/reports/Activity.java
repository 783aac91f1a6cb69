package org.lambdaplan.report.reports;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.message.Failed;
import org.lambdaplan.messaging.message.Round;
import org.lambdaplan.model.plan.Progress;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.report.view.RoundDetails;
import org.lambdaplan.report.view.Rounds;
import org.lambdaplan.report.view.Rounds.PlanFailure;
import org.lambdaplan.report.view.Rounds.PlanTotals;
import org.lambdaplan.report.view.SnapshotState;
import org.lambdaplan.report.view.Snapshots;
import org.lambdaplan.report.view.Snapshots.SnapshotCounts;
import org.lambdaplan.report.view.StoredRound;

/** What the pipeline is doing for one network. */
@Singleton
public final class Activity {
    /** The snapshots in each state, and the newest round, running or ended. */
    public record NetworkStatus(
            SnapshotCounts snapshots, @Nullable RoundStatus round) {}

    /** A round, with a solve for each of its scenarios. */
    public record RoundStatus(
            long round,
            String snapshot,
            SnapshotState state,
            Instant startedAt,
            Round.Cause cause,
            List<SolveStatus> solves) {}

    /**
     * One scenario's solve.
     *
     * @param state {@code queued} until its first progress arrives
     * @param progress cost and bound over time
     * @param gap the proven gap so far; null before the first plan
     * @param result null until it is planned
     * @param failure the reason, where it failed
     * @param failureKind whether that proves a plan impossible; null also where release 0.1.0 recorded it
     */
    public record SolveStatus(
            Scenario scenario,
            String title,
            SnapshotState state,
            List<Progress> progress,
            @Nullable Double gap,
            @Nullable PlanTotals result,
            @Nullable String failure,
            Failed.@Nullable Kind failureKind) {}

    private final Snapshots snapshots;
    private final Rounds rounds;

    Activity(Snapshots snapshots, Rounds rounds) {
        this.snapshots = snapshots;
        this.rounds = rounds;
    }

    public NetworkStatus of(String network) {
        return new NetworkStatus(
                snapshots.counts(network),
                rounds.newest(network).map(this::status).orElse(null));
    }

    /**
     * Since when there has been something to plan, without a round ending. Empty for a quiet network, however old its
     * plans. Snapshots that supersede each other behind a stuck round do not renew it.
     */
    public Optional<Instant> waitingSince(String network) {
        Optional<StoredRound> ended = rounds.newestEnded(network);
        Optional<Instant> begun = rounds.firstAfter(
                        network, ended.map(StoredRound::number).orElse(0L))
                .map(StoredRound::startedAt);
        Optional<Instant> queued = snapshots.queuedSince(network);
        if (begun.isEmpty() && queued.isEmpty()) {
            return Optional.empty();
        }
        Optional<Instant> arrived =
                snapshots.arrivalAfter(network, ended.map(StoredRound::snapshot).orElse(null));
        Instant lastResult = ended.flatMap(rounds::lastResultAt).orElse(Instant.MIN);
        return Stream.of(begun, queued, arrived)
                .flatMap(Optional::stream)
                .min(Comparator.naturalOrder())
                .map(first -> first.isAfter(lastResult) ? first : lastResult);
    }

    private RoundStatus status(StoredRound round) {
        RoundDetails details = rounds.details(round);
        List<PlanTotals> results = rounds.figures(round);
        List<PlanFailure> failures = rounds.failures(round);
        List<SolveStatus> solves = details.settings().plan().scenarios().stream()
                .map(scenario -> solve(
                        scenario,
                        details.settings().plan().asksForSites(),
                        rounds.progress(round, scenario),
                        results.stream()
                                .filter(result -> result.scenario() == scenario)
                                .findFirst(),
                        failures.stream()
                                .filter(failure -> failure.scenario() == null || failure.scenario() == scenario)
                                .findFirst()))
                .toList();
        return new RoundStatus(
                round.number(), round.snapshot(), round.state(), round.startedAt(), details.cause(), solves);
    }

    private static SolveStatus solve(
            Scenario scenario,
            boolean withSites,
            List<Progress> progress,
            Optional<PlanTotals> result,
            Optional<PlanFailure> failure) {
        SnapshotState unfinished = progress.isEmpty() ? SnapshotState.QUEUED : SnapshotState.PLANNING;
        return new SolveStatus(
                scenario,
                scenario.title(withSites),
                result.isPresent() ? SnapshotState.PLANNED : failure.isPresent() ? SnapshotState.FAILED : unfinished,
                progress,
                result.map(PlanTotals::gap).orElseGet(() -> gap(progress)),
                result.orElse(null),
                failure.map(PlanFailure::reason).orElse(null),
                failure.map(PlanFailure::kind).orElse(null));
    }

    private static @Nullable Double gap(List<Progress> progress) {
        Progress last = progress.isEmpty() ? null : progress.get(progress.size() - 1);
        if (last == null || last.cost() == null) {
            return null;
        }
        return last.cost() == 0 ? 0 : (last.cost() - last.lowerBound()) / last.cost();
    }
}
