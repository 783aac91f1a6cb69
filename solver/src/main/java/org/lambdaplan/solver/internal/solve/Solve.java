package org.lambdaplan.solver.internal.solve;

import java.util.Map;
import java.util.function.BiConsumer;
import org.lambdaplan.model.NoPlanException;
import org.lambdaplan.model.plan.Ending;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.solver.internal.master.Relaxation;
import org.lambdaplan.solver.internal.problem.Deadline;
import org.lambdaplan.solver.internal.problem.Demands;
import org.lambdaplan.solver.internal.problem.RoutePair;
import org.lambdaplan.solver.internal.whole.Assignment;
import org.lambdaplan.solver.internal.whole.Tidying;

/**
 * One scenario, from first routes to a whole plan within the gap. Each step is tried only while the gap is not met, the
 * cheapest first. Effort is counted in rounds, sweeps and nodes, so only the deadline can make two runs differ. See "When a solve stops" in docs/mathematics.md.
 */
public final class Solve {
    /**
     * A valid plan, and how the solve came to it.
     *
     * @param solver the library that solved a master, or {@code first-order} where none did
     */
    public record Result(Incumbent incumbent, String solver, Ending ending) {}

    public static final String INTEGER_MASTER = "integer master";

    /** The share of the wanted gap that the relaxation may take at first; rounding needs the rest. */
    private static final double RELAXATION_SHARE = 0.4;

    /** Beyond the smallest networks, rounding costs less, and the last part of the bound far more. */
    private static final double LARGE_SHARE = 0.65;

    /** Where the relaxation takes more of the gap than this, no repair of the previous plan fits in the rest. */
    private static final double HOPEFUL_SHARE = 0.8;

    private static final double TIGHTEST_FIRST_TOLERANCE = 5e-4;
    private static final int ROUNDS_PER_ROUNDING = 10;
    private static final int FIRST_SWEEPS = 100;
    private static final int WARM_SWEEPS = 40;
    private static final int ANNEALS_PER_ATTEMPT = 4;
    /** Attempts before the integer master, each with a tighter relaxation and longer annealing. */
    private static final int ATTEMPTS = 4;
    /** Where no integer master can take over, the search counts as exhausted after this many. */
    private static final int ATTEMPTS_ALONE = 8;

    private final Workspace workspace;
    private final Map<RoutePair, Integer> previous;

    private final Method method;
    private final double gap;
    private final boolean warm;
    private final Deadline deadline;
    private final BiConsumer<String, Incumbent> progress;
    private final Relaxation relaxation;
    private final Incumbent incumbent;
    private final ColumnGeneration generation;
    private final Rounding rounding;
    private int rounds;

    /**
     * @param previous the units on the routes of the plan in force, or none
     * @param progress told the phase after each step
     */
    public Solve(
            Workspace workspace,
            Demands demands,
            Map<RoutePair, Integer> previous,
            PlanSettings settings,
            Method method,
            Deadline deadline,
            BiConsumer<String, Incumbent> progress) {
        this.workspace = workspace;
        this.previous = previous;
        this.deadline = deadline;
        this.progress = progress;
        gap = settings.gap();
        this.method = method;
        warm = workspace.isWarm();

        if (!warm) {
            previous.forEach((route, units) -> workspace.pool.add(route).flow = units);
        }
        if (method.library() != null) {
            // The first-order master gains nothing from these, and on large networks they would delay the first plan.
            workspace.addInitialRoutes(demands, deadline.share(0.2));
        }
        relaxation = workspace.start(demands, deadline);
        incumbent = new Incumbent(relaxation, gap, Rounding.ofFlows(relaxation));
        generation = new ColumnGeneration(relaxation, workspace.master, method, deadline);
        rounding = new Rounding(incumbent, settings.seed(), deadline);
    }

    /**
     * Runs the steps.
     *
     * @throws NoPlanException where it is proven that no plan keeps to the maxima
     * @throws NoPlanFound where none was found
     */
    public Result run() {
        progress.accept("first plan", incumbent);
        if (warm && method.simplexAlways()) {
            generation.rebalance();
        }
        // The last demand's prices still give a bound, which its routes may still meet.
        if (!(warm && !previous.isEmpty() && rounding.reuse(previous))) {
            search();
        }
        if (gap == 0) {
            generation.toOptimum(this::afterRound);
            makeWhole(FIRST_SWEEPS << ATTEMPTS, ANNEALS_PER_ATTEMPT);
        }
        rounding.squeeze();
        Ending.Reason reason = finish();
        if (!incumbent.plan().isValid()) {
            throw Bottlenecks.noPlan(workspace.problem, incumbent.plan(), reason);
        }
        incumbent.replace(tidied(incumbent.plan()));
        workspace.keep(relaxation);
        return new Result(
                incumbent,
                method.solverName(),
                Endings.explain(incumbent.meetsGap() ? Ending.Reason.GAP_MET : reason, incumbent, method));
    }

    private void search() {
        if (!incumbent.plan().isValid()) {
            Bottlenecks.requireRoom(workspace.problem, relaxation.demands, deadline.share(0.5));
        }
        if (warm) {
            // With a good plan in hand, the bound has less far to rise.
            if (!method.simplexAlways()) {
                generation.rebalance();
            }
            if (isQuicklyMended()) {
                return;
            }
        }
        double tolerance =
                Math.max(TIGHTEST_FIRST_TOLERANCE, (!method.simplexAlways() ? LARGE_SHARE : RELAXATION_SHARE) * gap);
        for (int attempt = 0; attempt < (method.library() == null ? ATTEMPTS_ALONE : ATTEMPTS); attempt++) {
            generation.toWithin(tolerance, attempt == 0 && !warm && method.simplexAlways(), () -> {
                afterRound();
                return incumbent.isGoodEnough();
            });
            makeWhole(FIRST_SWEEPS << attempt, attempt == 0 ? 1 : ANNEALS_PER_ATTEMPT);
            if (incumbent.isGoodEnough() || deadline.passed()) {
                return;
            }
            tolerance /= 3;
        }
    }

    private boolean isQuicklyMended() {
        if (!previous.isEmpty()) {
            return relaxation.gap() < HOPEFUL_SHARE * gap && rounding.repair(previous);
        }
        makeWhole(WARM_SWEEPS, 1);
        return incumbent.isGoodEnough();
    }

    private void makeWhole(int sweeps, int anneals) {
        if (!previous.isEmpty() && rounding.repair(previous)) {
            return;
        }
        Assignment rounded = rounding.roundFlows();
        for (int run = 0; run < anneals && rounding.isWorthAnnealing(); run++) {
            rounding.anneal(run % 2 == 0 ? rounded : incumbent.plan(), sweeps);
            progress.accept("whole numbers", incumbent);
        }
    }

    /** Gives the integer master its turn, and returns why the solve ends if the gap is not met. */
    private Ending.Reason finish() {
        NativeSolver library = method.library();
        if (library != null && !incumbent.isGoodEnough() && !deadline.passed()) {
            progress.accept(INTEGER_MASTER, incumbent);
            if (new IntegerSearch(incumbent, method, deadline).run(library, gap == 0)) {
                return Ending.Reason.EXHAUSTED;
            }
        }
        return Endings.stopped(deadline, generation.ranOutOfTime());
    }

    private Assignment tidied(Assignment plan) {
        Deadline soon = deadline.atLeast(0.3);
        return previous.isEmpty()
                ? Tidying.mergeRoutes(workspace.pool, plan, soon)
                : Tidying.restore(workspace.pool, plan, previous, incumbent.goal(), soon);
    }

    private void afterRound() {
        if (++rounds % ROUNDS_PER_ROUNDING == 0) {
            rounding.roundFlows();
        }
        progress.accept("column generation", incumbent);
    }
}
