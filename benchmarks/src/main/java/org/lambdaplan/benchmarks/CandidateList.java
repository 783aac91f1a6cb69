package org.lambdaplan.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.shortestpath.YenKShortestPath;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.solver.internal.lp.LinearProgram;
import org.lambdaplan.solver.internal.lp.OrToolsProgram;
import org.lambdaplan.solver.internal.master.FirstOrderMaster;
import org.lambdaplan.solver.internal.master.MasterModel;
import org.lambdaplan.solver.internal.problem.Connection;
import org.lambdaplan.solver.internal.problem.Deadline;
import org.lambdaplan.solver.internal.problem.Demands;
import org.lambdaplan.solver.internal.problem.Destination;
import org.lambdaplan.solver.internal.problem.Ends;
import org.lambdaplan.solver.internal.problem.IntList;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.problem.RoutePair;
import org.lambdaplan.solver.internal.routes.Column;
import org.lambdaplan.solver.internal.routes.RoutePool;
import org.lambdaplan.solver.internal.whole.Assignment;

/**
 * Baseline B: one ILP over the k shortest working paths to each site, each with its k shortest backups to each. In its favour, it
 * uses the product's sparse master, is told the cost to stop at, and is given the smallest k that can reach it for free.
 */
final class CandidateList {
    private static final int[] SIZES = {1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96, 128};
    /** Good plans have short working paths and long backups, so only the list of backups grows beyond this. */
    private static final int MOST_WORKING = 4;

    /** The first-order master ends about this far above a list's true relaxation. */
    private static final double INEXACTNESS = 5e-5;

    private CandidateList() {}

    /** The smallest list whose relaxation is within the target, or else the largest. */
    static int sizeFor(Case work, Scenario scenario, double target) {
        Problem problem = work.problem(scenario);
        Demands demands = new Demands(problem, work.demand());
        for (int k : SIZES) {
            RoutePool pool = list(problem, demands, k);
            pool.carry(demands);
            FirstOrderMaster master = new FirstOrderMaster(pool);
            master.start(demands);
            master.improve(1_500, Deadline.in(600));
            if (problem.costs.of(pool.flowCapacities()) <= target * (1 + INEXACTNESS)) {
                return k;
            }
        }
        return SIZES[SIZES.length - 1];
    }

    static Result run(Case work, Scenario scenario, String solver, int k, double target, double capSeconds) {
        try (LinearProgram program = new OrToolsProgram(solver)) {
            long start = System.nanoTime();
            Problem problem = work.problem(scenario);
            Demands demands = new Demands(problem, work.demand());
            RoutePool pool = list(problem, demands, k);
            MasterModel model = new MasterModel(program, pool, demands);
            model.addRows(pool.all().stream()
                    .flatMapToInt(column -> IntStream.of(column.raised))
                    .distinct()
                    .toArray());
            pool.all().forEach(model::add);
            model.requireWhole(Double.POSITIVE_INFINITY);
            program.stopAt(target + 0.01);
            Deadline cap = Deadline.in(capSeconds);
            boolean solved = program.solve(cap).hasSolution();
            Map<Column, Double> flows = solved ? model.flows() : Map.of();
            // When HiGHS stops at the target, OR-Tools says so but loses the solution.
            double cost = solved && !cap.passed() ? target : Double.NaN;
            if (!flows.isEmpty()) {
                cost = Assignment.rounding(pool, demands, column -> Math.rint(flows.getOrDefault(column, 0.0))).cost;
            }
            return new Result(
                    Result.secondsSince(start), List.of(cost), Double.NaN, cost <= target, solver + " k=" + k);
        }
    }

    static RoutePool list(Problem problem, Demands demands, int k) {
        RoutePool pool = new RoutePool(problem);
        for (Connection connection : demands.connections) {
            for (Destination destination : connection.destinations) {
                for (int[] working : shortest(problem, destination, new int[0], Math.min(k, MOST_WORKING))) {
                    int[] toCover = problem.failures.toCover(destination, working);
                    List<int[]> backups = toCover.length == 0
                            ? List.<int[]>of(new int[0])
                            : shortest(problem, destination, toCover, k);
                    backups.forEach(backup -> pool.add(new RoutePair(destination, working, backup)));
                }
            }
        }
        return pool;
    }

    /** Up to k paths to each of the ends that survive the failures. */
    private static List<int[]> shortest(Problem problem, Destination destination, int[] failures, int k) {
        IntPredicate survives = resource -> Arrays.stream(problem.failures.hitting[resource])
                .noneMatch(failure -> IntList.contains(failures, failure));
        Graph<Integer, Integer> graph = new DirectedWeightedPseudograph<>(Integer.class);
        IntStream.range(0, problem.topology.nodes).forEach(graph::addVertex);
        IntStream.range(0, problem.topology.fibres).filter(survives).forEach(fibre -> {
            graph.addEdge(problem.topology.tail(fibre), problem.topology.head[fibre], fibre);
            graph.setEdgeWeight(fibre, problem.costs.price[fibre]);
        });
        List<int[]> paths = new ArrayList<>();
        Ends ends = destination.ends;
        for (int node : Arrays.stream(ends.nodes)
                .filter(end -> survives.test(ends.at[end]))
                .toArray()) {
            for (GraphPath<Integer, Integer> path :
                    new YenKShortestPath<>(graph).getPaths(destination.connection.source, node, k)) {
                paths.add(IntStream.concat(
                                path.getEdgeList().stream().mapToInt(Integer::intValue), IntStream.of(ends.at[node]))
                        .toArray());
            }
        }
        return paths;
    }
}
