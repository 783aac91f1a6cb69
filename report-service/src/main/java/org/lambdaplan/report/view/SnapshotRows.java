package org.lambdaplan.report.view;

import static org.lambdaplan.report.view.Columns.blob;
import static org.lambdaplan.report.view.Columns.micros;

import java.util.List;
import java.util.function.Consumer;
import org.jdbi.v3.core.Handle;
import org.lambdaplan.messaging.message.BaselineSet;
import org.lambdaplan.messaging.message.BaselineSet.Baseline;
import org.lambdaplan.messaging.message.Failed;
import org.lambdaplan.messaging.message.KeptRound;
import org.lambdaplan.messaging.message.Planned;
import org.lambdaplan.messaging.message.Repeated;
import org.lambdaplan.messaging.message.Round;
import org.lambdaplan.messaging.message.SnapshotAccepted;
import org.lambdaplan.messaging.message.SolveProgress;
import org.lambdaplan.messaging.message.Superseded;
import org.lambdaplan.model.compare.BillOfMaterials;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.Progress;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.report.view.ViewEvent.EventKind;

/**
 * Writes snapshots and what became of them. These records come from several topics, in any order and perhaps twice, so
 * each only adds a fact, the first of two counts, and {@link SnapshotStates} derives the states from the facts.
 */
final class SnapshotRows {
    private final Handle sql;
    private final SnapshotStates states;
    private final Consumer<ViewEvent> changes;

    SnapshotRows(Handle sql, Consumer<ViewEvent> changes) {
        this.sql = sql;
        this.changes = changes;
        states = new SnapshotStates(sql, changes);
    }

    void add(SnapshotAccepted accepted) {
        if (accepted.repeat() && !accepted.replace()) {
            addRepeat(accepted);
            return;
        }
        double sent = accepted.byConnection().values().stream()
                .mapToDouble(Double::doubleValue)
                .sum();
        // A row that a round has made takes only the snapshot which that round planned.
        String onConflict = accepted.replace()
                ? "time = CASE WHEN time IS NULL OR excluded.time <> excluded.at THEN excluded.time ELSE time END"
                : "time = excluded.time, at = excluded.at WHERE time IS NULL OR (unit IS NULL AND at = excluded.at)";
        int added = sql.execute(
                """
                INSERT INTO snapshots (network, snapshot, time, at, sent, unit, partial, left_out)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?)
                ON CONFLICT DO UPDATE SET sent = excluded.sent, unit = excluded.unit, partial = excluded.partial,
                left_out = excluded.left_out,
                """ + onConflict,
                accepted.network(),
                accepted.snapshot(),
                micros(accepted.time()),
                micros(accepted.receivedAt()),
                sent,
                accepted.unit(),
                accepted.partial(),
                accepted.leftOut() == null ? null : blob(accepted.leftOut()));
        if (added > 0) {
            states.settleSnapshot(accepted.network(), accepted.snapshot());
        }
    }

    /** The first is earlier in the same partition: where the view lacks it, it was dealt with long ago. */
    private void addRepeat(SnapshotAccepted repeat) {
        sql.execute("""
                INSERT INTO snapshots (network, snapshot, time, at, repeated, echo) VALUES (?, ?, ?, ?, 1, 1)
                ON CONFLICT DO UPDATE SET repeated = 1, time = coalesce(time, excluded.time)""", repeat.network(), repeat.snapshot(), micros(repeat.time()), micros(repeat.receivedAt()));
        states.settleSnapshot(repeat.network(), repeat.snapshot());
    }

    void add(Repeated repeated) {
        sql.execute("""
                INSERT INTO snapshots (network, snapshot, at, repeated, echo) VALUES (?, ?, ?, 1, 1)
                ON CONFLICT DO UPDATE SET repeated = 1, echo = echo OR at = excluded.at""", repeated.network(), repeated.snapshot(), micros(repeated.receivedAt()));
        states.settleSnapshot(repeated.network(), repeated.snapshot());
    }

    void add(Superseded superseded) {
        for (String snapshot : superseded.snapshots()) {
            int added = sql.execute("""
                    INSERT INTO snapshots (network, snapshot, at, superseded_by) VALUES (?, ?, ?, ?)
                    ON CONFLICT DO UPDATE SET superseded_by = excluded.superseded_by WHERE superseded_by IS NULL""", superseded.network(), snapshot, micros(superseded.at()), superseded.by());
            if (added > 0) {
                states.settleSnapshot(superseded.network(), snapshot);
            }
        }
    }

    void add(Round round) {
        Round.Following following = round.following();
        int added = sql.execute(
                """
                INSERT OR IGNORE INTO rounds (network, round, snapshot, at, scenarios, demand, moved, topology, body,
                  without_sites, connections, installed, revision, follows)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                round.network(),
                round.round(),
                round.snapshot(),
                micros(round.at()),
                round.settings().plan().scenarios().size(),
                round.demand().total(),
                round.sites() != null && round.sites().moved(),
                round.topologyVersion(),
                blob(RoundDetails.of(round)),
                !round.settings().plan().asksForSites(),
                round.demand().connections().size(),
                round.installed() == null ? null : round.installed().round(),
                following == null ? null : following.revision(),
                following == null ? null : following.parentRound());
        if (added == 0) {
            return;
        }
        if (round.window() != null) {
            sql.execute("INSERT INTO windows VALUES (?, ?, ?)", round.network(), round.round(), blob(round.window()));
        }
        if (!exists("topologies WHERE network = ? AND version = ?", round.network(), round.topologyVersion())) {
            sql.execute(
                    "INSERT INTO topologies VALUES (?, ?, ?)",
                    round.network(),
                    round.topologyVersion(),
                    blob(round.topology()));
        }
        // A row that arrived later than the round's snapshot is that of a repeat.
        sql.execute("""
                INSERT INTO snapshots (network, snapshot, time, at) VALUES (?, ?, ?, ?)
                ON CONFLICT DO UPDATE SET time = excluded.time, at = excluded.at, unit = NULL
                  WHERE time IS NULL OR at > excluded.at""", round.network(), round.snapshot(), micros(round.time()), micros(round.receivedAt()));
        states.settleRound(round.network(), round.round());
    }

    void add(Planned planned) {
        Plan plan = planned.plan();
        // Most plans come twice, the second time as a kept copy, and packing one is slow.
        if (exists(
                "plans WHERE network = ? AND round = ? AND scenario = ?",
                planned.network(),
                planned.round(),
                plan.scenario().toString())) {
            return;
        }
        sql.execute(
                "INSERT INTO plans VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                planned.network(),
                planned.round(),
                plan.scenario().toString(),
                micros(planned.at()),
                plan.cost(),
                plan.lowerBound(),
                plan.gap(),
                plan.wavelengths(),
                plan.servers(),
                plan.seconds(),
                blob(plan.withoutRoutes()),
                blob(plan),
                planned.isStillCarried(),
                BillOfMaterials.isWanted(plan));
        states.settleRound(planned.network(), planned.round());
    }

    void add(KeptRound kept) {
        add(kept.round());
        kept.failures().forEach(this::add);
    }

    void add(BaselineSet set) {
        Baseline baseline = set.baseline();
        if (baseline != null) {
            List<Scenario> scenarios =
                    baseline.plans().stream().map(Plan::scenario).toList();
            baseline.plans()
                    .forEach(plan -> add(new Planned(
                            set.network(),
                            set.epoch(),
                            baseline.round(),
                            baseline.snapshot(),
                            set.at(),
                            scenarios,
                            plan)));
        }
    }

    void add(Failed failed) {
        int added = sql.execute(
                "INSERT OR IGNORE INTO failures VALUES (?, ?, ?, ?, ?, ?)",
                failed.network(),
                failed.round(),
                failed.scenario() == null ? "" : failed.scenario().toString(),
                micros(failed.at()),
                failed.reason(),
                failed.kind() == null ? null : failed.kind().name());
        if (added > 0) {
            states.settleRound(failed.network(), failed.round());
        }
    }

    /** Keeps each scenario's newest solve only. */
    void add(SolveProgress solve) {
        Progress point = solve.progress();
        String scenario = point.scenario().toString();
        sql.execute(
                "DELETE FROM progress WHERE network = ? AND round < ? AND scenario = ?",
                solve.network(),
                solve.round(),
                scenario);
        sql.execute(
                "INSERT OR REPLACE INTO progress VALUES (?, ?, ?, ?, ?, ?, ?)",
                solve.network(),
                solve.round(),
                scenario,
                point.seconds(),
                point.phase(),
                point.cost(),
                point.lowerBound());
        changes.accept(new ViewEvent(EventKind.PROGRESS, solve.network(), solve.snapshot(), null, point));
    }

    private boolean exists(String rows, Object... arguments) {
        return sql.select("SELECT EXISTS (SELECT 1 FROM " + rows + ")", arguments)
                .mapTo(boolean.class)
                .one();
    }
}
