package org.lambdaplan.solver.internal.problem;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.lambdaplan.model.network.CapacityModule;

/** A link or site with costs that come in steps: modules, or a link's opening. They depend on its fullest resource. Thread-safe. */
public final class Asset {
    /** Among kinds of nearly one price a unit, trying every mix would take long and save next to nothing. */
    private static final int MOST_MIXES = 20_000;

    /** The resources that share its modules. */
    public final int[] carriers;
    /** Paid once it carries anything. */
    public final double opening;

    public final List<CapacityModule> modules;
    /** The kinds of which more can be bought, the cheapest for each unit first. */
    public final List<CapacityModule> offers;
    /** The capacity that needs no module bought. */
    public final int freeRoom;
    /** The capacity with every module bought that can be. */
    public final int most;

    /** By the room that each gives. */
    private final NavigableMap<Long, Order> orders = new ConcurrentSkipListMap<>();

    /** The cheapest modules for any capacity from {@code need} to {@code room}. */
    private static final class Order {
        int[] counts = {};
        double cost = Double.POSITIVE_INFINITY;
        long need;
        long room;
        int mixes;
    }

    Asset(int[] carriers, double opening, List<CapacityModule> modules) {
        this.carriers = carriers;
        this.opening = opening;
        this.modules = modules;
        offers = modules.stream()
                .filter(module -> forSale(module) > 0)
                .sorted(Comparator.comparingDouble(Asset::unitPrice))
                .toList();
        freeRoom = modules.isEmpty() ? CostCurve.UNLIMITED : capped(CapacityModule.installedRoom(modules));
        most = capped(freeRoom
                + offers.stream()
                        .mapToLong(module -> capped((long) module.size() * forSale(module)))
                        .sum());
    }

    /** How many more can be bought. */
    public static int forSale(CapacityModule module) {
        return module.max() == null ? CostCurve.UNLIMITED : module.max() - module.installed();
    }

    /** The least that room for one more unit can cost. */
    public double unitPrice() {
        return offers.isEmpty() ? 0 : unitPrice(offers.get(0));
    }

    /** The capacity of its fullest resource. */
    public double need(double[] capacities) {
        return Math.max(capacities[carriers[0]], capacities[carriers[carriers.length - 1]]);
    }

    /** Beyond {@link #most}, the cost of that. */
    public double cost(int need) {
        if (need <= freeRoom || offers.isEmpty()) {
            return need == 0 ? 0 : opening;
        }
        if (offers.size() == 1) {
            return opening + offers.get(0).cost() * count(Math.min(need, most) - freeRoom, 0);
        }
        return opening + order(need).cost;
    }

    /** By offer: how many to buy. */
    public int[] counts(int need) {
        return need <= freeRoom || offers.isEmpty()
                ? new int[offers.size()]
                : order(need).counts.clone();
    }

    /** The greatest capacity that costs no more than this one. */
    public int room(int need) {
        return mostFor(cost(need), need, most);
    }

    /** The greatest capacity that costs less than this one, or -1. */
    public int stepBelow(int need) {
        return cost(need) == 0 ? -1 : mostFor(cost(need) * (1 - 1e-9), 0, need);
    }

    private int mostFor(double budget, int least, int limit) {
        long low = least;
        long stride = 1;
        // Strides double until one is too dear, and then halve.
        for (boolean growing = true; stride > 0; stride = growing ? 2 * stride : stride / 2) {
            if (low + stride <= limit && cost((int) (low + stride)) <= budget) {
                low += stride;
            } else {
                growing = false;
            }
        }
        return (int) low;
    }

    private Order order(int capacity) {
        long need = Math.min(capacity, most) - (long) freeRoom;
        Map.Entry<Long, Order> known = orders.ceilingEntry(need);
        if (known != null && known.getValue().need <= need) {
            return known.getValue();
        }
        Order best = new Order();
        best.need = need;
        mix(best, new int[offers.size()], 0, need, 0);
        orders.put(best.room, best);
        return best;
    }

    /** Branch and bound over how many of each kind to take. */
    private void mix(Order best, int[] counts, int kind, long missing, double cost) {
        if (missing <= 0) {
            if (cost < best.cost * (1 - Tolerances.SAME_COST)) {
                best.counts = counts.clone();
                best.cost = cost;
                best.room = best.need - missing;
            }
            return;
        }
        if (kind == counts.length) {
            return;
        }
        CapacityModule module = offers.get(kind);
        double nextPrice = kind + 1 < counts.length ? unitPrice(offers.get(kind + 1)) : Double.POSITIVE_INFINITY;
        for (int count = count(missing, kind); count >= 0 && best.mixes++ < MOST_MIXES; count--) {
            long left = missing - (long) count * module.size();
            double paid = cost + count * module.cost();
            if (left > 0 && paid + left * nextPrice >= best.cost) {
                break;
            }
            counts[kind] = count;
            mix(best, counts, kind + 1, left, paid);
        }
        counts[kind] = 0;
    }

    private int count(long missing, int kind) {
        CapacityModule module = offers.get(kind);
        return (int) Math.min(forSale(module), (missing + module.size() - 1) / module.size());
    }

    private static double unitPrice(CapacityModule module) {
        return module.cost() / module.size();
    }

    private static int capped(long capacity) {
        return (int) Math.min(CostCurve.UNLIMITED, capacity);
    }
}
