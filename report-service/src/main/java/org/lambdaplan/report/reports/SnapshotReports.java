package org.lambdaplan.report.reports;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.SampleIds;
import org.lambdaplan.model.compare.ScenarioComparison;
import org.lambdaplan.model.network.LeftOut;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Ending;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.report.availability.Assessed;
import org.lambdaplan.report.availability.Assessor;
import org.lambdaplan.report.availability.AvailabilityChoice;
import org.lambdaplan.report.availability.DowntimeReport;
import org.lambdaplan.report.reports.Differences.PlanComparison;
import org.lambdaplan.report.reports.Differences.Shortfall;
import org.lambdaplan.report.view.Networks.NetworkSummary;
import org.lambdaplan.report.view.RoundDetails;
import org.lambdaplan.report.view.Rounds;
import org.lambdaplan.report.view.Rounds.PlanFailure;
import org.lambdaplan.report.view.Rounds.PlanTotals;
import org.lambdaplan.report.view.SnapshotState;
import org.lambdaplan.report.view.Snapshots;
import org.lambdaplan.report.view.Snapshots.Entry;
import org.lambdaplan.report.view.Snapshots.SentDemand;
import org.lambdaplan.report.view.StoredRound;

/** A snapshot at three levels of detail: a line of the history, an overview, and in full. */
@Singleton
public final class SnapshotReports {
    /**
     * What became of a snapshot.
     *
     * @param sample its label, where it is sample demand
     * @param repeated whether its id was sent more than once
     * @param leftOut its demand under unknown names, which no plan covers
     * @param planning what it was planned for; null until a round has begun
     */
    public record SnapshotHead(
            String id,
            @Nullable String sample,
            SnapshotState state,
            Instant time,
            Instant receivedAt,
            @Nullable String supersededBy,
            boolean repeated,
            @Nullable LeftOut leftOut,
            @Nullable RoundDetails planning,
            List<PlanFailure> failures) {}

    /**
     * A snapshot with its whole plans.
     *
     * @param againstBaseline for each plan, what must be added and can be released
     * @param downtime only where availability is asked for
     */
    public record SnapshotReport(
            @JsonUnwrapped SnapshotHead head,
            List<Plan> plans,
            List<PlanComparison> againstBaseline,
            @Nullable DowntimeReport downtime) {}

    /** Why a scenario's solve ended. */
    public record SolveEnding(Scenario scenario, Ending ending) {}

    /**
     * Likewise, with the scenarios side by side in place of the plans.
     *
     * @param comparison null until there is a plan
     * @param endings of the plans that say
     * @param traits one for each plan
     * @param downtime where the settings ask for availability, as far as it is known
     */
    public record SnapshotOverview(
            @JsonUnwrapped SnapshotHead head,
            @Nullable ScenarioComparison comparison,
            List<SolveEnding> endings,
            List<PlanTraits> traits,
            @Nullable Shortfall shortfall,
            @Nullable DowntimeReport downtime) {}

    /** One line of the history. {@code totalDemand} is what was planned for, in units. */
    public record HistoryItem(
            String id,
            @Nullable String sample,
            SnapshotState state,
            Instant time,
            Instant receivedAt,
            @Nullable String supersededBy,
            boolean repeated,
            @Nullable SentDemand sent,
            @Nullable Long round,
            @Nullable Integer totalDemand,
            boolean sitesMoved,
            List<PlanTotals> plans,
            @Nullable Shortfall shortfall) {}

    /** The newest first. Pass {@code next} as {@code before} for the following page; it is null on the last. */
    public record HistoryPage(
            List<HistoryItem> items, @Nullable String next) {}

    private final Snapshots snapshots;
    private final Rounds rounds;
    private final Differences differences;
    private final Assessor assessor;
    private final AvailabilityChoice choice;

    SnapshotReports(
            Snapshots snapshots, Rounds rounds, Differences differences, Assessor assessor, AvailabilityChoice choice) {
        this.snapshots = snapshots;
        this.rounds = rounds;
        this.differences = differences;
        this.assessor = assessor;
        this.choice = choice;
    }

    public SnapshotReport full(Entry snapshot, @Nullable Boolean availability) {
        StoredRound round = snapshot.round();
        if (round == null) {
            return new SnapshotReport(head(snapshot), List.of(), List.of(), null);
        }
        List<Plan> plans = rounds.plans(round);
        Assessed assessed = choice.of(round, plans, availability).orElse(null);
        return new SnapshotReport(
                head(snapshot),
                assessed == null ? plans : plans.stream().map(assessed::addTo).toList(),
                differences.fromBaseline(round, plans),
                assessed == null ? null : assessed.downtime());
    }

    /** A reference scenario that has no plan, or none yet, gives way to the default: the answer names the one used. */
    public SnapshotOverview overview(NetworkSummary network, Entry snapshot, @Nullable Scenario against) {
        StoredRound round = snapshot.round();
        List<Plan> plans = round == null ? List.of() : rounds.outlines(round);
        ScenarioComparison comparison = null;
        if (against != null && plans.stream().anyMatch(plan -> plan.scenario() == against)) {
            comparison = ScenarioComparison.of(plans, against);
        } else if (!plans.isEmpty()) {
            comparison = ScenarioComparison.of(plans);
        }
        return new SnapshotOverview(
                head(snapshot),
                comparison,
                plans.stream()
                        .flatMap(plan -> Stream.ofNullable(plan.ending())
                                .map(ending -> new SolveEnding(plan.scenario(), ending)))
                        .toList(),
                round == null ? List.of() : traits(round, plans),
                round == null ? null : differences.shortfall(network.baseline(), round),
                round != null && assessor.isWanted(round)
                        ? assessor.known(round).downtime()
                        : null);
    }

    public HistoryPage history(
            NetworkSummary network, @Nullable SnapshotState state, @Nullable String before, int limit) {
        List<Entry> found = snapshots.list(network.id(), state, before, limit + 1);
        return new HistoryPage(
                found.stream()
                        .limit(limit)
                        .map(snapshot -> item(network, snapshot))
                        .toList(),
                found.size() > limit ? found.get(limit - 1).cursor() : null);
    }

    private List<PlanTraits> traits(StoredRound round, List<Plan> plans) {
        Network topology =
                plans.stream().anyMatch(plan -> plan.design() != null) ? rounds.topologyAsPlanned(round) : null;
        long candidates = topology == null
                ? 0
                : topology.links().stream()
                        .filter(link -> link.openingCost() != null && link.openingCost() > 0)
                        .count();
        return plans.stream().map(plan -> PlanTraits.of(plan, candidates)).toList();
    }

    private SnapshotHead head(Entry snapshot) {
        StoredRound round = snapshot.round();
        return new SnapshotHead(
                snapshot.id(),
                SampleIds.label(snapshot.id()),
                snapshot.state(),
                snapshot.time(),
                snapshot.receivedAt(),
                snapshot.supersededBy(),
                snapshot.repeated(),
                snapshot.leftOut(),
                round == null ? null : rounds.details(round),
                round == null ? List.of() : rounds.failures(round));
    }

    private HistoryItem item(NetworkSummary network, Entry snapshot) {
        StoredRound round = snapshot.round();
        return new HistoryItem(
                snapshot.id(),
                SampleIds.label(snapshot.id()),
                snapshot.state(),
                snapshot.time(),
                snapshot.receivedAt(),
                snapshot.supersededBy(),
                snapshot.repeated(),
                snapshot.sent(),
                round == null ? null : round.number(),
                round == null ? null : round.totalDemand(),
                round != null && round.sitesMoved(),
                round == null ? List.of() : rounds.figures(round),
                round == null ? null : differences.shortfall(network.baseline(), round));
    }
}
