package org.lambdaplan.app.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.PlanFile;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Limits;
import org.lambdaplan.model.NoPlanException;
import org.lambdaplan.model.network.DemandSeries;
import org.lambdaplan.model.plan.CostAtK;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.Remedy;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.solver.Cancellation;
import org.lambdaplan.solver.NoPlanYetException;
import org.lambdaplan.solver.Planner;
import org.lambdaplan.solver.SiteChooser;
import org.lambdaplan.solver.SolveOptions;

/** The work of {@code plan --cost-against-k}. */
record CostCurve(
        InputFlags.Inputs inputs,
        PlanSettings settings,
        Terminal terminal,
        @Nullable Boolean progress) {
    private static final Pattern RANGE = Pattern.compile("(\\d{1,4})(?:-|\\.\\.)(\\d{1,4})");

    static List<Integer> range(String text, PlanSettings settings, InputFlags.Inputs inputs) {
        Matcher range = RANGE.matcher(text);
        if (!range.matches() || Integer.parseInt(range.group(1)) > Integer.parseInt(range.group(2))) {
            throw new BadInputException("--cost-against-k is '" + text + "': write a range like 2-6");
        }
        List<Integer> counts = IntStream.rangeClosed(Integer.parseInt(range.group(1)), Integer.parseInt(range.group(2)))
                .boxed()
                .toList();
        if (inputs.demand().needsNoSites()) {
            throw new BadInputException(
                    "all demand has targets, so the cost is the same for every K: leave out --cost-against-k");
        }
        Limits.requireRange("the first K of --cost-against-k", counts.get(0), 1, Limits.NODES);
        counts.forEach(count -> settings.toBuilder().k(count).build().requireFits(inputs.network()));
        return counts;
    }

    void sweep(List<Integer> range, boolean json, Cancellation cancellation) {
        List<CostAtK> curve = new ArrayList<>();
        try (StatusLine status = new StatusLine(terminal, progress)) {
            for (int count : range) {
                status.show("Planning for K = " + count);
                curve.add(costAt(count, SolveOptions.defaults().withCancellation(cancellation)));
                if (cancellation.isCancelled()) {
                    break;
                }
            }
        }
        terminal.print(
                json
                        ? PlanFile.writeCurve(curve, inputs.sample())
                        : inputs.heading(settings.rules()) + PlanText.costAgainstK(curve));
        if (curve.stream().allMatch(point -> point.cost() == null)) {
            String counts = "K from " + range.get(0) + " to " + range.get(curve.size() - 1);
            throw curve.stream().allMatch(CostAtK::impossible)
                    ? new NoPlanException("no " + counts + " has a plan on the sites chosen for it")
                    : new NoPlanYetException("no plan was found for any " + counts + ", though one may exist");
        }
    }

    private CostAtK costAt(int k, SolveOptions options) {
        DemandSeries series = inputs.series();
        if (series == null) {
            return SiteChooser.costAt(k, inputs.network(), inputs.demand(), settings, options);
        }
        Scenario scenario = Collections.max(settings.scenarios(), Scenario.STRICTNESS);
        PlanSettings atK = settings.toBuilder().k(k).certificate(false).build();
        List<String> sites = List.of();
        try {
            sites = SiteChooser.choose(inputs.network(), inputs.demand(), atK, options)
                    .sites();
            Plan plan = Planner.planSeries(inputs.network(), series, sites, scenario, atK, options);
            long exposed = plan.remedies().stream().mapToLong(Remedy::units).sum();
            return new CostAtK(
                    k,
                    scenario,
                    sites,
                    plan.cost(),
                    plan.lowerBound(),
                    exposed == 0 ? null : exposed + " units are exposed at the peaks");
        } catch (BadInputException | NoPlanException | NoPlanYetException none) {
            return new CostAtK(
                    k, scenario, sites, null, null, none.getMessage(), !(none instanceof NoPlanYetException));
        }
    }
}
