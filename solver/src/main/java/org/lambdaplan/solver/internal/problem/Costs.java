package org.lambdaplan.solver.internal.problem;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Node;
import org.lambdaplan.model.settings.Rules;

/**
 * What capacity costs on each resource: nothing up to what is installed, then its price, and beyond its maximum a
 * penalty as well. With the maxima soft, every set of routes has a cost, and a bound on it also bounds the valid plans.
 */
public final class Costs {
    public static final int UNLIMITED = Integer.MAX_VALUE;

    public final double[] price;
    public final int[] installed;
    public final int[] maximum;
    /** For each unit of capacity beyond a maximum. */
    public final double penalty;
    /** The sites' opening costs. */
    public final double fixed;
    /** A typical price, by which tolerances and step sizes are scaled. */
    public final double scale;

    private final double step;

    private Costs(double[] price, int[] installed, int[] maximum, double penalty, double fixed) {
        this.price = price;
        this.installed = installed;
        this.maximum = maximum;
        this.penalty = penalty;
        this.fixed = fixed;
        double[] positive =
                Arrays.stream(price).filter(value -> value > 0).sorted().toArray();
        scale = positive.length == 0 ? 1 : positive[positive.length / 2];
        step = commonDivisor(positive);
    }

    public static Costs of(Topology topology, int[] sites, Rules rules) {
        int resources = topology.fibres + sites.length;
        double[] price = new double[resources];
        int[] installed = new int[resources];
        int[] maximum = new int[resources];
        Double perKm = rules.costPerKm();
        for (int fibre = 0; fibre < topology.fibres; fibre++) {
            Link link = topology.link(fibre);
            price[fibre] = perKm == null
                    ? Objects.requireNonNullElse(link.cost(), 1.0)
                    : Objects.requireNonNullElse(link.cost(), 0.0) + perKm * topology.km[fibre];
            installed[fibre] = link.installedFrom(topology.nodeId(topology.tail(fibre)));
            maximum[fibre] = Objects.requireNonNullElse(link.max(), UNLIMITED);
        }
        double fixed = 0;
        for (int resource = topology.fibres; resource < resources; resource++) {
            Node node = topology.network.nodes().get(sites[resource - topology.fibres]);
            price[resource] = Objects.requireNonNullElse(node.serverCost(), rules.alpha());
            installed[resource] = Objects.requireNonNullElse(node.installedServers(), 0);
            maximum[resource] = Objects.requireNonNullElse(node.maxServers(), UNLIMITED);
            fixed += Objects.requireNonNullElse(node.openingCost(), 0.0);
        }
        // Dearer than moving a unit to any other route.
        double penalty = 2 * Math.ceil(Arrays.stream(price).sum()) + 1;
        return new Costs(price, installed, maximum, penalty, fixed);
    }

    /** Counts nothing but capacity beyond the maxima: a positive bound then proves that no plan exists. */
    Costs overflowOnly() {
        return new Costs(new double[price.length], new int[price.length], maximum, 1, 0);
    }

    /** Whether each unit of capacity simply costs the price. */
    public boolean isLinear(int resource) {
        return installed[resource] == 0 && maximum[resource] == UNLIMITED;
    }

    public double of(int resource, double capacity) {
        return price[resource] * Math.max(0, capacity - installed[resource]) + penalty * overflow(resource, capacity);
    }

    /** A whole plan's cost, from its capacities by resource. */
    public double of(double[] capacities) {
        double cost = fixed;
        for (int resource = 0; resource < capacities.length; resource++) {
            cost += of(resource, capacities[resource]);
        }
        return cost;
    }

    public double overflow(int resource, double capacity) {
        return Math.max(0, capacity - maximum[resource]);
    }

    /** The most that a unit of capacity can be worth. */
    public double highestValue(int resource) {
        return price[resource] + (maximum[resource] == UNLIMITED ? 0 : penalty);
    }

    /** The most that an owner could gain by renting out capacity at {@code value} a unit: the cost's conjugate. */
    public double rent(int resource, double value) {
        double beyondPrice = maximum[resource] == UNLIMITED ? 0 : Math.max(0, value - price[resource]);
        return Math.min(value, price[resource]) * installed[resource] + beyondPrice * maximum[resource];
    }

    /** Whole plans' costs differ by multiples of this; zero where the prices have no useful common divisor. */
    public double step() {
        return step;
    }

    /** Raises a bound on fractional plans to the next cost that a whole plan can have. */
    public double roundUp(double bound) {
        double safe = Math.max(0, bound - fixed - 1e-9 * Math.abs(bound));
        return fixed + (step == 0 ? safe : step * Math.max(0, Math.ceil(safe / step - 1e-6)));
    }

    private static double commonDivisor(double[] sortedPrices) {
        int decimals = 4;
        BigInteger divisor = BigInteger.ZERO;
        for (double value : Arrays.stream(sortedPrices).distinct().toArray()) {
            BigDecimal scaled =
                    BigDecimal.valueOf(value).movePointRight(decimals).stripTrailingZeros();
            if (scaled.scale() > 0) {
                return 0;
            }
            divisor = divisor.gcd(scaled.toBigInteger());
        }
        return sortedPrices.length == 0
                ? 1
                : new BigDecimal(divisor).movePointLeft(decimals).doubleValue();
    }
}
