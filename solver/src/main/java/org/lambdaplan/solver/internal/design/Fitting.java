package org.lambdaplan.solver.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.solver.internal.fit.Capacities;
import org.lambdaplan.solver.internal.fit.CapacitySearch;
import org.lambdaplan.solver.internal.fit.Cover;
import org.lambdaplan.solver.internal.fit.Extension;
import org.lambdaplan.solver.internal.fit.Likeness;
import org.lambdaplan.solver.internal.fit.Router;
import org.lambdaplan.solver.internal.fit.WholeRouting;
import org.lambdaplan.solver.internal.joint.JointMaster;
import org.lambdaplan.solver.internal.joint.JointRelaxation;
import org.lambdaplan.solver.internal.problem.Costs;
import org.lambdaplan.solver.internal.problem.Deadline;
import org.lambdaplan.solver.internal.problem.Destination;
import org.lambdaplan.solver.internal.problem.RoutePair;
import org.lambdaplan.solver.internal.problem.Snapshots;
import org.lambdaplan.solver.internal.whole.Assignment;

/**
 * Turns purchases into whole plans. The search works on a core, which is a routing for each of the hardest snapshots, and
 * the others are then covered within what the core needs. All its routings tie a source to the same site.
 */
final class Fitting {
    /** The router's patience with one snapshot. */
    static final int THOROUGH = 300;

    static final int HASTY = 40;

    private final Task task;
    private final Costs costs;
    private final Snapshots snapshots;
    private final Router router;
    private final Extension extension;
    private final int[] maxima;
    private final int patience;

    /** A tied source goes where {@code flows} take most of it. */
    Fitting(Task task, Map<RoutePair, Double> flows) {
        this(task, flows, THOROUGH);
    }

    private Fitting(Task task, Map<RoutePair, Double> flows, int patience) {
        this.patience = patience;
        this.task = task;
        costs = task.problem().costs;
        snapshots = task.snapshots();
        Map<RoutePair, Double> all = JointRelaxation.completed(flows, task.firstFlows());
        Map<Destination, Double> taken = new HashMap<>();
        all.forEach((route, flow) -> taken.merge(route.destination, flow, Double::sum));
        List<RoutePair> routes = all.keySet().stream()
                .sorted(Comparator.<RoutePair>comparingDouble(route -> -taken.getOrDefault(route.destination, 0.0))
                        .thenComparingDouble(route -> -all.getOrDefault(route, 0.0)))
                .toList();
        router = new Router(task.problem(), snapshots.width(), routes, task.random());
        extension = new Extension(router);
        maxima = Capacities.maxima(costs);
    }

    static Fitting of(Task task, JointMaster master, int patience) {
        Map<RoutePair, Double> flows = new LinkedHashMap<>();
        master.moments()
                .forEach(moment -> moment.flows().forEach((route, flow) -> flows.merge(route, flow, Double::sum)));
        return new Fitting(task, flows, patience);
    }

    /** The master's flows, rounded and fitted in about what it buys. Empty where a snapshot would not keep to the maxima. */
    Map<Integer, WholeRouting> round(JointMaster master) {
        Map<Integer, Map<RoutePair, Integer>> starts = new LinkedHashMap<>();
        master.moments()
                .forEach(moment -> starts.put(
                        moment.snapshot, Assignment.split(moment.pool, moment.demands, column -> column.flow)));
        return fit(starts, master.roundedLimits());
    }

    /** A core from these starts, by snapshot, within the limits or what must be bought beyond them. */
    Map<Integer, WholeRouting> fit(Map<Integer, Map<RoutePair, Integer>> starts, int[] wanted) {
        int[] limit = Capacities.paidFor(costs, wanted);
        Map<Integer, WholeRouting> core = new LinkedHashMap<>();
        for (Map.Entry<Integer, Map<RoutePair, Integer>> start : starts.entrySet()) {
            WholeRouting routing = buyFor(start.getKey(), router.routing(start.getValue()), limit);
            if (routing == null) {
                return Map.of();
            }
            core.put(start.getKey(), routing);
        }
        return core;
    }

    /** A plan's own routes, for these snapshots alone. */
    Map<Integer, WholeRouting> coreOf(JointPlan plan, Collection<Integer> hard) {
        Map<Integer, Map<RoutePair, Integer>> starts = new LinkedHashMap<>();
        hard.forEach(snapshot ->
                starts.put(snapshot, plan.routings.get(plan.servedBy[snapshot]).units()));
        return fit(starts, plan.capacity);
    }

    double cost(Map<Integer, WholeRouting> core) {
        return core.isEmpty() ? Double.POSITIVE_INFINITY : Capacities.cost(costs, need(core));
    }

    /** A core that costs no more, after so many of the router's moves. */
    Map<Integer, WholeRouting> search(Map<Integer, WholeRouting> core, long moves, double goal, Deadline deadline) {
        if (core.isEmpty()) {
            return core;
        }
        List<Integer> hard = List.copyOf(core.keySet());
        List<WholeRouting> found = new CapacitySearch(router, List.copyOf(core.values())).run(moves, goal, deadline);
        Map<Integer, WholeRouting> better = new LinkedHashMap<>();
        IntStream.range(0, hard.size()).forEach(index -> better.put(hard.get(index), found.get(index)));
        return better;
    }

    /** Offers a plan for all snapshots, and returns those that needed more than the core, with their routings. */
    Map<Integer, WholeRouting> complete(Map<Integer, WholeRouting> core) {
        if (core.isEmpty()) {
            return core;
        }
        Cover.Result covered = new Cover(
                        router,
                        snapshots,
                        task.weights(),
                        Capacities.paidFor(costs, need(core)),
                        patience,
                        task.deadline())
                .run(List.copyOf(core.values()), this::buyFor);
        if (covered == null) {
            return Map.of();
        }
        task.incumbent().offer(covered.routings());
        return covered.misfits();
    }

    /** Keeps an earlier plan's routings, and adds what the snapshots need. Null where that fails. */
    Cover.@Nullable Result extend(List<WholeRouting> earlier) {
        Cover cover = new Cover(
                router,
                snapshots,
                task.weights(),
                Capacities.paidFor(costs, WholeRouting.need(earlier, maxima.length)),
                patience,
                task.deadline());
        earlier.forEach(cover::keep);
        return cover.run(earlier, this::buyFor);
    }

    /** An earlier routing, without what this problem no longer allows. */
    WholeRouting routing(Map<RoutePair, Integer> units) {
        return router.routing(units);
    }

    /** The same capacities on fewer routings, where making them all anew from the busiest snapshot's gives fewer. */
    JointPlan regrouped(JointPlan plan, Deadline deadline) {
        Cover.Result again = plan.routings.size() < 3
                ? null
                : new Cover(router, snapshots, task.weights(), plan.capacity, patience, deadline)
                        .run(
                                List.of(plan.routings.get(plan.servedBy[task.busiest()])),
                                (snapshot, start, limit) -> router.fit(
                                        plan.routings.get(plan.servedBy[snapshot]),
                                        snapshots.units[snapshot],
                                        limit,
                                        0));
        return again == null || again.routings().size() > plan.routings.size()
                ? plan
                : new JointPlan(task.problem(), snapshots, again.routings());
    }

    /** The plan's routings, each as like the one before its first use as the capacities allow, and the first like {@code model}. */
    List<WholeRouting> alike(JointPlan plan, Map<RoutePair, Integer> model, Deadline deadline) {
        List<WholeRouting> alike = new ArrayList<>();
        for (int snapshot = 0; snapshot < snapshots.size(); snapshot++) {
            if (plan.servedBy[snapshot] == alike.size()) {
                Map<RoutePair, Integer> before = snapshot == 0
                        ? model
                        : alike.get(plan.servedBy[snapshot - 1]).units();
                WholeRouting routing = plan.routings.get(alike.size());
                alike.add(
                        deadline.passed()
                                ? routing
                                : Likeness.towards(router, routing, before, plan.capacity, deadline));
            }
        }
        return alike;
    }

    private @Nullable WholeRouting buyFor(int snapshot, WholeRouting start, int[] limit) {
        int[] before = limit.clone();
        WholeRouting routing = buy(snapshot, start, limit);
        if (routing != null || task.deadline().passed()) {
            return routing;
        }
        // Only maxima can stop the buying, and a solve of its own either finds the way between them or proves that
        // there is none.
        System.arraycopy(before, 0, limit, 0, limit.length);
        WholeRouting alone = router.routing(task.alone().apply(snapshot).units);
        Arrays.setAll(limit, resource -> Math.max(limit[resource], alone.need[resource]));
        return buy(snapshot, alone, limit);
    }

    private @Nullable WholeRouting buy(int snapshot, WholeRouting start, int[] limit) {
        return extension.fit(
                start, snapshots.units[snapshot], limit, maxima, Double.POSITIVE_INFINITY, patience, task.deadline());
    }

    private int[] need(Map<Integer, WholeRouting> core) {
        return WholeRouting.need(core.values(), maxima.length);
    }
}
