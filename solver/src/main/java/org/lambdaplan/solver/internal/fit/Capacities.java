package org.lambdaplan.solver.internal.fit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lambdaplan.solver.internal.problem.Asset;
import org.lambdaplan.solver.internal.problem.CostCurve;
import org.lambdaplan.solver.internal.problem.Costs;

/** Whole capacities by resource, and the steps in which they are bought. */
public final class Capacities {
    private Capacities() {}

    public static double cost(Costs costs, int[] capacity) {
        return costs.of(Arrays.stream(capacity).asDoubleStream().toArray());
    }

    public static int[] maxima(Costs costs) {
        return Arrays.stream(costs.curve).mapToInt(curve -> curve.maximum).toArray();
    }

    public static boolean withinMaxima(Costs costs, int[] capacity) {
        return IntStream.range(0, capacity.length)
                .allMatch(resource -> capacity[resource] <= costs.curve[resource].maximum);
    }

    /** The greatest capacities within the maxima that cost no more than these. */
    public static int[] paidFor(Costs costs, int[] capacity) {
        int[] room = new int[capacity.length];
        for (int resource = 0; resource < room.length; resource++) {
            CostCurve curve = costs.curve[resource];
            Asset asset = costs.assetOf[resource];
            int own = Math.min(curve.maximum, Math.max(capacity[resource], curve.free()));
            room[resource] =
                    asset == null || own <= capacity[resource] ? own : Math.min(own, asset.room(need(asset, capacity)));
        }
        return room;
    }

    public static int need(Asset asset, int[] capacity) {
        return Math.max(capacity[asset.carriers[0]], capacity[asset.carriers[asset.carriers.length - 1]]);
    }

    /** What it adds to the cost if one resource grows to {@code raised}. */
    static double costOfRaising(Costs costs, int[] capacity, int resource, int raised) {
        Asset asset = costs.assetOf[resource];
        double ofUnits = costs.curve[resource].of(raised) - costs.curve[resource].of(capacity[resource]);
        return asset == null
                ? ofUnits
                : ofUnits + asset.cost(Math.max(raised, need(asset, capacity))) - asset.cost(need(asset, capacity));
    }
}
