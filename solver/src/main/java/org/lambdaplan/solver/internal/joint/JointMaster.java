package org.lambdaplan.solver.internal.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lambdaplan.solver.internal.pricing.Prices;
import org.lambdaplan.solver.internal.pricing.PricingRound;
import org.lambdaplan.solver.internal.problem.Connection;
import org.lambdaplan.solver.internal.problem.Deadline;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.problem.RoutePair;
import org.lambdaplan.solver.internal.problem.Snapshots;
import org.lambdaplan.solver.internal.problem.Tolerances;
import org.lambdaplan.solver.internal.routes.RoutePool;

/** Column generation for some snapshots that share their purchases, by the method of multipliers. */
public final class JointMaster {
    private static final int SWEEPS_PER_ROUND = 8;
    private static final double FIRST_STEP = 0.5;
    private static final double QUICK_SHARE = 0.02;

    /** The prices of any one round have gaps that some route slips through, so bounds come from a moving average. */
    private static final double NEWEST_SHARE = 0.3;

    private static final long MOST_EFFORT = 1 << 20;

    public final Problem problem;
    public final Snapshots snapshots;
    public final Purchases purchases;

    private final boolean withCrossings;
    private final Buyer buyer;
    private final List<Moment> moments = new ArrayList<>();
    private double step = FIRST_STEP;
    private long effort = 1;

    public JointMaster(Problem problem, Snapshots snapshots, Purchases purchases, boolean withCrossings) {
        this.problem = problem;
        this.snapshots = snapshots;
        this.purchases = purchases;
        this.withCrossings = withCrossings;
        buyer = new Buyer(purchases);
    }

    public List<Moment> moments() {
        return Collections.unmodifiableList(moments);
    }

    public Moment moment(int snapshot) {
        return moments.stream()
                .filter(moment -> moment.snapshot == snapshot)
                .findFirst()
                .orElseThrow();
    }

    /** By resource: the whole capacity nearest to what is bought and used, and within the modules that are nearest to whole. */
    public int[] roundedLimits() {
        double[] used = new double[problem.resources];
        for (Moment moment : moments) {
            double[] own = moment.pool.flowCapacities();
            Arrays.setAll(used, resource -> Math.max(used[resource], own[resource]));
        }
        int[] limit = new int[used.length];
        Arrays.setAll(limit, resource -> (int) Math.min(
                purchases.roundedRoom(problem.costs.assetOf[resource]),
                Math.rint(Math.min(used[resource], purchases.limit(resource)))));
        return limit;
    }

    public boolean has(int snapshot) {
        return moments.stream().anyMatch(moment -> moment.snapshot == snapshot);
    }

    /** {@code flows} give each of the snapshot's connections a route, and only their proportions count. */
    public void add(int snapshot, Map<RoutePair, Double> flows) {
        Moment moment = new Moment(
                snapshot, snapshots.demands(snapshot), new RoutePool(problem, withCrossings), purchases, flows);
        if (moments.isEmpty()) {
            double[] needed = moment.pool.flowCapacities();
            for (int resource = 0; resource < needed.length; resource++) {
                moment.capacity.setMultiplier(resource, needed[resource] > 0 ? problem.costs.price[resource] : 0);
            }
            purchases.startAt(needed);
        }
        moments.add(moment);
    }

    /** Takes out the snapshots that have borne no value for so many rounds. */
    public void dropIdle(int rounds) {
        if (moments.stream().anyMatch(moment -> moment.idle < rounds)) {
            moments.removeIf(moment -> moment.idle >= rounds);
        }
    }

    /** Takes smaller steps from now on, which ends oscillation. */
    public void damp() {
        step /= 2;
        moments.forEach(moment -> moment.master.damp());
    }

    /** Lets the exact searches run longer, for where their being cut short holds the bound down. */
    public void searchLonger() {
        effort = Math.min(MOST_EFFORT, 2 * effort);
    }

    /** Moves flows and purchases on the routes at hand. */
    void improve() {
        each(Moment::begin);
        for (int sweep = 0; sweep < SWEEPS_PER_ROUND; sweep++) {
            each(moment -> moment.master.sweep());
            buyer.sweep(moments, step);
        }
        each(moment -> moment.endRound(NEWEST_SHARE));
        purchases.rows.forEach(row -> row.average += NEWEST_SHARE * (row.multiplier - row.average));
    }

    /** So many rounds, each with a quick search for routes that proves nothing. */
    public void explore(int rounds, Deadline deadline) {
        for (int round = 0; round < rounds && !deadline.passed(); round++) {
            improve();
            addLikelyRoutes(deadline);
        }
    }

    private void addLikelyRoutes(Deadline deadline) {
        price(buyer.duals(moments, false), (moment, prices) -> {
            List<Connection> connections = moment.demands.connections;
            PricingRound.addLikelyRoutes(
                    prices,
                    connections,
                    Math.max(10, (long) (QUICK_SHARE * PricingRound.shortBudget(connections))),
                    null,
                    deadline);
            return Stream.empty();
        });
    }

    /** Prices every connection of every snapshot, and adds the routes found. The bound holds within the purchases' present bounds. */
    public JointProof prove(Deadline deadline) {
        Buyer.Duals duals = buyer.duals(moments, true);
        List<JointProof.Part> parts = price(duals, (moment, prices) -> {
            List<Connection> connections = moment.demands.connections;
            PricingRound round = PricingRound.search(
                    prices, connections, Tolerances.PRICE, effort * PricingRound.shortBudget(connections), deadline);
            round.addRoutes();
            double[] least = round.leastPrices(snapshots.width());
            return Stream.of(
                    new JointProof.Part(moment.snapshot, round, least, snapshots.worth(moment.snapshot, least)));
        });

        return new JointProof(parts, duals.constant());
    }

    /** What the bound would be if no route outside the pools were cheaper. */
    public double boundWithinPools() {
        Buyer.Duals duals = buyer.duals(moments, true);
        return duals.constant()
                + price(
                                duals,
                                (moment, prices) -> moment.demands.connections.stream()
                                        .map(connection ->
                                                moment.demands.of(connection) * prices.cheapestInPool(connection)))
                        .stream()
                        .mapToDouble(worth -> worth)
                        .sum();
    }

    private <T> List<T> price(Buyer.Duals duals, BiFunction<Moment, Prices, Stream<T>> pricing) {
        return IntStream.range(0, moments.size())
                .parallel()
                .mapToObj(index -> {
                    Moment moment = moments.get(index);
                    double[] values = duals.values().get(index);
                    boolean bearsValue = Arrays.stream(values).anyMatch(value -> value > 0);
                    moment.idle = bearsValue ? 0 : moment.idle + 1;
                    return bearsValue
                            ? pricing.apply(moment, moment.prices(values, duals.averaged()))
                                    .toList()
                            : List.<T>of();
                })
                .toList()
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    private void each(Consumer<Moment> action) {
        (moments.size() > 3 ? moments.parallelStream() : moments.stream()).forEach(action);
    }
}
