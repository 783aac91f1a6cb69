package org.lambdaplan.solver.internal.sites;

import java.util.List;
import org.lambdaplan.model.NoPlanException;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.settings.Rules;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.solver.internal.master.FirstOrderGeneration;
import org.lambdaplan.solver.internal.master.Pricer;
import org.lambdaplan.solver.internal.master.Relaxation;
import org.lambdaplan.solver.internal.problem.Deadline;
import org.lambdaplan.solver.internal.problem.Demands;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.problem.Topology;
import org.lambdaplan.solver.internal.solve.NoPlanFound;
import org.lambdaplan.solver.internal.solve.Workspace;

/** Bounds and estimates a scenario's cost at a set of sites from its relaxation, in a fraction of a full solve's time. */
public final class SiteAppraisal {
    /** What is known of a set's cost. Both are infinite where it has no plan, and the estimate alone where none was found. */
    public record Value(double bound, double estimate) {
        public static final Value NO_PLAN = new Value(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
        public static final Value UNKNOWN = new Value(0, Double.POSITIVE_INFINITY);
    }

    private static final double GAP = 0.002;

    final Topology topology;
    final Demand demand;
    final Scenario scenario;
    final Rules rules;

    public SiteAppraisal(Topology topology, Demand demand, Scenario scenario, Rules rules) {
        this.topology = topology;
        this.demand = demand;
        this.scenario = scenario;
        this.rules = rules;
    }

    /** Modules count by the unit. */
    public Problem problem(List<Integer> sites) {
        return new Problem(topology, sites.stream().mapToInt(site -> site).toArray(), scenario, rules)
                .withStepsSpread();
    }

    /** Stops as soon as the bound reaches {@code cutoff}, which for most sets takes only the first few rounds. */
    public Value appraise(Problem problem, double cutoff, Deadline deadline) {
        try {
            Workspace workspace = new Workspace(problem);
            Relaxation relaxation = workspace.start(new Demands(problem, demand), deadline);
            new FirstOrderGeneration(new Pricer(relaxation), workspace.master)
                    .converge(GAP, deadline, () -> problem.costs.roundUp(relaxation.lower()) >= cutoff);
            return new Value(problem.costs.roundUp(relaxation.lower()), relaxation.upper());
        } catch (NoPlanException none) {
            return Value.NO_PLAN;
        } catch (NoPlanFound unknown) {
            return Value.UNKNOWN;
        }
    }

    /** The units that some failure other than their own node's cuts off, wherever they go. */
    long exposedUnits(Problem problem) {
        Demands demands = new Demands(problem, demand);
        return demands.connections.stream()
                .filter(connection -> connection.destinations.stream()
                        .allMatch(destination -> problem.exposure(destination).length > 0))
                .mapToLong(demands::of)
                .sum();
    }
}
