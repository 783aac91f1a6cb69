package org.lambdaplan.solver.internal.design;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.lambdaplan.solver.internal.fit.WholeRouting;
import org.lambdaplan.solver.internal.joint.JointProof;
import org.lambdaplan.solver.internal.lp.LinearProgram;
import org.lambdaplan.solver.internal.lp.Status;
import org.lambdaplan.solver.internal.pricing.Prices;
import org.lambdaplan.solver.internal.pricing.PricingRound;
import org.lambdaplan.solver.internal.pricing.RouteListing;
import org.lambdaplan.solver.internal.problem.Demands;
import org.lambdaplan.solver.internal.problem.RoutePair;
import org.lambdaplan.solver.internal.problem.Snapshots;
import org.lambdaplan.solver.internal.problem.Tolerances;
import org.lambdaplan.solver.internal.routes.RoutePool;
import org.lambdaplan.solver.internal.solve.NativeSolver;
import org.lambdaplan.solver.internal.solve.Solve;

/**
 * On a small network, an integer program over the hardest snapshots and every route that a cheaper plan could use. Where
 * its answer does not carry another snapshot, that one joins. Whatever the library answers, the bound stays as it is.
 */
final class ExactFinish {
    private static final int MOST_ROUTES = 12_000;
    private static final long NODES = 5_000;

    private final Task task;
    private final JointIncumbent incumbent;
    private boolean gaveUp;

    ExactFinish(Task task) {
        this.task = task;
        incumbent = task.incumbent();
    }

    /** Returns whether no plan is cheaper than the incumbent, or there is none at all. Once a program was too hard, it tries no other. */
    boolean run(Collection<Integer> start) {
        NativeSolver library = task.method().strongest();
        Set<Integer> hard = new LinkedHashSet<>(start);
        hard.add(task.busiest());
        hard.removeIf(snapshot -> hard.stream().anyMatch(other -> !other.equals(snapshot) && covers(other, snapshot)));
        while (library != null && !gaveUp && !task.deadline().passed()) {
            Map<Integer, List<RoutePair>> routes = usefulRoutes(hard);
            if (routes.isEmpty()) {
                return false;
            }
            task.isOver(Solve.INTEGER_MASTER);
            int before = hard.size();
            gaveUp = !library.attempt(() -> solve(library, routes, hard)).orElse(false);
            if (!gaveUp && hard.size() == before) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether the search was exhausted, and adds to {@code hard} what its answer does not carry. */
    private boolean solve(NativeSolver library, Map<Integer, List<RoutePair>> routes, Set<Integer> hard) {
        Snapshots snapshots = task.snapshots();
        if (routes.entrySet().stream()
                .anyMatch(own -> own.getValue().stream()
                                .map(route -> route.connection)
                                .distinct()
                                .count()
                        < snapshots.demands(own.getKey()).connections.size())) {
            return true;
        }
        try (LinearProgram program = library.integer.get()) {
            JointProgram model = new JointProgram(program, task.problem());
            routes.forEach((snapshot, own) -> model.add(snapshot, snapshots.demands(snapshot), own));
            model.requireAtMost(ceiling());
            program.limitNodes(NODES);
            Status status = program.solve(task.deadline().share(0.7));
            if (status.hasSolution() || status == Status.INFEASIBLE) {
                library.recordSolve();
            }
            return status.hasSolution()
                    ? offer(model.units(), hard) && status == Status.OPTIMAL
                    : status == Status.INFEASIBLE;
        }
    }

    /** Returns whether the answer is as good as the library says. */
    private boolean offer(Map<Integer, Map<RoutePair, Integer>> units, Set<Integer> hard) {
        Map<RoutePair, Double> flows = new LinkedHashMap<>();
        units.values().forEach(own -> own.forEach((route, count) -> flows.merge(route, (double) count, Double::sum)));
        Fitting fitting = new Fitting(task, flows);
        Map<Integer, WholeRouting> core = new LinkedHashMap<>();
        units.forEach((snapshot, own) -> core.put(snapshot, fitting.routing(own)));
        double cost = fitting.cost(core);
        if (cost >= incumbent.cost()
                || core.entrySet().stream()
                        .anyMatch(own -> !own.getValue().carries(task.snapshots().units[own.getKey()]))) {
            return false;
        }
        Set<Integer> misfits = fitting.complete(core).keySet();
        return incumbent.cost() <= cost * (1 + Tolerances.SAME_COST) || hard.addAll(misfits);
    }

    /** By snapshot. Empty where they are too many to list. */
    private Map<Integer, List<RoutePair>> usefulRoutes(Set<Integer> hard) {
        JointProof proof = incumbent.proof();
        Map<Integer, List<RoutePair>> routes = new LinkedHashMap<>();
        int listed = 0;
        for (int snapshot : hard) {
            Demands demands = task.snapshots().demands(snapshot);
            PricingRound round = proof.parts().stream()
                    .filter(part -> part.snapshot() == snapshot)
                    .map(JointProof.Part::round)
                    .findFirst()
                    .orElseGet(() -> PricingRound.search(
                            Prices.share(
                                    new RoutePool(task.problem()), new double[task.problem().resources], new double[0]),
                            List.of(),
                            Tolerances.PRICE,
                            0,
                            task.deadline()));
            Optional<List<RoutePair>> own = RouteListing.within(ceiling() - proof.bound(), round, demands);
            listed += own.map(List::size).orElse(MOST_ROUTES + 1);
            if (listed > MOST_ROUTES) {
                return Map.of();
            }
            routes.put(snapshot, own.orElseThrow());
        }
        return routes;
    }

    /** The most that a better plan can cost. */
    private double ceiling() {
        return incumbent.validPlan() == null
                ? Double.POSITIVE_INFINITY
                : incumbent.cost()
                        - Math.max(0.99 * task.problem().costs.step(), 10 * Tolerances.LIBRARY * incumbent.cost());
    }

    private boolean covers(int larger, int smaller) {
        int[][] units = task.snapshots().units;
        return IntStream.range(0, units[0].length)
                .allMatch(connection -> units[larger][connection] >= units[smaller][connection]);
    }
}
