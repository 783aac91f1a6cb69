package org.lambdaplan.solver.internal.design;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.NoPlanException;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.solver.internal.fit.WholeRouting;
import org.lambdaplan.solver.internal.joint.JointProof;
import org.lambdaplan.solver.internal.pricing.PricingRound;
import org.lambdaplan.solver.internal.problem.Deadline;
import org.lambdaplan.solver.internal.problem.Demands;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.problem.RoutePair;
import org.lambdaplan.solver.internal.problem.Snapshots;
import org.lambdaplan.solver.internal.solve.Incumbent;
import org.lambdaplan.solver.internal.solve.Method;
import org.lambdaplan.solver.internal.solve.NoPlanFound;
import org.lambdaplan.solver.internal.solve.Solve;
import org.lambdaplan.solver.internal.solve.Workspace;
import org.lambdaplan.solver.internal.whole.Assignment;

/** The solves of one demand at the prices of units that a joint solve needs: for the peaks, and for a snapshot that will not fit. */
final class Yardsticks {
    /** A plan that is only to be rounded up gains nothing from a closer gap. */
    private static final double GAP_BEFORE_ROUNDING = 0.005;

    private final Workspace workspace;
    private final Problem problem;
    private final Snapshots snapshots;
    private final IntFunction<String> names;
    private final PlanSettings settings;
    private final Deadline deadline;
    private JointProof proof;

    Yardsticks(
            Workspace workspace,
            Snapshots snapshots,
            IntFunction<String> names,
            PlanSettings settings,
            Deadline deadline) {
        this.workspace = workspace;
        this.snapshots = snapshots;
        this.names = names;
        this.settings = settings;
        this.deadline = deadline;
        problem = workspace.problem;
        proof = JointProof.ofNothing(problem.costs);
    }

    /** Null where the peaks exceed the maxima, which each snapshot may still keep to. */
    @Nullable
    WholeRouting planPeaks(Deadline until) {
        try {
            double gap =
                    problem.costs.leavesOutSteps() ? Math.max(settings.gap(), GAP_BEFORE_ROUNDING) : settings.gap();
            Incumbent found = solve(workspace, snapshots.peaks, gap, until);
            PricingRound round = found.relaxation().proof();
            proof = new JointProof(
                    List.of(new JointProof.Part(0, round, round.leastPrices(snapshots.width()), 0)),
                    round.prices.constant());
            return WholeRouting.of(problem, snapshots.width(), found.plan());
        } catch (NoPlanException | NoPlanFound none) {
            boolean routeless = snapshots.peaks.connections.stream()
                    .anyMatch(connection -> workspace.pool.of(connection).isEmpty());
            if (none instanceof NoPlanException && (routeless || snapshots.size() == 1)) {
                throw none;
            }
            workspace.start(snapshots.peaks, deadline);
            return null;
        }
    }

    /** The prices of the peaks. Its bound counts only at some snapshot: see {@link JointProof#atDearest}. */
    JointProof proof() {
        return proof;
    }

    /** A route for every connection, as the peaks take them. */
    Map<RoutePair, Double> firstFlows() {
        workspace.pool.carry(snapshots.peaks);
        return workspace.pool.flows();
    }

    /** Any plan within the maxima. Where there is none, the message names the snapshot. */
    Assignment planAlone(Snapshots among, int snapshot) {
        String which = among.size() == 1 ? "" : "snapshot " + names.apply(snapshot) + ": ";
        try {
            return solve(new Workspace(problem), among.demands(snapshot), 1, deadline)
                    .plan();
        } catch (NoPlanException none) {
            throw new NoPlanException(which + none.getMessage());
        } catch (NoPlanFound none) {
            throw new NoPlanFound(which + none.getMessage());
        }
    }

    /** For a search that ended without a plan. */
    RuntimeException noPlan(boolean exhausted) {
        String start = "no plan for " + problem.scenario;
        return exhausted
                ? new NoPlanException(
                        start
                                + " carries all the snapshots within the maxima, with each tied source at one site. Raise the maxima, or allow relocation")
                : new NoPlanFound(
                        start + " was found within the maxima, though one may exist. A longer time limit may find one");
    }

    private Incumbent solve(Workspace own, Demands demands, double gap, Deadline until) {
        return new Solve(
                        own,
                        demands,
                        Map.of(),
                        settings.toBuilder().gap(gap).build(),
                        Method.choose(settings, problem.topology),
                        until,
                        (phase, sofar) -> {})
                .run()
                .incumbent();
    }
}
