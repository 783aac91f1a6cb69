package org.lambdaplan.solver;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.PlanSet;
import org.lambdaplan.model.plan.Progress;
import org.lambdaplan.model.plan.SiteChoice;
import org.lambdaplan.model.replay.PlanFault;
import org.lambdaplan.model.replay.Verifier;
import org.lambdaplan.model.settings.Location;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.solver.internal.problem.Deadline;
import org.lambdaplan.solver.internal.problem.Demands;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.problem.Topology;
import org.lambdaplan.solver.internal.solve.Incumbent;
import org.lambdaplan.solver.internal.solve.Solve;
import org.lambdaplan.solver.internal.solve.Workspace;

/**
 * Makes plans, each replayed under every failure and with a proven lower bound. The same input and seed give the same
 * plan, unless the time limit or cancelling cuts in. Thread-safe.
 *
 * <p>Its methods throw {@link BadInputException}, {@link org.lambdaplan.model.NoPlanException} or
 * {@link NoPlanYetException}.
 */
public final class Planner {
    /** Site sets often differ by less than the usual gap, which would hide the saving that they were chosen for. */
    private static final double GAP_SHARE_ON_PROTECTED_SITES = 0.2;

    private Planner() {}

    /** Chooses the sites, then plans every scenario of the settings, one on each core. */
    public static PlanSet planAll(Network network, Demand demand, PlanSettings settings, SolveOptions options) {
        SiteChoice choice = SiteChooser.choose(network, demand, settings, options);
        Cancellation ours = new Cancellation(options.cancellation()::isCancelled);
        ExecutorService threads =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try {
            List<CompletableFuture<Plan>> plans = new ArrayList<>();
            for (Scenario scenario : settings.scenarios()) {
                plans.add(CompletableFuture.supplyAsync(
                        () -> plan(network, demand, choice.sites(), scenario, settings, options.withCancellation(ours)),
                        threads));
            }
            return new PlanSet(
                    choice, plans.stream().map(CompletableFuture::join).toList());
        } catch (CompletionException failed) {
            throw failed.getCause() instanceof RuntimeException cause ? cause : failed;
        } finally {
            ours.cancel();
            threads.shutdownNow();
        }
    }

    /** Plans one scenario on the given sites, whatever sites the settings name. */
    public static Plan plan(
            Network network,
            Demand demand,
            List<String> sites,
            Scenario scenario,
            PlanSettings settings,
            SolveOptions options) {
        long start = System.nanoTime();
        Deadline deadline = Deadline.in(settings.timeLimit(), options.cancellation()::isCancelled);
        requireSites(network, sites);
        settings.requireFits(network);
        WarmStart memory = options.memory();
        Workspace workspace = memory == null ? null : memory.take(scenario);
        if (workspace == null || !workspace.isFor(network, sites, scenario, settings.rules())) {
            workspace = new Workspace(Problem.of(new Topology(network), sites, scenario, settings.rules()));
        }
        PlanTranslator translator = new PlanTranslator(workspace.problem);
        ProgressReporter progress = new ProgressReporter(
                start, options.onProgress(), sofar -> verified(network, demand, translator.toPlan(sofar, "", 0)));
        Plan previous = options.previous();
        Solve solve = new Solve(
                workspace,
                new Demands(workspace.problem.topology, demand),
                previous == null || previous.scenario() != scenario ? Map.of() : translator.unitsOf(previous),
                settings.toBuilder().gap(effectiveGap(settings)).build(),
                deadline,
                progress);
        Incumbent best = solve.run();
        Plan plan = verified(network, demand, translator.toPlan(best, solve.solver(), progress.seconds()));
        if (memory != null) {
            memory.put(workspace);
        }
        options.onProgress().accept(new Progress(scenario, "done", plan.seconds(), plan.cost(), plan.lowerBound()));
        return plan;
    }

    static double effectiveGap(PlanSettings settings) {
        return settings.gap() * (settings.location() == Location.PROTECTED ? GAP_SHARE_ON_PROTECTED_SITES : 1);
    }

    private static void requireSites(Network network, List<String> sites) {
        network.requireNodes("sites", sites);
        if (sites.isEmpty() || new HashSet<>(sites).size() < sites.size()) {
            throw new BadInputException("sites: give at least one, and each once, not " + sites);
        }
    }

    private static Plan verified(Network network, Demand demand, Plan plan) {
        try {
            Verifier.verify(network, demand, plan);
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
