package org.lambdaplan.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.DemandSeries;
import org.lambdaplan.model.plan.DesignSummary;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.SeriesSummary;
import org.lambdaplan.model.plan.SiteChoice;
import org.lambdaplan.model.settings.Location;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.solver.Planner;
import org.lambdaplan.solver.SiteChooser;
import org.lambdaplan.solver.SolveOptions;
import org.lambdaplan.solver.WarmStart;

/** lambdaplan itself, through its public interface, with the replay included. */
final class ProductRuns {
    private static final int SNAPSHOTS = 40;

    private ProductRuns() {}

    static Result cold(Case work, int timesDemand) {
        Map<ConnectionId, Integer> units = work.demand().byConnection();
        units.replaceAll((connection, count) -> timesDemand * count);
        AtomicLong firstPlan = new AtomicLong();
        SolveOptions options = SolveOptions.defaults()
                .withProgress(progress -> firstPlan.compareAndSet(0, progress.cost() == null ? 0 : System.nanoTime()));
        long start = System.nanoTime();
        List<Plan> plans = Planner.planAll(work.network(), Demand.of(units), work.settings(), options)
                .plans();
        return result(
                start,
                plans,
                String.format(
                        Locale.ROOT, "%s; first plan %.2f s", plans.get(0).solver(), (firstPlan.get() - start) / 1e9));
    }

    /** For many snapshots or with modules. The note has the plans that these must beat. */
    static Result joint(Case work) {
        long start = System.nanoTime();
        DemandSeries series = work.series();
        List<Plan> plans = (series == null
                        ? Planner.planAll(work.network(), work.demand(), work.settings(), SolveOptions.defaults())
                        : Planner.planSeries(work.network(), series, work.settings(), SolveOptions.defaults()))
                .plans();
        return result(start, plans, plans.stream().map(ProductRuns::yardsticks).collect(Collectors.joining("; ")));
    }

    private static String yardsticks(Plan plan) {
        SeriesSummary series = plan.series();
        DesignSummary design = plan.design();
        return plan.seconds() + " s"
                + (series == null
                        ? ""
                        : ", peaks " + series.peaksCost() + ", " + series.routings() + " routings, "
                                + series.unitsMoved() / Math.max(1, series.changes()) + " units a change")
                + (design == null ? "" : ", linear plan rounded up " + design.roundedUpCost());
    }

    /** Means over a stream in which 5% of the units move to random nodes at each step; the first half only warms up. */
    static Result stream(Case work, boolean warm, boolean keepRoutes) {
        Random random = new Random(1);
        List<String> nodes = List.copyOf(work.network().nodesById().keySet());
        List<String> units = new ArrayList<>();
        work.demand().units().forEach((node, count) -> units.addAll(Collections.nCopies(count, node)));
        SolveOptions options = SolveOptions.defaults().withMemory(warm ? new WarmStart() : null);
        Plan[] last = new Plan[work.settings().scenarios().size()];
        List<Result> steps = new ArrayList<>();
        for (int step = 0; step < SNAPSHOTS; step++) {
            Collections.shuffle(units, random);
            IntStream.range(0, units.size() / 20)
                    .forEach(unit -> units.set(unit, nodes.get(random.nextInt(nodes.size()))));
            Map<String, Integer> demand = new TreeMap<>();
            units.forEach(node -> demand.merge(node, 1, Integer::sum));
            long start = System.nanoTime();
            IntStream.range(0, last.length)
                    .parallel()
                    .forEach(scenario -> last[scenario] = Planner.plan(
                            work.network(),
                            new Demand(demand),
                            work.settings().sites(),
                            work.settings().scenarios().get(scenario),
                            work.settings(),
                            options.withPrevious(keepRoutes ? last[scenario] : null)));
            steps.add(result(start, List.of(last), ""));
        }
        List<Result> measured = steps.subList(SNAPSHOTS / 2, SNAPSHOTS);
        return new Result(
                measured.stream().mapToDouble(Result::seconds).average().orElseThrow(),
                IntStream.range(0, last.length)
                        .mapToObj(scenario -> measured.stream()
                                .mapToDouble(step -> step.costs().get(scenario))
                                .average()
                                .orElseThrow())
                        .toList(),
                measured.stream().mapToDouble(Result::gap).max().orElseThrow(),
                true,
                "");
    }

    static Result sites(Case work, Location location) {
        PlanSettings settings = work.settings().toBuilder()
                .sites(List.of())
                .k(work.settings().sites().size())
                .location(location)
                .timeLimit(60)
                .build();
        long start = System.nanoTime();
        SiteChoice choice = SiteChooser.choose(work.network(), work.demand(), settings, SolveOptions.defaults());
        return new Result(Result.secondsSince(start), List.of(), Double.NaN, true, choice.note());
    }

    private static Result result(long start, List<Plan> plans, String note) {
        return new Result(
                Result.secondsSince(start),
                plans.stream().map(Plan::cost).toList(),
                plans.stream().mapToDouble(Plan::gap).max().orElseThrow(),
                true,
                note);
    }
}
