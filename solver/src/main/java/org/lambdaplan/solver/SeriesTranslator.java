package org.lambdaplan.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.plan.SeriesSummary;
import org.lambdaplan.solver.internal.design.JointIncumbent;
import org.lambdaplan.solver.internal.design.JointPlan;
import org.lambdaplan.solver.internal.fit.WholeRouting;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.problem.RoutePair;

/** What a plan for many snapshots says of them, in the model's names. */
final class SeriesTranslator {
    private static final int MOST_SIZING = 3;
    /** A snapshot that bears less of a resource's value than this share does not size it. */
    private static final double LEAST_SHARE = 0.05;

    private final JointIncumbent incumbent;
    private final JointPlan plan;
    private final List<String> ids;
    private final List<Map<RoutePair, Integer>> units;
    /** Positions of the routings, that of the busiest snapshot first. */
    private final List<Integer> order;

    private final double[] totals;

    SeriesTranslator(JointIncumbent incumbent, JointPlan plan, List<String> ids) {
        this.incumbent = incumbent;
        this.plan = plan;
        this.ids = ids;
        units = plan.routings.stream().map(WholeRouting::units).toList();
        totals = new double[incumbent.snapshots.width()];
        Arrays.fill(totals, 1);
        int first = plan.servedBy[incumbent.snapshots.dearest(totals)];
        order = IntStream.concat(IntStream.of(first), IntStream.range(0, units.size()))
                .distinct()
                .boxed()
                .toList();
    }

    List<Map<RoutePair, Integer>> routings() {
        return order.stream().map(units::get).toList();
    }

    /** For each of {@link #routings()}, its snapshots. */
    List<List<String>> served() {
        List<List<String>> served = Stream.<List<String>>generate(ArrayList::new)
                .limit(units.size())
                .toList();
        IntStream.range(0, ids.size())
                .forEach(snapshot -> served.get(plan.servedBy[snapshot]).add(ids.get(snapshot)));
        return order.stream().map(served::get).toList();
    }

    SeriesSummary summary(List<String> leftOut, @Nullable Double peaksCost) {
        IntSummaryStatistics moved = IntStream.range(1, ids.size())
                .filter(snapshot -> plan.servedBy[snapshot] != plan.servedBy[snapshot - 1])
                .map(snapshot -> moved(plan.servedBy[snapshot - 1], plan.servedBy[snapshot]))
                .summaryStatistics();
        Problem problem = incumbent.problem;
        List<SeriesSummary.Sizing> sizing = IntStream.range(0, problem.noServer)
                .filter(resource -> plan.capacity[problem.carrier(resource)] > 0)
                .mapToObj(resource -> new SeriesSummary.Sizing(
                        problem.linkId(resource), problem.nodeId(resource), sizing(problem.carrier(resource))))
                .toList();
        return new SeriesSummary(
                ids.size(),
                served().get(0),
                leftOut,
                units.size(),
                (int) moved.getCount(),
                moved.getSum(),
                Math.max(0, moved.getMax()),
                peaksCost == null ? null : PlanTranslator.toDecimal(peaksCost),
                sizing);
    }

    private int moved(int from, int to) {
        int[] before = plan.routings.get(from).carried;
        int[] after = plan.routings.get(to).carried;
        int inBoth = IntStream.range(0, Math.min(before.length, after.length))
                .map(connection -> Math.min(before[connection], after[connection]))
                .sum();
        return inBoth
                - units.get(from).entrySet().stream()
                        .mapToInt(route ->
                                Math.min(route.getValue(), units.get(to).getOrDefault(route.getKey(), 0)))
                        .sum();
    }

    /** Those that bear the resource's value in the bound. Where none does, the busiest snapshot of a routing that fills it. */
    private List<String> sizing(int resource) {
        Map<Integer, Double> borne = new TreeMap<>();
        incumbent
                .proof()
                .parts()
                .forEach(
                        part -> borne.merge(part.snapshot(), part.round().prices.resourceValue[resource], Double::sum));
        double least = LEAST_SHARE
                * borne.values().stream().mapToDouble(value -> value).sum();
        List<String> bearers = borne.entrySet().stream()
                .filter(share -> share.getValue() > least)
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(MOST_SIZING)
                .map(share -> ids.get(share.getKey()))
                .toList();
        return !bearers.isEmpty()
                ? bearers
                : IntStream.range(0, ids.size())
                        .boxed()
                        .filter(snapshot ->
                                plan.routings.get(plan.servedBy[snapshot]).need[resource] == plan.capacity[resource])
                        .max(Comparator.comparingDouble(snapshot -> incumbent.snapshots.worth(snapshot, totals)))
                        .map(ids::get)
                        .stream()
                        .toList();
    }
}
