package org.lambdaplan.solver;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.lambdaplan.model.plan.Estimates;
import org.lambdaplan.model.plan.ResourceValue;
import org.lambdaplan.model.plan.UnitPrice;
import org.lambdaplan.solver.internal.pricing.Prices;
import org.lambdaplan.solver.internal.pricing.PricingRound;
import org.lambdaplan.solver.internal.problem.Connection;
import org.lambdaplan.solver.internal.problem.Demands;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.routes.RoutePool;
import org.lambdaplan.solver.internal.whole.Assignment;

/** The prices that prove a bound, in the model's names: as a certificate, and as estimates for a planner. */
final class PriceTranslator {
    /** Estimates are rough, and more digits would hide that. */
    private static final MathContext ESTIMATED_DIGITS = new MathContext(3);

    private final PricingRound round;
    private final Demands demands;
    private final Problem problem;
    private final Prices prices;

    PriceTranslator(PricingRound round, Demands demands) {
        this.round = round;
        this.demands = demands;
        prices = round.prices;
        problem = prices.pool().problem;
    }

    /** With {@code whole}, these are all of each resource's value, and one at its least can be left out. */
    List<ResourceValue> values(boolean whole) {
        RoutePool pool = prices.pool();
        Map<Integer, Map<String, Double>> shares = new HashMap<>();
        double[] cellValue = prices.cellValue();
        for (int cell = 0; cell < pool.cells(); cell++) {
            if (cellValue[cell] > 0) {
                shares.computeIfAbsent(pool.resourceOf(cell), unused -> new HashMap<>())
                        .put(problem.failures.name(pool.failureOf(cell)), cellValue[cell]);
            }
        }
        return IntStream.range(0, problem.resources)
                .filter(problem::isCarrier)
                .filter(resource -> shares.containsKey(resource)
                        || prices.resourceValue[resource]
                                > (whole ? problem.costs.curve[resource].feasibleValue(0) : 0))
                .mapToObj(resource -> new ResourceValue(
                        problem.linkId(resource),
                        problem.nodeId(resource),
                        prices.resourceValue[resource],
                        shares.getOrDefault(resource, Map.of())))
                .toList();
    }

    List<UnitPrice> leastPrices() {
        Map<Connection, Double> least = round.lowerBounds();
        return byConnection(connection -> least.getOrDefault(connection, 0.0));
    }

    Estimates estimates(Assignment plan) {
        List<Estimates.Saving> full = IntStream.range(0, problem.resources)
                .filter(problem::isCarrier)
                .filter(resource -> plan.capacity[resource] >= problem.costs.curve[resource].maximum)
                .mapToObj(resource -> new Estimates.Saving(
                        problem.linkId(resource),
                        problem.nodeId(resource),
                        rough(prices.resourceValue[resource] - problem.costs.price[resource])))
                .filter(room -> room.saving() > 0)
                .sorted(Comparator.comparingDouble(room -> -room.saving()))
                .toList();
        return new Estimates(byConnection(connection -> rough(prices.cheapestInPool(connection))), full);
    }

    private List<UnitPrice> byConnection(ToDoubleFunction<Connection> price) {
        return demands.connections.stream()
                .map(connection -> new UnitPrice(connection.id, price.applyAsDouble(connection)))
                .toList();
    }

    private double rough(double value) {
        return value < 1e-3 * problem.costs.scale ? 0 : new BigDecimal(value, ESTIMATED_DIGITS).doubleValue();
    }
}
