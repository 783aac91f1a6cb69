package org.lambdaplan.solver.internal.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import org.lambdaplan.model.network.CapacityModule;
import org.lambdaplan.solver.internal.problem.Asset;
import org.lambdaplan.solver.internal.problem.Deadline;
import org.lambdaplan.solver.internal.problem.IntList;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.problem.Topology;

/**
 * Finds rounded cut-set inequalities that the purchases break: what must leave a set of nodes needs a whole number of
 * modules on the links that survive. See "Modules and candidate links" in docs/mathematics.md.
 */
public final class CutSets {
    private static final int WIDEST_CUT = 14;
    private static final int MOST_MOMENTS = 6;
    private static final int IDLE_ROUNDS = 3;
    /** The least violation that is worth a row, as a share of one module. */
    private static final double LEAST_VIOLATION = 0.05;

    private static final double STIFFNESS = 0.5;

    private record Cut(Map<Variable, Double> terms, double side, double remainder, double violation, double price) {}

    private final JointMaster master;
    private final Problem problem;
    private final Purchases purchases;
    private final SplittableRandom random;
    private final boolean[] inside;
    private final List<CutDemand> demands = new ArrayList<>();
    private final Map<List<Object>, Row> rows = new LinkedHashMap<>();
    private final Map<List<Object>, Cut> found = new LinkedHashMap<>();

    public CutSets(JointMaster master, SplittableRandom random) {
        this.master = master;
        this.random = random;
        problem = master.problem;
        purchases = master.purchases;
        inside = new boolean[problem.topology.nodes];
    }

    /** Adds the most violated ones that it finds, drops those that have long had no value, and returns how many it added. */
    public int separate(Deadline deadline) {
        rows.values().forEach(row -> row.idle = row.multiplier > 0 ? 0 : row.idle + 1);
        rows.values().stream().filter(row -> row.idle > IDLE_ROUNDS).forEach(purchases::remove);
        rows.values().removeIf(row -> row.idle > IDLE_ROUNDS);
        demands.clear();
        master.moments().stream()
                .limit(MOST_MOMENTS)
                .forEach(moment -> demands.add(new CutDemand(problem, moment.demands, inside)));
        found.clear();
        for (int seed = 0; seed < inside.length && !deadline.passed(); seed++) {
            grow(seed);
        }
        List<Map.Entry<List<Object>, Cut>> best = found.entrySet().stream()
                .filter(entry -> !rows.containsKey(entry.getKey()))
                .sorted(Comparator.comparingDouble(entry -> -entry.getValue().violation
                        / Math.sqrt(entry.getValue().terms.size())))
                .limit(inside.length)
                .toList();
        for (Map.Entry<List<Object>, Cut> entry : best) {
            Cut cut = entry.getValue();
            Row row = new Row(cut.terms, cut.side, STIFFNESS * cut.price / cut.remainder / cut.remainder);
            rows.put(entry.getKey(), row);
            purchases.add(row);
        }
        return best.size();
    }

    /** Tries each set on the way from one node outwards, mostly along the links with the most capacity. */
    private void grow(int seed) {
        Topology topology = problem.topology;
        double[] attraction = new double[topology.nodes];
        IntList members = new IntList();
        for (int node = seed; node >= 0; node = strongest(attraction)) {
            members.add(node);
            flip(node);
            for (int fibre : topology.leaving[node]) {
                double capacity = purchases.limit(problem.carrier(fibre))
                        + purchases.limit(problem.carrier(Topology.opposite(fibre)));
                attraction[topology.head[fibre]] += (1 + capacity) * (0.2 + random.nextDouble());
            }
            tryCut(members);
        }
        while (members.size() > 0) {
            flip(members.removeLast());
        }
    }

    private int strongest(double[] attraction) {
        int strongest = -1;
        for (int node = 0; node < attraction.length; node++) {
            if (!inside[node] && attraction[node] > (strongest < 0 ? 0 : attraction[strongest])) {
                strongest = node;
            }
        }
        return strongest;
    }

    private void flip(int node) {
        demands.forEach(demand -> demand.toggle(node, -1));
        inside[node] = !inside[node];
        demands.forEach(demand -> demand.toggle(node, 1));
    }

    private void tryCut(IntList members) {
        Topology topology = problem.topology;
        IntList ways = new IntList();
        for (int index = 0; index < members.size() && ways.size() <= WIDEST_CUT; index++) {
            for (int fibre : topology.leaving[members.get(index)]) {
                if (!inside[topology.head[fibre]]) {
                    ways.add(problem.carrier(fibre));
                }
            }
        }
        if (ways.size() > WIDEST_CUT) {
            return;
        }
        int links = ways.size();
        int[] withoutSites = ways.toArray();
        for (int site = topology.fibres; site < problem.noServer; site++) {
            if (inside[problem.nodeOf(site)]) {
                ways.add(site);
            }
        }
        tryStates(ways.toArray(), true, ways.size() == links);
        if (ways.size() > links) {
            tryStates(withoutSites, false, true);
        }
    }

    private void tryStates(int[] ways, boolean anycast, boolean onlyLinks) {
        round(
                ways,
                demands.stream()
                        .mapToLong(demand -> demand.normally(anycast, onlyLinks))
                        .max()
                        .orElse(0));
        for (int failure : problem.failures.hitting(ways)) {
            long units = demands.stream()
                    .mapToLong(demand -> demand.during(failure, anycast))
                    .max()
                    .orElse(0);
            if (units > 0) {
                round(
                        Arrays.stream(ways)
                                .filter(way -> !IntList.contains(problem.failures.down[failure], way))
                                .toArray(),
                        units);
            }
        }
    }

    /** The resources' capacities add up to at least {@code units}. */
    private void round(int[] ways, long units) {
        IntList sizes = new IntList();
        for (int way : units > 0 ? ways : new int[0]) {
            Asset asset = problem.costs.assetOf[way];
            for (CapacityModule module : asset == null ? List.<CapacityModule>of() : asset.offers) {
                if (sizes.size() < 4 && !IntList.contains(sizes.toArray(), module.size())) {
                    sizes.add(module.size());
                    round(ways, units, module.size());
                }
            }
        }
    }

    /** Mixed-integer rounding by one size. Each resource counts by its modules, or by its capacity where that is less. */
    private void round(int[] ways, long units, int size) {
        long missing = units;
        for (int way : ways) {
            Asset asset = problem.costs.assetOf[way];
            missing -= asset == null || asset.offers.isEmpty() ? 0 : asset.freeRoom;
        }
        if (missing <= 0) {
            return;
        }
        long count = (missing + size - 1) / size;
        long remainder = missing - size * (count - 1);
        double side = (double) remainder * count;
        Map<Variable, Double> terms = new LinkedHashMap<>();
        double activity = 0;
        double price = Double.POSITIVE_INFINITY;
        for (int way : ways) {
            Asset asset = problem.costs.assetOf[way];
            Variable capacity = Objects.requireNonNull(purchases.limiting[way]);
            Map<Variable, Double> own = new LinkedHashMap<>();
            double byModules = 0;
            for (int kind = 0; asset != null && kind < asset.offers.size(); kind++) {
                CapacityModule module = asset.offers.get(kind);
                double entry = Math.min(
                        side,
                        (double) remainder * Math.floorDiv(module.size(), size)
                                + Math.min(remainder, module.size() % size));
                own.put(purchases.steps(asset).modules().get(kind), entry);
                byModules += entry * purchases.steps(asset).modules().get(kind).value;
                price = Math.min(price, module.cost() * remainder / entry);
            }
            boolean byCapacity = asset == null || own.isEmpty() || (asset.freeRoom == 0 && capacity.value < byModules);
            terms.putAll(byCapacity ? Map.of(capacity, 1.0) : own);
            activity += byCapacity ? capacity.value : byModules;
            if (activity > side - LEAST_VIOLATION * remainder) {
                return;
            }
        }
        if (price > 0) {
            found.put(
                    List.of(terms, side),
                    new Cut(terms, side, (double) remainder, (side - activity) / remainder, price));
        }
    }
}
