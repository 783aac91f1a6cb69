package org.lambdaplan.model.replay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.Numbers;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.DemandSeries;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Certificate;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.ResourceValue;
import org.lambdaplan.model.plan.UnitPrice;
import org.lambdaplan.model.settings.Protection;
import org.lambdaplan.model.settings.Reclaim;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.model.settings.Treatment;

/**
 * Proves a plan's lower bound again from its {@link Certificate}, with code that shares nothing with the solver. At the
 * certificate's values, every plan costs at least what its units would pay on their cheapest routes, plus a constant:
 * see docs/mathematics.md. Finding those routes takes exponential time at worst.
 */
public final class BoundVerifier {
    /**
     * How far the proof came.
     *
     * @param bound no plan for the sites costs less; at most the plan's own bound
     * @param complete whether that is all that the certificate says it covers; otherwise the time ran out
     */
    public record Proof(double bound, boolean complete) {}

    private static final long FIRST_STEPS = 2_000;
    private static final int MORE_STEPS = 8;
    /** The replay lets a path be this much longer than its reach. */
    private static final double KM_TOLERANCE = 1e-6;

    private record Least(double price, boolean finished) {}

    /** The units of one connection at one moment, and the price that the certificate claims for them. */
    private static final class Claim {
        final Multipliers prices;
        final ConnectionId connection;
        final int units;
        final double price;
        Least proven = new Least(0, false);

        Claim(Multipliers prices, ConnectionId connection, int units, double price) {
            this.prices = prices;
            this.connection = connection;
            this.units = units;
            this.price = price;
        }
    }

    private final Network network;
    private final Plan plan;
    private final Certificate certificate;
    private final Connectivity connectivity;
    private final FibreGraph graph;
    private final CapacityCosts costs;
    private final Entitlements entitlements;
    private final List<Failure> failures;
    private final List<Connectivity.During> during;
    private final List<Multipliers> moments = new ArrayList<>();
    private final List<Claim> claims = new ArrayList<>();
    private final long endNanos;
    /** Whether {@link ExcessSearch} applies, and is the quicker. */
    private final boolean releasesAll;

    private final Map<List<Object>, Excesses> excesses = new ConcurrentHashMap<>();

    private BoundVerifier(Network given, Plan plan, double seconds) {
        endNanos = System.nanoTime() + (long) (seconds * 1e9);
        Certificate stated = plan.certificate();
        if (stated == null) {
            throw new PlanFault("the plan has no certificate");
        }
        network = ProposedLinks.addTo(given, plan.rules());
        this.plan = plan;
        certificate = stated;
        connectivity = new Connectivity(network);
        graph = new FibreGraph(network, connectivity);
        costs = new CapacityCosts(network, plan);
        entitlements = new Entitlements(network, connectivity, plan.sites(), plan.scenario(), plan.rules());
        failures = Failure.of(network, plan.sites(), plan.scenario());
        during = failures.stream().map(connectivity::during).toList();
        Scenario scenario = plan.scenario();
        releasesAll = plan.rules().reclaim() == Reclaim.ALL
                && scenario.linksFail()
                && (!scenario.sitesFail() || plan.sites().isEmpty());
        if (certificate.uncovered() != 0 && !(certificate.uncovered() > 0 && costs.hasSteps())) {
            throw new PlanFault("the certificate leaves " + Numbers.plain(certificate.uncovered())
                    + " of the lower bound uncovered, which only modules and candidate links allow");
        }
    }

    /**
     * Proves the bound of a plan that {@link Verifier} has passed.
     *
     * @param network the one that the plan was made for
     * @param demand what it carries
     * @param plan with its certificate
     * @param seconds after this long, it gives what it has proven so far
     * @throws PlanFault where the plan has no certificate, or claims more than its certificate proves
     */
    public static Proof verify(Network network, Demand demand, Plan plan, double seconds) {
        BoundVerifier verifier = new BoundVerifier(network, plan, seconds);
        Multipliers prices = verifier.add(
                plan.rules().carried(demand), verifier.certificate.resources(), verifier.certificate.leastPrices());
        prices.limit(resource -> Math.max(prices.value[resource], verifier.costs.leastValue(resource)));
        return verifier.prove();
    }

    /**
     * Proves the bound of a plan for many snapshots that {@link Verifier} has passed. It holds even if each snapshot has a routing of its own.
     *
     * @param network the one that the plan was made for
     * @param series the snapshots, of which those that the plan leaves out do not count
     * @param plan with its certificate
     * @param seconds after this long, it gives what it has proven so far
     * @throws PlanFault where the plan has no certificate, or claims more than its certificate proves
     */
    public static Proof verify(Network network, DemandSeries series, Plan plan, double seconds) {
        BoundVerifier verifier = new BoundVerifier(network, plan, seconds);
        DemandSeries carried = SeriesCheck.carried(series, plan);
        for (Certificate.Moment moment : verifier.certificate.moments()) {
            int snapshot = carried.ids().indexOf(moment.snapshot());
            if (snapshot < 0) {
                throw new PlanFault(
                        "the certificate names snapshot " + moment.snapshot() + ", which the plan need not carry");
            }
            verifier.add(plan.rules().carried(carried.demand(snapshot)), moment.resources(), moment.leastPrices());
        }
        return verifier.prove();
    }

    private Multipliers add(Demand demand, List<ResourceValue> values, List<UnitPrice> leastPrices) {
        Multipliers prices = new Multipliers(network, costs, failures, values);
        Map<ConnectionId, Double> claimed = new HashMap<>();
        leastPrices.forEach(least -> claimed.put(least.connection(), least.price()));
        demand.byConnection()
                .forEach((connection, units) -> claims.add(new Claim(
                        prices, connection, units, claimed.getOrDefault(connection, Double.POSITIVE_INFINITY))));
        moments.add(prices);
        return prices;
    }

    /** Cuts the moments' values back until their sums are feasible, and returns the bound's constant at those. */
    private double makeFeasible() {
        double[] stated = new double[costs.resources.size()];
        moments.forEach(prices -> Arrays.setAll(stated, resource -> stated[resource] + prices.value[resource]));
        double[] feasible = costs.feasible(stated);
        moments.forEach(prices -> prices.limit(resource ->
                stated[resource] == 0 ? 0 : prices.value[resource] / stated[resource] * feasible[resource]));
        return costs.constant(feasible);
    }

    /** Every connection gets a short search before any gets a long one, so that little time already proves much. */
    private Proof prove() {
        double constant = makeFeasible();
        double covered = plan.lowerBound() - certificate.uncovered();
        double bound = bound(constant);
        for (long steps = FIRST_STEPS;
                !reaches(bound, covered) && !isLate();
                steps = Math.min(steps * MORE_STEPS, 1L << 50)) {
            List<Claim> open =
                    claims.stream().filter(claim -> !claim.proven.finished).toList();
            if (open.isEmpty()) {
                throw new PlanFault("the lower bound is " + Numbers.plain(plan.lowerBound())
                        + (certificate.uncovered() == 0
                                ? ""
                                : ", of which " + Numbers.plain(covered) + " is said to be covered")
                        + ", but its certificate proves only " + Numbers.bound(bound));
            }
            long allowed = steps;
            open.parallelStream().filter(claim -> !isLate()).forEach(claim -> {
                Least now = search(claim.prices, claim.connection, claim.price, allowed);
                claim.proven = new Least(Math.max(claim.proven.price, now.price), now.finished);
            });
            bound = bound(constant);
        }
        return reaches(bound, covered) ? new Proof(covered, true) : new Proof(bound, false);
    }

    private double bound(double constant) {
        return costs.nextWholeCost(constant
                + claims.stream()
                        .mapToDouble(claim -> claim.units * claim.proven.price)
                        .sum());
    }

    /** Plans state their bound to eight decimals. */
    private static boolean reaches(double bound, double claimed) {
        return claimed <= bound + 2e-8 + 2e-11 * bound;
    }

    /** The claimed price only tells the search where it may stop. */
    private Least search(Multipliers prices, ConnectionId connection, double claimed, long steps) {
        double least = claimed > 0 ? claimed : 0;
        boolean finished = true;
        for (List<String> ends : entitlements.destinations(connection)) {
            RoutePriceSearch.Terms terms = terms(prices, connection, ends);
            if (releasesAll && terms.protection() == Protection.SHARED) {
                Excesses own = excesses.computeIfAbsent(
                        List.of(prices, ends, connection.target() == null),
                        unused -> new Excesses(graph, prices, terms.endAt()));
                ExcessSearch search = new ExcessSearch(graph, prices, own, terms, allowing(steps));
                least = search.leastPrice(least);
                finished &= search.isFinished();
                continue;
            }
            for (String end : ends) {
                int node = connectivity.position(end);
                RoutePriceSearch search =
                        new RoutePriceSearch(graph, prices, terms, terms.endAt()[node], allowing(steps));
                least = search.leastPrice(node, least);
                finished &= search.isFinished();
            }
        }
        return new Least(least, finished);
    }

    private RoutePriceSearch.Terms terms(Multipliers prices, ConnectionId connection, List<String> ends) {
        int[] endAt = new int[graph.leaving.length];
        Arrays.fill(endAt, FibreGraph.NOWHERE);
        ends.forEach(end -> endAt[connectivity.position(end)] =
                connection.target() == null ? prices.number(Resource.site(end)) : prices.noServer);
        BitSet exposing = new BitSet();
        IntStream.range(0, during.size())
                .filter(failure ->
                        during.get(failure).isSevere() && during.get(failure).cutsOff(connection, ends))
                .forEach(exposing::set);
        Treatment treatment = entitlements.treatment(connection);
        return new RoutePriceSearch.Terms(
                connectivity.position(connection.source()),
                endAt,
                exposing,
                treatment.protection(),
                plan.rules().reclaim(),
                reach(treatment.maxWorkingKm()),
                reach(treatment.maxBackupKm()));
    }

    private BooleanSupplier allowing(long steps) {
        long[] left = {steps};
        return () -> left[0]-- > 0 && !isLate();
    }

    private boolean isLate() {
        return System.nanoTime() - endNanos >= 0;
    }

    private static double reach(@Nullable Double km) {
        return km == null ? Double.POSITIVE_INFINITY : km + KM_TOLERANCE;
    }
}
