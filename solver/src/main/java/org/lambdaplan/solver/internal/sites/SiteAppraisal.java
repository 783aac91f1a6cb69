package org.lambdaplan.solver.internal.sites;

import java.util.Arrays;
import java.util.List;
import org.lambdaplan.model.NoPlanException;
import org.lambdaplan.model.settings.Rules;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.solver.NoPlanYetException;
import org.lambdaplan.solver.internal.master.FirstOrderGeneration;
import org.lambdaplan.solver.internal.master.Relaxation;
import org.lambdaplan.solver.internal.problem.Deadline;
import org.lambdaplan.solver.internal.problem.Demands;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.problem.Topology;
import org.lambdaplan.solver.internal.solve.Workspace;

/** Bounds and estimates a scenario's cost at a set of sites from its relaxation, in a fraction of a full solve's time. */
public final class SiteAppraisal {
    /** Both are infinite where the sites have no plan. */
    public record Value(double bound, double estimate) {
        static final Value NO_PLAN = new Value(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    private static final double TOLERANCE = 0.002;

    final Topology topology;
    final Demands demands;
    final Scenario scenario;
    final Rules rules;

    public SiteAppraisal(Topology topology, Demands demands, Scenario scenario, Rules rules) {
        this.topology = topology;
        this.demands = demands;
        this.scenario = scenario;
        this.rules = rules;
    }

    public Problem problem(List<Integer> sites) {
        return Problem.of(topology, sites.stream().map(topology::nodeId).toList(), scenario, rules);
    }

    /** Stops as soon as the bound reaches {@code cutoff}, which for most sets takes only the first few rounds. */
    public Value appraise(Problem problem, double cutoff, Deadline deadline) {
        try {
            Workspace workspace = new Workspace(problem);
            Relaxation relaxation = workspace.start(demands, deadline);
            new FirstOrderGeneration(relaxation, workspace.master)
                    .converge(TOLERANCE, deadline, () -> problem.costs.roundUp(relaxation.lower()) >= cutoff);
            return new Value(problem.costs.roundUp(relaxation.lower()), relaxation.upper());
        } catch (NoPlanException none) {
            return Value.NO_PLAN;
        } catch (NoPlanYetException unknown) {
            return new Value(0, Double.POSITIVE_INFINITY);
        }
    }

    /** The units that some failure other than their own node's cuts off from all of the problem's sites. */
    long exposedUnits(Problem problem) {
        return Arrays.stream(demands.sources)
                .filter(source -> problem.failures.exposing[source].stream()
                        .anyMatch(failure -> !problem.failures.isOwnNode(failure, source)))
                .mapToLong(source -> demands.at[source])
                .sum();
    }
}
