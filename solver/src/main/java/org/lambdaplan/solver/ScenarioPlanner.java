package org.lambdaplan.solver;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.DemandSeries;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.Progress;
import org.lambdaplan.model.replay.PlanFault;
import org.lambdaplan.model.replay.Verifier;
import org.lambdaplan.model.settings.Location;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.model.settings.Settings;
import org.lambdaplan.solver.internal.design.CostlyMoments;
import org.lambdaplan.solver.internal.design.JointSolve;
import org.lambdaplan.solver.internal.problem.Deadline;
import org.lambdaplan.solver.internal.problem.Demands;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.problem.RoutePair;
import org.lambdaplan.solver.internal.problem.Snapshots;
import org.lambdaplan.solver.internal.problem.Tolerances;
import org.lambdaplan.solver.internal.problem.Topology;
import org.lambdaplan.solver.internal.solve.Method;
import org.lambdaplan.solver.internal.solve.NoPlanFound;
import org.lambdaplan.solver.internal.solve.Solve;

/** Plans one scenario on given sites, and replays the plan. {@link Planner} and {@link SiteChooser} both build on it. */
final class ScenarioPlanner {
    /** Site sets often differ by less than the usual gap, which would hide the saving that they were chosen for. */
    private static final double GAP_SHARE_ON_PROTECTED_SITES = 0.2;

    private final long start = System.nanoTime();

    private final PlanSettings settings;
    private final SolveOptions options;
    private final Deadline deadline;
    private final WarmStart.Kept kept;
    private final Problem problem;

    /** {@code demand} names all the nodes and connections. */
    private ScenarioPlanner(
            Network network,
            Demand demand,
            List<String> sites,
            Scenario scenario,
            PlanSettings settings,
            SolveOptions options) {
        deadline = Deadline.in(settings.timeLimit(), options.cancellation()::isCancelled);
        requireSites(network, demand, sites);
        settings.requireFits(network);

        this.settings = settings.toBuilder().gap(effectiveGap(settings)).build();
        this.options = options;
        WarmStart memory = options.memory();
        WarmStart.Kept known = memory == null ? null : memory.take(scenario);
        kept = known != null && known.workspace.isFor(network, sites, scenario, settings.rules())
                ? known
                : new WarmStart.Kept(Problem.of(new Topology(network), sites, scenario, settings.rules()));
        problem = kept.workspace.problem;
    }

    static Plan plan(
            Network network,
            Demand demand,
            List<String> sites,
            Scenario scenario,
            PlanSettings settings,
            SolveOptions options) {
        ScenarioPlanner planner = new ScenarioPlanner(network, demand, sites, scenario, settings, options);
        Demands demands = new Demands(planner.problem, demand);
        Consumer<Plan> replay = plan -> Verifier.verify(network, demand, plan);
        return planner.publish(
                replay,
                () -> planner.problem.costs.leavesOutSteps()
                        ? planner.solveJointly(new Snapshots(demands), List.of(), List.of(), replay)
                        : planner.solve(demands, replay));
    }

    static Plan plan(
            Network network,
            DemandSeries given,
            List<String> sites,
            Scenario scenario,
            PlanSettings settings,
            SolveOptions options) {
        ScenarioPlanner planner = new ScenarioPlanner(network, given.peaks(), sites, scenario, settings, options);
        DemandSeries series = settings.rules().carried(given);
        int count = (int) (settings.get(Settings.LEAVE_OUT) * series.size() + Tolerances.ZERO_FLOW);
        List<String> leftOut = count == 0
                ? List.of()
                : CostlyMoments.choose(planner.problem, new Snapshots(planner.problem, series), count).stream()
                        .map(series.ids()::get)
                        .toList();
        DemandSeries carried = series.without(leftOut);
        Consumer<Plan> replay = plan -> Verifier.verify(network, series, plan, planner.kept.replayed);
        return planner.publish(
                replay,
                () -> planner.solveJointly(new Snapshots(planner.problem, carried), carried.ids(), leftOut, replay));
    }

    private Plan solve(Demands demands, Consumer<Plan> replay) {
        PlanTranslator translator = new PlanTranslator(problem, kept.routes);
        Solve.Result result = new Solve(
                        kept.workspace,
                        demands,
                        previous().findFirst().orElse(Map.of()),
                        settings,
                        Method.choose(settings, problem.topology),
                        deadline,
                        new ProgressReporter<>(
                                this::seconds, options, sofar -> verified(translator.draft(sofar), replay)))
                .run();
        return translator.finished(result, seconds(), settings.certificate());
    }

    private Plan solveJointly(Snapshots snapshots, List<String> ids, List<String> leftOut, Consumer<Plan> replay) {
        JointTranslator translator = new JointTranslator(problem, kept.routes, ids, leftOut);
        boolean isLastJointPlan =
                kept.plan != null && kept.plan.series() != null && kept.plan.equals(options.previous());
        JointSolve.Result result = new JointSolve(
                        kept.workspace,
                        kept.joint,
                        snapshots,
                        ids::get,
                        settings,
                        deadline,
                        new ProgressReporter<>(
                                this::seconds, options, sofar -> verified(translator.draft(sofar), replay)))
                .run(
                        isLastJointPlan
                                ? kept.joint.lastRoutings()
                                : previous().filter(units -> !units.isEmpty()).toList());
        return translator.finished(result, seconds(), settings.certificate());
    }

    /** The routings of the plan in force, as far as this problem allows their routes. */
    private Stream<Map<RoutePair, Integer>> previous() {
        Plan previous = options.previous();
        if (previous == null || previous.scenario() != problem.scenario) {
            return Stream.empty();
        }

        return previous.allRoutings().stream().map(routing -> kept.routes.unitsOf(routing.routes()));
    }

    private Plan publish(Consumer<Plan> replay, Supplier<Plan> solve) {
        Plan plan;
        try {
            plan = verified(solve.get(), replay);
        } catch (NoPlanFound none) {
            throw new NoPlanYetException(String.valueOf(none.getMessage()));
        }
        WarmStart memory = options.memory();
        if (memory != null) {
            kept.plan = plan;
            memory.put(kept);
        }
        options.onProgress()
                .accept(new Progress(problem.scenario, "done", plan.seconds(), plan.cost(), plan.lowerBound()));
        return plan;
    }

    private double seconds() {
        return (System.nanoTime() - start) / 1e9;
    }

    static double effectiveGap(PlanSettings settings) {
        return settings.gap() * (settings.location() == Location.PROTECTED ? GAP_SHARE_ON_PROTECTED_SITES : 1);
    }

    static void requireSites(Network network, Demand demand, List<String> sites) {
        network.requireNodes("sites", sites);
        if (new HashSet<>(sites).size() < sites.size()) {
            throw new BadInputException("sites: give each once, not " + sites);
        }
        if (sites.isEmpty() && demand.total() > 0 && !demand.needsNoSites()) {
            throw new BadInputException("there are no sites, but the demand at "
                    + Names.list(demand.byConnection().keySet().stream()
                            .filter(id -> id.target() == null)
                            .toList()) + " has no target: give at least one site, or a K above 0");
        }
    }

    private static Plan verified(Plan plan, Consumer<Plan> replay) {
        try {
            replay.accept(plan);
            return plan;
        } catch (PlanFault fault) {
            throw new IllegalStateException(
                    "a plan for " + plan.scenario()
                            + " failed its replay and was withheld, which is a fault in lambdaplan: "
                            + fault.getMessage(),
                    fault);
        }
    }
}
