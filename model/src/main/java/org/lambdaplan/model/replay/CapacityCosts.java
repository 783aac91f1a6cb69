package org.lambdaplan.model.replay;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lambdaplan.model.network.CapacityModule;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Plan;

/**
 * The side of a certificate's bound that no route changes: which values the prices of capacity allow, and what buying
 * it at those values could gain. Modules count as if fractions of one could be bought, and links as open. Link {@code l}
 * has the fibres {@code 2l} from its end a and {@code 2l + 1} from its end b, and the sites follow. See docs/mathematics.md.
 */
final class CapacityCosts {
    final List<Resource> resources = new ArrayList<>();

    private final Tariff tariff;
    private final double opening;
    private final int fibres;
    private final boolean duplex;

    CapacityCosts(Network network, Plan plan) {
        tariff = new Tariff(network, plan.rules());
        opening = tariff.opening(plan.sites());
        for (Link link : network.links()) {
            resources.add(Resource.fibre(link.id(), link.a()));
            resources.add(Resource.fibre(link.id(), link.b()));
        }
        fibres = resources.size();
        duplex = plan.rules().duplex();
        plan.sites().forEach(site -> resources.add(Resource.site(site)));
    }

    /** The resources that always carry the same load as this one, itself included. They have one value. */
    List<Integer> together(int resource) {
        return duplex && resource < fibres ? List.of(resource & ~1, resource | 1) : List.of(resource);
    }

    /** A value below the first unit's price gains nothing. */
    double leastValue(int resource) {
        return priceAbove(resource, 0);
    }

    /** By resource: the values, cut back until buying without end would gain nothing. */
    double[] feasible(double[] stated) {
        double[] value = stated.clone();
        for (List<Integer> asset : assets()) {
            double excess = asset.stream()
                    .mapToDouble(resource -> aboveFullPrice(resource, stated))
                    .sum();
            double allowed = priceOfEndlessRoom(resources.get(asset.get(0)));
            for (int resource : excess > allowed ? asset : List.<Integer>of()) {
                double cut = aboveFullPrice(resource, stated) * (1 - allowed / excess);
                double least = Math.min(stated[resource], priceAbove(resource, Integer.MAX_VALUE));
                together(resource).forEach(fibre -> value[fibre] = allowed == 0 ? least : stated[resource] - cut);
            }
        }
        return value;
    }

    /** The sites' opening costs, less each cost's conjugate at its feasible value. */
    double constant(double[] value) {
        double constant = opening;
        for (List<Integer> asset : assets()) {
            constant -= conjugate(asset, value);
        }
        return constant;
    }

    /** Whether anything is bought in steps, so that a bound may rest on more than prices. */
    boolean hasSteps() {
        return stepPrices().findAny().isPresent();
    }

    /** The least cost at or above a bound that whole purchases can add up to. */
    double nextWholeCost(double bound) {
        Stream<Double> ofUnits = IntStream.range(0, resources.size())
                .boxed()
                .flatMap(resource -> kinks(resource).mapToObj(kink -> priceAbove(resource, kink)));
        List<BigDecimal> prices = Stream.concat(ofUnits, stepPrices())
                .distinct()
                .map(BigDecimal::valueOf)
                .toList();
        int decimals = prices.stream().mapToInt(BigDecimal::scale).max().orElse(0);
        BigInteger divisor = prices.stream()
                .map(price -> price.movePointRight(decimals).toBigIntegerExact())
                .reduce(BigInteger.ZERO, BigInteger::gcd);
        double step = new BigDecimal(divisor, decimals).doubleValue();
        double purchases = Math.max(0, bound - opening);
        // The bound is a sum of doubles, which may end a trace above a step that it should meet.
        return opening + (step == 0 ? 0 : Math.max(purchases, step * Math.ceil(purchases / step * (1 - 1e-12) - 1e-9)));
    }

    private Stream<Double> stepPrices() {
        return resources.stream()
                .flatMap(resource -> Stream.concat(
                        tariff.modules(resource).stream().map(CapacityModule::cost),
                        Stream.ofNullable(resource.link())
                                .map(tariff::linkOpening)
                                .filter(cost -> cost > 0)));
    }

    /** For each link and site, the resources with a value of their own, which share its modules. */
    private List<List<Integer>> assets() {
        return IntStream.range(0, resources.size())
                .filter(resource -> resource >= fibres || resource % 2 == 0)
                .mapToObj(first -> first < fibres && !duplex ? List.of(first, first + 1) : List.of(first))
                .toList();
    }

    private double aboveFullPrice(int resource, double[] value) {
        return Math.max(0, value[resource] - priceAbove(resource, Integer.MAX_VALUE));
    }

    /** For each unit. Infinite where a maximum ends the buying. */
    private double priceOfEndlessRoom(Resource resource) {
        List<CapacityModule> modules = tariff.modules(resource);
        if (tariff.maximum(resource) != null) {
            return Double.POSITIVE_INFINITY;
        }
        return modules.isEmpty()
                ? 0
                : modules.stream()
                        .filter(module -> module.max() == null)
                        .mapToDouble(module -> module.cost() / module.size())
                        .min()
                        .orElse(Double.POSITIVE_INFINITY);
    }

    /** The most that value times capacity can exceed the cost, which it does where some price changes. */
    private double conjugate(List<Integer> asset, double[] value) {
        Resource first = resources.get(asset.get(0));
        List<CapacityModule> modules = tariff.modules(first).stream()
                .sorted(Comparator.comparingDouble(module -> module.cost() / module.size()))
                .toList();
        NavigableSet<Double> kinks = new TreeSet<>();
        asset.forEach(resource -> kinks(resource).forEach(kink -> kinks.add((double) kink)));
        double room = (double) CapacityModule.installedRoom(modules);
        kinks.add(room);
        for (CapacityModule module : modules) {
            room += roomToBuy(module);
            kinks.add(room);
        }
        Integer maximum = tariff.maximum(first);
        double most = Math.min(
                modules.isEmpty() ? Double.POSITIVE_INFINITY : room,
                maximum == null ? Double.POSITIVE_INFINITY : maximum);
        kinks.add(most);
        kinks.removeIf(kink -> kink > most || kink.isInfinite());
        double best = 0;
        double[] gain = new double[asset.size()];
        for (double capacity : kinks) {
            Arrays.setAll(
                    gain,
                    index -> Math.max(
                            gain[index], value[asset.get(index)] * capacity - cost(asset.get(index), capacity)));
            best = Math.max(best, Arrays.stream(gain).sum() - costOfRoom(modules, capacity));
        }
        return best;
    }

    /** The modules come cheapest first. */
    private static double costOfRoom(List<CapacityModule> modules, double capacity) {
        double missing = Math.max(0, capacity - CapacityModule.installedRoom(modules));
        double cost = 0;
        for (CapacityModule module : modules) {
            double taken = Math.min(missing, roomToBuy(module));
            cost += taken * module.cost() / module.size();
            missing -= taken;
        }
        return cost;
    }

    private static double roomToBuy(CapacityModule module) {
        return module.max() == null
                ? Double.POSITIVE_INFINITY
                : (double) module.size() * (module.max() - module.installed());
    }

    private double cost(int resource, double capacity) {
        return together(resource).stream()
                .map(resources::get)
                .mapToDouble(one -> tariff.price(one) * Math.max(0, capacity - tariff.installed(one)))
                .sum();
    }

    /** The capacities at which the price of a unit changes. */
    private IntStream kinks(int resource) {
        return IntStream.concat(
                IntStream.of(0), together(resource).stream().map(resources::get).mapToInt(tariff::installed));
    }

    private double priceAbove(int resource, int capacity) {
        return together(resource).stream()
                .map(resources::get)
                .filter(one -> tariff.installed(one) <= capacity)
                .map(tariff::price)
                .reduce(0.0, Double::sum);
    }
}
