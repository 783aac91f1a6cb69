package org.lambdaplan.solver.internal.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.lambdaplan.solver.internal.problem.Asset;
import org.lambdaplan.solver.internal.problem.Deadline;
import org.lambdaplan.solver.internal.problem.Problem;

/** Makes the master's purchases whole by rounding a few up at a time, and letting the routes fill what was bought. */
public final class Dive {
    private static final double SHARE_AT_A_TIME = 0.1;
    private static final int ROUNDS_PER_STEP = 3;
    private static final double NOISE = 0.3;
    private static final double BIAS = 0.1;
    /** In about every other dive, one asset in use is this much dearer, to try the design without it. */
    private static final double DISCOURAGEMENT = 2;

    private static final double BIAS_OUTSIDE = 3;
    private static final int LEAST_FREED = 8;
    private static final double MOST_FREED = 0.5;

    private final JointMaster master;
    private final Purchases purchases;
    private final SplittableRandom random;

    public Dive(JointMaster master, SplittableRandom random) {
        this.master = master;
        this.random = random;
        purchases = master.purchases;
    }

    /** From the purchases' present bounds. Returns about what the design costs, and leaves the master at it. */
    public double fromHere(Deadline deadline) {
        return dive(0, deadline);
    }

    /** Keeps what a plan buys, but for one neighbourhood, whose prices are disturbed so that it comes out differently. */
    public double near(int[] capacity, Deadline deadline) {
        purchases.release();
        Set<Asset> freed = neighbourhood();
        for (Asset asset : master.problem.costs.assets) {
            int need = (int) asset.need(Arrays.stream(capacity).asDoubleStream().toArray());
            Purchases.Steps steps = purchases.steps(asset);
            int[] counts = asset.counts(need);
            Variable open = steps.open();
            double bias = StrictMath.exp(BIAS * random.nextGaussian())
                    * (need > 0 && random.nextInt(2 * freed.size()) == 0 ? DISCOURAGEMENT : 1);
            if (freed.contains(asset)) {
                Stream.concat(steps.modules().stream(), Stream.ofNullable(open))
                        .forEach(variable -> variable.bias = bias);
                continue;
            }
            if (open != null) {
                open.lower = Math.min(1, need);
            }
            for (int kind = 0; kind < counts.length; kind++) {
                steps.modules().get(kind).lower = counts[kind];
                steps.modules().get(kind).bias = BIAS_OUTSIDE;
            }
        }
        return dive(NOISE, deadline);
    }

    private double dive(double noise, Deadline deadline) {
        master.explore(2 * ROUNDS_PER_STEP, deadline);
        for (List<Variable> fractional = purchases.fractional();
                !fractional.isEmpty() && !deadline.passed();
                fractional = purchases.fractional()) {
            Map<Variable, Double> part = new HashMap<>();
            fractional.forEach(
                    variable -> part.put(variable, variable.value % 1 + noise * (random.nextDouble() - 0.5)));
            fractional.stream()
                    .sorted(Comparator.comparingDouble(variable -> -part.getOrDefault(variable, 0.0)))
                    .limit(1 + (long) (SHARE_AT_A_TIME * fractional.size()))
                    .forEach(variable -> variable.lower = Math.ceil(variable.value));

            master.explore(ROUNDS_PER_STEP, deadline);
        }
        purchases.whole().forEach(variable -> variable.lower = Math.rint(variable.value));
        master.explore(ROUNDS_PER_STEP, deadline);
        return purchases.cost();
    }

    /** The assets around a random node, as far as a random number of them. */
    private Set<Asset> neighbourhood() {
        Problem problem = master.problem;
        int wanted = LEAST_FREED + random.nextInt(1 + (int) (MOST_FREED * problem.costs.assets.size()));
        Set<Asset> assets = new HashSet<>();
        List<Integer> frontier = new ArrayList<>(List.of(random.nextInt(problem.topology.nodes)));
        Set<Integer> seen = new HashSet<>(frontier);
        while (!frontier.isEmpty() && assets.size() < wanted) {
            for (int fibre : problem.topology.leaving[frontier.remove(random.nextInt(frontier.size()))]) {
                Optional.ofNullable(problem.costs.assetOf[fibre & ~1]).ifPresent(assets::add);
                if (seen.add(problem.topology.head[fibre])) {
                    frontier.add(problem.topology.head[fibre]);
                }
            }
        }
        // Demand that moves in one place changes the load on sites anywhere.
        problem.costs.assets.stream()
                .filter(asset -> problem.isSite(asset.carriers[0]) && random.nextBoolean())
                .forEach(assets::add);
        return assets;
    }
}
