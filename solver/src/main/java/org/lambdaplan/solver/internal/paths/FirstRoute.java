package org.lambdaplan.solver.internal.paths;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.NoPlanException;
import org.lambdaplan.model.Numbers;
import org.lambdaplan.solver.internal.problem.Deadline;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.problem.RoutePair;

/**
 * Finds some valid route for a source, or proves that it has none. It tries the cheapest working path; where no backup
 * covers that, it finds a minimal set of failures to blame, and branches on which of them the working path avoids.
 * With risk groups the problem is NP-hard, so the worst case is exponential.
 */
public final class FirstRoute {
    private final Problem problem;
    private final PathSearch workingPaths;
    private final PathSearch backupPaths;
    private final double[] price;

    public FirstRoute(Problem problem) {
        this.problem = problem;
        workingPaths = new PathSearch(problem, problem.workingReach);
        backupPaths = new PathSearch(problem, problem.backupReach);
        price = Arrays.stream(problem.costs.price)
                .map(value -> value + 1e-6 * problem.costs.scale)
                .toArray();
    }

    /** Null where time ran out first; throws {@link NoPlanException} where there is no route. */
    public @Nullable RoutePair find(int source, Deadline deadline) {
        Set<String> obstacles = new LinkedHashSet<>();
        int[] targets = problem.scenario.relocates()
                ? new int[] {Distances.ANY_SITE}
                : nearestSites(source, problem.sites.length);
        for (int site : targets) {
            Set<BitSet> seen = new HashSet<>();
            Deque<BitSet> open = new ArrayDeque<>(List.of(new BitSet()));
            while (!open.isEmpty()) {
                BitSet avoided = open.removeLast();
                int[] working =
                        workingPaths.find(source, site, without(avoided.stream().toArray()));
                if (working.length == 0) {
                    continue;
                }
                int[] toCover = problem.failures.toCover(source, working);
                int[] backup = toCover.length == 0 ? new int[0] : backupPaths.find(source, site, without(toCover));
                if (toCover.length == 0 || backup.length > 0) {
                    return new RoutePair(source, working, backup);
                }
                if (deadline.passed()) {
                    return null;
                }
                int[] blamed = blame(source, site, toCover);
                List<String> names =
                        Arrays.stream(blamed).mapToObj(problem.failures::name).toList();
                obstacles.add(names.size() == 1 ? names.get(0) : "(" + String.join(" with ", names) + ")");
                for (int failure : blamed) {
                    BitSet more = (BitSet) avoided.clone();
                    more.set(failure);
                    if (seen.add(more)) {
                        open.add(more);
                    }
                }
            }
        }
        throw new NoPlanException(explain(source, obstacles));
    }

    /** The resources of the sites that are cheapest to reach, the cheapest first. */
    int[] nearestSites(int source, int most) {
        double[] distance = new double[problem.topology.nodes];
        new Distances(problem.topology).from(source, price, Double.POSITIVE_INFINITY, distance);
        return IntStream.range(problem.topology.fibres, problem.resources)
                .boxed()
                .sorted((a, b) -> Double.compare(distance[problem.nodeOf(a)], distance[problem.nodeOf(b)]))
                .limit(most)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The prices, with all that the failures take down barred. */
    double[] without(int[] failures) {
        double[] weight = price.clone();
        for (int failure : failures) {
            for (int resource : problem.failures.down[failure]) {
                weight[resource] = Double.POSITIVE_INFINITY;
            }
        }
        return weight;
    }

    /** A subset that still leaves no backup, from which no failure can be dropped. Never empty. */
    private int[] blame(int source, int site, int[] toCover) {
        int[] blamed = toCover;
        for (int suspect : toCover) {
            int[] others =
                    Arrays.stream(blamed).filter(failure -> failure != suspect).toArray();
            if (others.length > 0 && backupPaths.find(source, site, without(others)).length == 0) {
                blamed = others;
            }
        }
        return blamed;
    }

    private String explain(int source, Set<String> obstacles) {
        String start = "no plan for " + problem.scenario + ": source '" + problem.topology.nodeId(source) + "' ";
        if (obstacles.isEmpty()) {
            double[] km = Arrays.copyOf(problem.topology.km, problem.resources);
            double nearest = new Distances(problem.topology).toSite(problem, Distances.ANY_SITE, km)[source];
            return start + "is " + Numbers.plain(nearest)
                    + " km from its nearest site, beyond the working paths' reach";
        }
        List<String> limits = new ArrayList<>();
        if (problem.rules.maxWorkingKm() != null) {
            limits.add(Numbers.plain(problem.rules.maxWorkingKm()) + " km for working paths");
        }
        if (problem.rules.maxBackupKm() != null) {
            limits.add(Numbers.plain(problem.rules.maxBackupKm()) + " km for backup paths");
        }
        return start + "has no working path whose failures a single backup path covers"
                + (limits.isEmpty() ? "" : ", within the reach of " + String.join(" and ", limits))
                + ". No backup survives " + Names.list(obstacles);
    }
}
