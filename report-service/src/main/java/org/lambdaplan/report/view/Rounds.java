package org.lambdaplan.report.view;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.VariantIds;
import org.lambdaplan.messaging.message.BaselineSet.Baseline;
import org.lambdaplan.messaging.message.Failed;
import org.lambdaplan.messaging.message.PackedWindow;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.Progress;
import org.lambdaplan.model.replay.ProposedLinks;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.web.ProblemException;

/** Reads rounds and what they produced. */
@Singleton
public final class Rounds {
    /** A plan's totals. With {@code stillCarried}, the plan in force fitted the new demand, and nothing was solved. */
    public record PlanTotals(
            Scenario scenario,
            double cost,
            double lowerBound,
            double gap,
            long wavelengths,
            long servers,
            double seconds,
            boolean stillCarried) {}

    /**
     * Why a scenario has no plan, or why none has where {@code scenario} is null.
     *
     * @param kind null where release 0.1.0 recorded it, which did not say
     */
    public record PlanFailure(@Nullable Scenario scenario, String reason, Failed.@Nullable Kind kind) {}

    private static final String ROUNDS = "SELECT " + StoredRound.COLUMNS + " FROM rounds r WHERE network = ?";
    private static final String OF_ROUND = " WHERE network = ? AND round = ?";
    private static final int MOST_PROGRESS_POINTS = 200;

    private final ViewDatabase database;

    public Rounds(ViewDatabase database) {
        this.database = database;
    }

    public Optional<StoredRound> find(String network, long number) {
        return database.first(StoredRound::of, ROUNDS + " AND round = ?", network, number);
    }

    public Optional<StoredRound> newest(String network) {
        return database.first(StoredRound::of, ROUNDS + " ORDER BY round DESC LIMIT 1", network);
    }

    public Optional<StoredRound> newestEnded(String network) {
        return database.first(
                StoredRound::of, ROUNDS + " AND state <> 'planning' ORDER BY round DESC LIMIT 1", network);
    }

    public RoundDetails details(StoredRound round) {
        return database.value(RoundDetails.class, "SELECT body FROM rounds" + OF_ROUND, round.network(), round.number())
                .orElseThrow(() -> gone(round));
    }

    public Network topology(StoredRound round) {
        return database.value(
                        Network.class,
                        "SELECT body FROM topologies WHERE network = ? AND version = ?",
                        round.network(),
                        round.topologyVersion())
                .orElseThrow(() -> gone(round));
    }

    /** With the links that its settings propose, as its plans saw it. */
    public Network topologyAsPlanned(StoredRound round) {
        RoundDetails details = details(round);
        // A round without sites may have failed because no links could be proposed.
        return details.sites() == null
                ? topology(round)
                : ProposedLinks.addTo(topology(round), details.settings().plan().rules());
    }

    /** Empty unless all the snapshots of a window are planned for. */
    public Optional<PackedWindow> window(StoredRound round) {
        return database.value(
                PackedWindow.class, "SELECT body FROM windows" + OF_ROUND, round.network(), round.number());
    }

    /** The baseline's plan that a round's bills of materials start from, if the view has it. */
    public Optional<Plan> installedPlan(StoredRound round) {
        return Optional.ofNullable(details(round).installed())
                .flatMap(installed ->
                        plan(VariantIds.parentOf(round.network()), installed.round(), installed.scenario(), "body"));
    }

    public Optional<Plan> plan(StoredRound round, Scenario scenario) {
        return plan(round.network(), round.number(), scenario, "body");
    }

    /** The plan without its routes. */
    public Optional<Plan> outline(StoredRound round, Scenario scenario) {
        return plan(round.network(), round.number(), scenario, "outline");
    }

    /** In the order of the settings' scenarios. */
    public List<Plan> plans(StoredRound round) {
        return plans(round, "body");
    }

    /** The plans without their routes. */
    public List<Plan> outlines(StoredRound round) {
        return plans(round, "outline");
    }

    /** The baseline's plans, likewise without routes. A variant has its parent's. */
    public Optional<Baseline> baseline(String network) {
        return database.value(
                Baseline.class, "SELECT body FROM baselines WHERE network = ?", VariantIds.parentOf(network));
    }

    public List<PlanTotals> figures(StoredRound round) {
        return database.list(
                (row, context) -> new PlanTotals(
                        Scenario.parse(row.getString(1)),
                        row.getDouble(2),
                        row.getDouble(3),
                        row.getDouble(4),
                        row.getLong(5),
                        row.getLong(6),
                        row.getDouble(7),
                        row.getBoolean(8)),
                "SELECT scenario, cost, bound, gap, wavelengths, servers, seconds, still_carried FROM plans" + OF_ROUND
                        + " ORDER BY scenario",
                round.network(),
                round.number());
    }

    public List<PlanFailure> failures(StoredRound round) {
        return database.list(
                (row, context) -> new PlanFailure(
                        row.getString(1).isEmpty() ? null : Scenario.parse(row.getString(1)),
                        row.getString(2),
                        row.getString(3) == null ? null : Failed.Kind.valueOf(row.getString(3))),
                "SELECT scenario, reason, kind FROM failures f" + OF_ROUND + " AND NOT EXISTS (SELECT 1 FROM plans"
                        + " WHERE network = f.network AND round = f.round AND scenario = f.scenario) ORDER BY scenario",
                round.network(),
                round.number());
    }

    /** When its last plan or failure so far was written. */
    public Optional<Instant> lastResultAt(StoredRound round) {
        return database.first(
                (row, context) -> Columns.instant(row.getLong(1)),
                "SELECT at FROM plans" + OF_ROUND + " UNION ALL SELECT at FROM failures" + OF_ROUND
                        + " ORDER BY at DESC LIMIT 1",
                round.network(),
                round.number(),
                round.network(),
                round.number());
    }

    /** The whole plans under a round's number, in no order, also where the round's own record is lost. */
    public List<Plan> plansNumbered(String network, long number) {
        return database.values(Plan.class, "SELECT body FROM plans" + OF_ROUND, network, number);
    }

    /** The scenarios of each network's newest round that have neither a plan nor a failure yet. */
    public long unfinishedJobs() {
        return database.read(sql -> sql.select("""
                        SELECT coalesce(sum(r.scenarios - (SELECT count(*) FROM (
                            SELECT scenario FROM plans WHERE network = r.network AND round = r.round UNION
                            SELECT scenario FROM failures WHERE network = r.network AND round = r.round))), 0)
                        FROM networks n CROSS JOIN rounds r ON r.network = n.network
                          AND r.round = (SELECT max(round) FROM rounds WHERE network = n.network)
                        WHERE r.state = 'planning' AND n.network NOT IN (SELECT network FROM variants)""").mapTo(long.class).one());
    }

    /** The first round that began after round {@code number}. */
    public Optional<StoredRound> firstAfter(String network, long number) {
        return database.first(StoredRound::of, ROUNDS + " AND round > ? ORDER BY round LIMIT 1", network, number);
    }

    /** A solve's course, thinned evenly where it is long. The last point is always there. */
    public List<Progress> progress(StoredRound round, Scenario scenario) {
        return database.list(
                (row, context) -> new Progress(
                        scenario,
                        row.getString("phase"),
                        row.getDouble("seconds"),
                        Columns.doubleOrNull(row, "cost"),
                        row.getDouble("bound")),
                "SELECT * FROM (SELECT *, row_number() OVER (ORDER BY seconds DESC) - 1 AS age, count(*) OVER () AS points"
                        + " FROM progress" + OF_ROUND
                        + " AND scenario = ?) WHERE age % (1 + points / ?) = 0 ORDER BY seconds",
                round.network(),
                round.number(),
                scenario.toString(),
                MOST_PROGRESS_POINTS);
    }

    private Optional<Plan> plan(String network, long number, Scenario scenario, String column) {
        return database.value(
                Plan.class,
                "SELECT " + column + " FROM plans" + OF_ROUND + " AND scenario = ?",
                network,
                number,
                scenario.toString());
    }

    private List<Plan> plans(StoredRound round, String column) {
        List<Scenario> order = details(round).settings().plan().scenarios();
        return database
                .values(Plan.class, "SELECT " + column + " FROM plans" + OF_ROUND, round.network(), round.number())
                .stream()
                .sorted(Comparator.comparingInt(plan -> order.indexOf(plan.scenario())))
                .toList();
    }

    private static ProblemException gone(StoredRound round) {
        return ProblemException.notFound(
                "round " + round.number() + " of network '" + round.network() + "' has just been removed");
    }
}
