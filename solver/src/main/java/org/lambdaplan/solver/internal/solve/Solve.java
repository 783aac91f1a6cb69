package org.lambdaplan.solver.internal.solve;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.lambdaplan.model.NoPlanException;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.solver.NoPlanYetException;
import org.lambdaplan.solver.internal.lp.Library;
import org.lambdaplan.solver.internal.master.FirstOrderGeneration;
import org.lambdaplan.solver.internal.master.Relaxation;
import org.lambdaplan.solver.internal.master.SimplexGeneration;
import org.lambdaplan.solver.internal.problem.Deadline;
import org.lambdaplan.solver.internal.problem.Demands;
import org.lambdaplan.solver.internal.problem.RoutePair;
import org.lambdaplan.solver.internal.routes.RoutePool;
import org.lambdaplan.solver.internal.whole.Annealer;
import org.lambdaplan.solver.internal.whole.Assignment;
import org.lambdaplan.solver.internal.whole.IntegerMaster;
import org.lambdaplan.solver.internal.whole.Tidying;

/**
 * One scenario, from first routes to a whole plan within the gap. Each step is tried only while the gap is not met, the
 * cheapest first. Effort is counted in rounds, sweeps and nodes, so only the deadline can make two runs differ.
 */
public final class Solve {
    /** The share of the wanted gap that the relaxation may take at first; rounding needs the rest. */
    private static final double RELAXATION_SHARE = Double.parseDouble(System.getProperty("share", "0.5"));

    private static final double TIGHTEST_FIRST_TOLERANCE = 5e-4;
    private static final int FIRST_SWEEPS = 100;
    private static final int MOST_SWEEPS = 20_000;
    /** Attempts before the integer master, each with a tighter relaxation and longer annealing. */
    private static final int ATTEMPTS = Integer.getInteger("attempts", 4);
    /** Where no integer master can take over, the search counts as exhausted after this many. */
    private static final int ATTEMPTS_ALONE = 8;

    private static final int RESTARTS = Integer.getInteger("restarts", 4);
    private static final long NODES_WITH_A_GAP = Integer.getInteger("nodes", 300);
    private static final long NODES_WITHOUT = 20_000;

    private final Workspace workspace;
    private final RoutePool pool;
    private final Demands demands;
    private final Map<RoutePair, Integer> previous;
    private final Method method;
    private final double gap;
    private final Deadline deadline;
    private final BiConsumer<String, Incumbent> progress;
    private final SplittableRandom random;
    private final Relaxation relaxation;
    private final FirstOrderGeneration firstOrder;
    private final Incumbent incumbent;
    private String solver = "first-order";

    /**
     * @param previous the units on the routes of the plan in force, or none
     * @param progress told the phase after each step
     */
    public Solve(
            Workspace workspace,
            Demands demands,
            Map<RoutePair, Integer> previous,
            PlanSettings settings,
            Deadline deadline,
            BiConsumer<String, Incumbent> progress) {
        this.workspace = workspace;
        this.demands = demands;
        this.previous = previous;
        this.deadline = deadline;
        this.progress = progress;
        pool = workspace.pool;
        gap = settings.gap();
        method = Method.choose(settings, workspace.problem.topology);
        random = new SplittableRandom(settings.seed());
        previous.forEach((route, units) -> pool.add(route).flow += workspace.lastPlan() == null ? units : 0);
        workspace.addInitialRoutes(demands, deadline.share(0.2));
        relaxation = workspace.start(demands, deadline);
        firstOrder = new FirstOrderGeneration(relaxation, workspace.master);
        incumbent = new Incumbent(relaxation, gap, roundFlows());
    }

    /** Returns a valid plan, or throws. */
    public Incumbent run() {
        progress.accept("first plan", incumbent);
        Assignment last = workspace.lastPlan();
        boolean warm = last != null && gap > 0 && !method.pricingByIlp();
        if (last != null && warm) {
            adapt(previous.isEmpty() ? last.units : previous);
        }
        if (!incumbent.plan().isValid()) {
            Bottlenecks.requireRoom(workspace.problem, demands, deadline.share(0.5));
        }
        if (!warm || !incumbent.isGoodEnough()) {
            search(warm);
        }
        if (!incumbent.plan().isValid()) {
            String message = Bottlenecks.describe(workspace.problem, incumbent.plan());
            throw deadline.passed()
                    ? new NoPlanYetException(message + ". Raise the time limit")
                    : new NoPlanException(message);
        }
        incumbent.replace(
                previous.isEmpty()
                        ? Tidying.mergeRoutes(pool, incumbent.plan(), deadline)
                        : Tidying.restore(pool, incumbent.plan(), previous, incumbent.goal(), deadline.atLeast(0.3)));
        workspace.keep(relaxation, incumbent.plan());
        return incumbent;
    }

    /** The library that solved the master, or {@code first-order} where none was needed. */
    public String solver() {
        return solver;
    }

    /** The last demand's prices still give a bound, and its plan needs only a few units moved. */
    private void adapt(Map<RoutePair, Integer> earlier) {
        keepRoutes(earlier);
        if (!incumbent.isGoodEnough()) {
            firstOrder.rebalance(deadline);
        }
    }

    private void search(boolean warm) {
        Library library = method.library();
        double tolerance = Math.max(TIGHTEST_FIRST_TOLERANCE, RELAXATION_SHARE * gap);
        int sweeps = FIRST_SWEEPS;
        for (int attempt = 0; attempt < (library == null ? ATTEMPTS_ALONE : ATTEMPTS); attempt++) {
            relax(tolerance, attempt == 0 && !warm);
            makeWhole(sweeps, attempt == 0 ? 1 : RESTARTS);
            if (incumbent.isGoodEnough() || deadline.passed()) {
                break;
            }
            tolerance /= 3;
            sweeps = Math.min(MOST_SWEEPS, 2 * sweeps);
        }
        if (gap == 0) {
            converge(library);
        }
        if (library != null && !incumbent.isGoodEnough() && !deadline.passed()) {
            progress.accept("integer master", incumbent);
            solver = library.toString();
            long nodes = gap == 0 || !incumbent.plan().isValid() ? NODES_WITHOUT : NODES_WITH_A_GAP;
            incumbent.offer(IntegerMaster.improve(library::openInteger, relaxation, incumbent.plan(), nodes, deadline));
        }
    }

    /** Leaves some of the time for making the result whole. */
    private void relax(double tolerance, boolean first) {
        Library library = method.library();
        if (library == null || !method.pricingByIlp()) {
            firstOrder.converge(tolerance, deadline.share(0.85), this::pause);
            incumbent.offer(roundFlows());
        }
        if (library != null && (method.pricingByIlp() || (first && method.simplexAlways()))) {
            runSimplex(library, tolerance, deadline.share(0.85), this::pause);
        }
    }

    /** To the relaxation's exact optimum. */
    private void converge(@org.jspecify.annotations.Nullable Library library) {
        BooleanSupplier never = () -> {
            progress.accept("column generation", incumbent);
            return false;
        };
        if (!method.pricingByIlp()) {
            firstOrder.converge(
                    library == null ? Relaxation.EXACT : Double.parseDouble(System.getProperty("handover", "1e-5")),
                    deadline.share(0.9),
                    never);
        }
        if (library != null && relaxation.gap() > Relaxation.EXACT) {
            runSimplex(library, Relaxation.EXACT, deadline.share(0.95), never);
        }
        makeWhole(4 * FIRST_SWEEPS, RESTARTS);
    }

    /** Where the library keeps failing, the first-order master finishes its work. */
    private void runSimplex(Library library, double tolerance, Deadline until, BooleanSupplier enough) {
        solver = library.toString();
        SimplexGeneration simplex = new SimplexGeneration(
                relaxation, library::openLinear, method.pricingByIlp() ? library::openInteger : null);
        if (!simplex.converge(tolerance, until, enough)) {
            if (Boolean.getBoolean("v")) System.err.println("SIMPLEX FAILED");
            firstOrder.converge(tolerance, until, enough);
        }
    }

    private void makeWhole(int sweeps, int runs) {
        if (!previous.isEmpty() && keepRoutes(previous)) {
            return;
        }
        Assignment rounded = roundFlows();
        incumbent.offer(rounded);
        for (int run = 0; run < runs && !incumbent.isGoodEnough() && !deadline.passed(); run++) {
            Annealer annealer = new Annealer(relaxation, run % 2 == 0 ? rounded : incumbent.plan(), Map.of(), random);
            incumbent.offer(annealer.run(sweeps, incumbent.goal(), deadline));
            progress.accept("whole numbers", incumbent);
            if (!incumbent.isGoodEnough() && !method.pricingByIlp()) {
                // Small demands need routes that no fractional plan would use.
                org.lambdaplan.solver.internal.pricing.PricingRound.search(
                                annealer.prices(), demands.sources, 1000, deadline)
                        .addRoutes();
            }
        }
    }

    /** Tries to meet the gap by moving as few units as it can from an earlier plan's routes. */
    private boolean keepRoutes(Map<RoutePair, Integer> earlier) {
        earlier.keySet().forEach(pool::add);
        Assignment kept = Assignment.rounding(pool, demands.at, column -> earlier.getOrDefault(column.route, 0));
        if (!incumbent.isGoodEnough(kept)) {
            kept = new Annealer(relaxation, kept, earlier, random).run(FIRST_SWEEPS, incumbent.goal(), deadline);
        }
        if (incumbent.isGoodEnough(kept)) {
            incumbent.replace(kept);
            return true;
        }
        incumbent.offer(kept);
        return false;
    }

    private Assignment roundFlows() {
        return Assignment.rounding(pool, demands.at, column -> column.flow);
    }

    /** Reports progress between rounds, and says whether the bound has already reached the plan in hand. */
    private boolean pause() {
        progress.accept("column generation", incumbent);
        return incumbent.isGoodEnough();
    }
}
