package org.lambdaplan.solver.internal.design;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.Limits;
import org.lambdaplan.model.NoPlanException;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.solver.internal.fit.Router;
import org.lambdaplan.solver.internal.fit.WholeRouting;
import org.lambdaplan.solver.internal.joint.JointMaster;
import org.lambdaplan.solver.internal.joint.JointProof;
import org.lambdaplan.solver.internal.joint.JointRelaxation;
import org.lambdaplan.solver.internal.joint.Moment;
import org.lambdaplan.solver.internal.joint.Purchases;
import org.lambdaplan.solver.internal.problem.CostCurve;
import org.lambdaplan.solver.internal.problem.Deadline;
import org.lambdaplan.solver.internal.problem.Demands;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.problem.RoutePair;
import org.lambdaplan.solver.internal.problem.Snapshots;
import org.lambdaplan.solver.internal.problem.Tolerances;
import org.lambdaplan.solver.internal.solve.Method;
import org.lambdaplan.solver.internal.solve.NoPlanFound;
import org.lambdaplan.solver.internal.solve.Solve;
import org.lambdaplan.solver.internal.solve.Workspace;
import org.lambdaplan.solver.internal.whole.Assignment;

/**
 * How far a demand can be scaled within given capacities. The joint master finds the least multiple of them that carries it,
 * and its prices prove a limit. Whole routings below that limit are then looked for by bisection.
 */
public final class Growth {
    /**
     * What was found and proven, as factors on the demand.
     *
     * @param factor the greatest for which {@code routing} was found; infinite where nothing limits it
     * @param limit none above it is carried; infinite where no limit is proven
     * @param impossible whether it is proven that the demand itself is not carried
     * @param value by resource: its share of the limit's proof
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    public record Result(double factor, WholeRouting routing, double limit, boolean impossible, double[] value) {}

    private static final double TOLERANCE = 0.003;
    private static final double PRECISION = 0.001;
    private static final double MOST_FACTOR = 1000;
    private static final int MOST_CHECKS = 100;
    private static final int PATIENCE = 1_000;

    private final Problem problem;
    private final Snapshots demand;
    private final int[] capacity;
    private final PlanSettings settings;
    private final Deadline deadline;

    public Growth(Problem problem, Demands demands, int[] capacity, PlanSettings settings, Deadline deadline) {
        this.problem = problem;
        this.capacity = capacity;
        this.settings = settings;
        this.deadline = deadline;
        demand = new Snapshots(demands);
    }

    /** Throws {@link NoPlanException} where a connection has no route on any capacity. */
    public Result find(Map<RoutePair, Integer> start) {
        Workspace workspace = new Workspace(problem);
        start.forEach((route, units) -> workspace.pool.add(route).flow = units);
        workspace.start(demand.peaks, deadline);
        double worth = problem.costs.scale
                + IntStream.range(0, capacity.length)
                        .filter(resource -> capacity[resource] != CostCurve.UNLIMITED)
                        .mapToDouble(resource -> capacity[resource] * problem.costs.scale)
                        .sum();
        JointMaster master =
                new JointMaster(problem, demand, Purchases.scaling(problem, demand.peaks, capacity, worth), false);
        JointRelaxation relaxation = new JointRelaxation(master, workspace.pool.flows(), new JointProof(List.of(), 0));
        relaxation.add(0, Map.of());
        relaxation.converge(
                TOLERANCE,
                MOST_CHECKS,
                deadline.share(0.5),
                () -> relaxation.proof().bound() > MOST_FACTOR * worth);
        JointProof proof = relaxation.proof();
        double limit = proof.bound() > 0 ? worth / proof.bound() * (1 + Tolerances.OPTIMUM) : Double.POSITIVE_INFINITY;
        double[] value = new double[capacity.length];
        proof.parts()
                .forEach(part -> Arrays.setAll(
                        value,
                        resource -> problem.isCarrier(resource) ? part.round().prices.resourceValue[resource] : 0));
        return bisect(master.moments().get(0), limit, value);
    }

    private Result bisect(Moment moment, double limit, double[] value) {
        Map<RoutePair, Integer> rounded = Assignment.split(moment.pool, moment.demands, column -> column.flow);
        Router router = new Router(problem, demand.width(), rounded.keySet(), new SplittableRandom(settings.seed()));
        WholeRouting found = router.routing(Map.of());
        double most = Math.min(MOST_FACTOR, Limits.TOTAL_DEMAND / (1.0 + demand.peaks.total + demand.width()));
        double low = 0;
        double high = Math.min(limit, Math.max(1, most));
        boolean impossible = limit < 1;
        for (double factor = Math.min(1, high);
                high - low > PRECISION && !deadline.passed();
                factor = low == 1 && factor == 1 ? high : (low + high) / 2) {
            WholeRouting routing = router.fit(router.routing(rounded), scaled(factor), capacity, PATIENCE);
            if (routing == null && factor == 1) {
                try {
                    routing = solvedAlone();
                } catch (NoPlanException none) {
                    impossible = true;
                }
            }
            low = routing == null ? low : factor;
            high = routing == null ? factor : high;
            found = routing == null ? found : routing;
        }
        if (low >= most && Double.isInfinite(limit)) {
            return new Result(Double.POSITIVE_INFINITY, found, limit, false, value);
        }
        return new Result(
                Math.min(limit, factorOf(found)), found, impossible ? Math.min(limit, 1) : limit, impossible, value);
    }

    /** Slower than the router, but surer, and on a small network exact. */
    private @Nullable WholeRouting solvedAlone() {
        try {
            Solve solve = new Solve(
                    new Workspace(problem.within(capacity, true)),
                    demand.peaks,
                    Map.of(),
                    settings.toBuilder().gap(1).build(),
                    Method.choose(settings, problem.topology),
                    deadline.share(0.5),
                    (phase, sofar) -> {});
            return WholeRouting.of(
                    problem, demand.width(), solve.run().incumbent().plan());
        } catch (NoPlanFound none) {
            return null;
        }
    }

    private int[] scaled(double factor) {
        return Arrays.stream(demand.units[0])
                .map(units -> (int) Math.ceil(units * factor - Tolerances.ZERO_FLOW))
                .toArray();
    }

    /** Rounding up often gives a routing more than was asked of it. */
    private double factorOf(WholeRouting routing) {
        return demand.peaks.connections.stream()
                .mapToDouble(connection -> routing.carried[connection.index] / (double) demand.peaks.of(connection))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }
}
