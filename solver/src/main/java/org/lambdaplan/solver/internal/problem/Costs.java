package org.lambdaplan.solver.internal.problem;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.network.CapacityModule;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Node;
import org.lambdaplan.model.settings.Rules;

/** The {@link CostCurve} of each resource, and what holds for their sum. */
public final class Costs {
    /** Only to find a typical price where nothing but links' openings has one. */
    private static final double UNITS_ON_A_NEW_LINK = 50;

    /** By resource. Under duplex both fibres have the link's whole curve, and only the first gets any load. */
    public final CostCurve[] curve;
    /** By resource: the price of a unit that is bought. */
    public final double[] price;
    /** For each unit of capacity beyond a maximum. */
    public final double penalty;
    /** The sites' opening costs. */
    public final double fixed;
    /** A typical price, by which tolerances and step sizes are scaled. */
    public final double scale;

    /** The links and sites whose costs come in steps. None, until {@link #withSteps()} counts those. */
    public final List<Asset> assets;
    /** By carrier: its asset, or null. */
    public final @Nullable Asset[] assetOf;

    private final List<Asset> uncounted;
    private final double step;

    private Costs(CostCurve[] curve, double penalty, double fixed, List<Asset> assets, List<Asset> uncounted) {
        this.curve = curve;
        this.penalty = penalty;
        this.fixed = fixed;
        this.assets = assets;
        this.uncounted = uncounted;
        price = Arrays.stream(curve).mapToDouble(one -> one.price).toArray();
        assetOf = new Asset[curve.length];
        for (Asset asset : assets) {
            for (int resource : asset.carriers) {
                assetOf[resource] = asset;
                price[resource] += asset.unitPrice() / asset.carriers.length;
            }
        }
        double[] positive =
                Arrays.stream(price).filter(value -> value > 0).sorted().toArray();
        double anyOpening = assets.stream()
                .mapToDouble(asset -> asset.opening / UNITS_ON_A_NEW_LINK)
                .filter(value -> value > 0)
                .average()
                .orElse(1);
        scale = positive.length == 0 ? anyOpening : positive[positive.length / 2];
        step = commonDivisor(
                DoubleStream.concat(Arrays.stream(curve).flatMapToDouble(CostCurve::prices), stepPrices(assets))
                        .filter(value -> value > 0)
                        .toArray());
    }

    /** {@code sites} are nodes. Modules count only as maxima, and links as open. */
    public static Costs of(Topology topology, int[] sites, Rules rules) {
        List<Node> nodes =
                Arrays.stream(sites).mapToObj(topology.network.nodes()::get).toList();
        double[] price = DoubleStream.concat(
                        IntStream.range(0, topology.fibres).mapToDouble(fibre -> fibrePrice(topology, fibre, rules)),
                        nodes.stream()
                                .mapToDouble(node -> Objects.requireNonNullElse(node.serverCost(), rules.alpha())))
                .toArray();
        // Dearer than moving a unit to any other route.
        double penalty = 2 * Math.ceil(Arrays.stream(price).sum()) + 1;
        CostCurve[] curves = new CostCurve[price.length + 1];
        List<Asset> assets = new ArrayList<>();
        boolean duplex = rules.duplex();
        for (int fibre = 0; fibre < topology.fibres; fibre += 2) {
            Link link = topology.link(fibre);
            int most = maximum(
                    link.max(),
                    duplex ? new int[] {fibre} : new int[] {fibre, fibre + 1},
                    link.openingCost(),
                    rules.modules(link, topology.km[fibre]),
                    assets);
            int forth = link.installedFrom(link.a());
            int back = link.installedFrom(link.b());
            curves[fibre] =
                    new CostCurve(price[fibre], duplex ? new int[] {forth, back} : new int[] {forth}, most, penalty);
            curves[fibre + 1] = duplex ? curves[fibre] : new CostCurve(price[fibre], new int[] {back}, most, penalty);
        }
        for (int site = topology.fibres; site < price.length; site++) {
            Node node = nodes.get(site - topology.fibres);
            int most = maximum(node.maxServers(), new int[] {site}, null, rules.modules(node), assets);
            curves[site] = new CostCurve(
                    price[site], new int[] {Objects.requireNonNullElse(node.installedServers(), 0)}, most, penalty);
        }
        curves[price.length] = new CostCurve(0, new int[] {0}, CostCurve.UNLIMITED, penalty);
        double fixed = nodes.stream()
                .mapToDouble(node -> Objects.requireNonNullElse(node.openingCost(), 0.0))
                .sum();
        return new Costs(curves, penalty, fixed, List.of(), assets);
    }

    /** Whether {@link #withSteps()} would add anything. */
    public boolean leavesOutSteps() {
        return !uncounted.isEmpty();
    }

    /** The true costs, in which {@link #price} includes a unit's share of the cheapest module. */
    Costs withSteps() {
        return new Costs(curve, penalty, fixed, uncounted, List.of());
    }

    /** An estimate of the true costs without steps: each unit bears its share of the cheapest module, and links are open. */
    Costs spread(IntUnaryOperator carrier) {
        double[] shares = withSteps().price;
        CostCurve[] dearer = new CostCurve[curve.length];
        Arrays.setAll(dearer, resource -> curve[resource].pricedAt(shares[carrier.applyAsInt(resource)]));
        return new Costs(dearer, penalty, fixed, List.of(), List.of());
    }

    /** The same prices of units, or none if {@code free}, within lower maxima by resource. */
    Costs within(int[] maxima, boolean free, IntUnaryOperator carrier) {
        CostCurve[] capped = new CostCurve[curve.length];
        Arrays.setAll(capped, resource -> curve[resource].within(maxima[carrier.applyAsInt(resource)], free));
        return new Costs(capped, penalty, fixed, List.of(), List.of());
    }

    /** Counts nothing but capacity beyond the maxima: a positive bound then proves that no plan exists. */
    Costs overflowOnly() {
        return new Costs(
                Arrays.stream(curve).map(CostCurve::overflowOnly).toArray(CostCurve[]::new),
                1,
                0,
                List.of(),
                List.of());
    }

    /** A plan's cost, from its capacities by resource. */
    public double of(double[] capacities) {
        double cost = fixed;
        for (int resource = 0; resource < capacities.length; resource++) {
            cost += curve[resource].of(capacities[resource]);
        }
        for (Asset asset : assets) {
            cost += asset.cost((int) Math.ceil(asset.need(capacities) - Tolerances.LIBRARY));
        }
        return cost;
    }

    /** Whole plans' costs differ by multiples of this; zero where the prices have no useful common divisor. */
    public double step() {
        return step;
    }

    /** Raises a bound on fractional plans to the next cost that a whole plan can have. */
    public double roundUp(double bound) {
        // A sum of doubles may end a trace above a step that it should meet.
        double safe = Math.max(0, bound - fixed - 1e-9 * Math.abs(bound));
        return fixed + (step == 0 ? safe : step * Math.max(0, Math.ceil(safe / step - 1e-6)));
    }

    private static double fibrePrice(Topology topology, int fibre, Rules rules) {
        Double own = topology.link(fibre).cost();
        Double perKm = rules.costPerKm();
        return perKm == null
                ? Objects.requireNonNullElse(own, 1.0)
                : Objects.requireNonNullElse(own, 0.0) + perKm * topology.km[fibre];
    }

    /** The most that a link or site can hold. Where its costs have steps, it joins {@code assets}. */
    private static int maximum(
            @Nullable Integer own,
            int[] carriers,
            @Nullable Double opening,
            List<CapacityModule> modules,
            List<Asset> assets) {
        int most = Objects.requireNonNullElse(own, CostCurve.UNLIMITED);
        if (modules.isEmpty() && (opening == null || opening == 0)) {
            return most;
        }
        Asset asset = new Asset(carriers, Objects.requireNonNullElse(opening, 0.0), modules);
        assets.add(asset);
        return Math.min(most, asset.most);
    }

    private static DoubleStream stepPrices(List<Asset> assets) {
        return assets.stream()
                .flatMapToDouble(asset -> DoubleStream.concat(
                        DoubleStream.of(asset.opening), asset.offers.stream().mapToDouble(CapacityModule::cost)));
    }

    private static double commonDivisor(double[] prices) {
        int decimals = 4;
        BigInteger divisor = BigInteger.ZERO;
        for (double value : Arrays.stream(prices).distinct().toArray()) {
            BigDecimal scaled =
                    BigDecimal.valueOf(value).movePointRight(decimals).stripTrailingZeros();
            if (scaled.scale() > 0) {
                return 0;
            }
            divisor = divisor.gcd(scaled.toBigInteger());
        }
        return prices.length == 0
                ? 1
                : new BigDecimal(divisor).movePointLeft(decimals).doubleValue();
    }
}
