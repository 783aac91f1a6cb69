package org.lambdaplan.solver.internal.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.solver.internal.lp.LinearProgram;
import org.lambdaplan.solver.internal.lp.Status;
import org.lambdaplan.solver.internal.pricing.Prices;
import org.lambdaplan.solver.internal.pricing.PricingIlp;
import org.lambdaplan.solver.internal.pricing.PricingRound;
import org.lambdaplan.solver.internal.problem.Deadline;
import org.lambdaplan.solver.internal.problem.RoutePair;
import org.lambdaplan.solver.internal.routes.Column;
import org.lambdaplan.solver.internal.routes.RoutePool;

/**
 * Column generation on a simplex master, which reaches the relaxation's exact optimum. Rows join when they are violated.
 * The search prices between the master's duals and the best prices so far (Wentges smoothing), because the duals of so
 * degenerate a master jump about.
 */
public final class SimplexGeneration {
    private static final double FIRST_STEP_TO_DUALS = 0.1;
    private static final int MOST_RESTARTS = 3;

    private final Relaxation relaxation;
    private final RoutePool pool;
    private final Supplier<LinearProgram> masterSolver;
    private final @Nullable Supplier<LinearProgram> pricingSolver;

    /** With a {@code pricingSolver}, routes come from the pricing ILP, and the search only proves the bound. */
    public SimplexGeneration(
            Relaxation relaxation,
            Supplier<LinearProgram> masterSolver,
            @Nullable Supplier<LinearProgram> pricingSolver) {
        this.relaxation = relaxation;
        this.masterSolver = masterSolver;
        this.pricingSolver = pricingSolver;
        pool = relaxation.pool;
    }

    /**
     * Solves the master at least once, and goes on until the relaxation's gap is within {@code tolerance} or
     * {@code enough} says so. A solver that fails gets a fresh model; false means that it kept failing.
     */
    public boolean converge(double tolerance, Deadline deadline, BooleanSupplier enough) {
        for (int restart = 0; restart <= MOST_RESTARTS; restart++) {
            try (LinearProgram program = masterSolver.get()) {
                if (generate(program, tolerance, deadline, enough) || deadline.passed()) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean generate(LinearProgram program, double tolerance, Deadline deadline, BooleanSupplier enough) {
        MasterModel model = new MasterModel(program, pool, relaxation.demands.at);
        model.addRows(likelyRows());
        pool.all().stream().filter(column -> column.flow > 0).forEach(model::add);
        while (solveWithAllRows(program, model, deadline)) {
            Map<Column, Double> flows = model.flows();
            pool.all().forEach(column -> column.flow = flows.getOrDefault(column, 0.0));
            if (Arrays.stream(relaxation.demands.sources)
                    .anyMatch(source -> pool.of(source).stream().noneMatch(flows::containsKey))) {
                pool.carry(relaxation.demands);
                return false;
            }
            relaxation.recordFlows();
            BooleanSupplier done = () -> relaxation.gap() <= tolerance || deadline.passed() || enough.getAsBoolean();
            List<Column> entering = done.getAsBoolean() ? List.of() : findEntering(model, deadline, done);
            if (entering.isEmpty()) {
                return done.getAsBoolean();
            }
            entering.forEach(model::add);
        }
        return false;
    }

    /** The cells that have a value, or set their resource's spare capacity in the flows so far. */
    private int[] likelyRows() {
        double[] value = relaxation.proof().prices.cellValue();
        return IntStream.range(0, pool.cells())
                .filter(cell -> value[cell] > 1e-4 * pool.problem.costs.scale)
                .toArray();
    }

    private static boolean solveWithAllRows(LinearProgram program, MasterModel model, Deadline deadline) {
        // The master is always feasible and bounded, so any other status is a limit or the solver's failure.
        while (program.solve(deadline) == Status.OPTIMAL) {
            int[] violated = model.violatedCells();
            if (violated.length == 0) {
                return true;
            }
            model.addRows(violated);
        }
        return false;
    }

    private List<Column> findEntering(MasterModel model, Deadline deadline, BooleanSupplier done) {
        Prices duals = model.prices();
        double step = pricingSolver == null ? FIRST_STEP_TO_DUALS : 1;
        while (true) {
            Prices prices = relaxation.proof().prices.towards(duals, step);
            if (pricingSolver == null && relaxation.isSlowToPrice()) {
                // The exact search waits until the quick kind finds nothing.
                PricingRound.addLikelyRoutes(prices, relaxation.demands.sources, deadline);
                List<Column> likely = improving(model, duals);
                if (!likely.isEmpty()) {
                    return likely;
                }
            }
            PricingRound round = relaxation.price(prices, deadline);
            if (pricingSolver != null) {
                addRoutesByIlp(pricingSolver, round, deadline);
            }
            if (pricingSolver == null || improving(model, duals).isEmpty()) {
                // After the ILP, this adds only what a failed solve has missed.
                round.addRoutes();
            }
            List<Column> entering = improving(model, duals);
            if (!entering.isEmpty() || done.getAsBoolean() || (step == 1 && round.isComplete())) {
                return entering;
            }
            step = Math.min(1, 3 * step);
        }
    }

    private void addRoutesByIlp(Supplier<LinearProgram> solver, PricingRound round, Deadline deadline) {
        for (int source : round.improvable()) {
            if (!deadline.passed()) {
                double toBeat = round.prices.cheapestInPool(source);
                RoutePair route = PricingIlp.cheapest(solver, round.prices, source, toBeat, deadline)
                        .route();
                if (route != null) {
                    pool.add(route);
                }
            }
        }
    }

    /** The pool's routes with a negative reduced cost. */
    private List<Column> improving(MasterModel model, Prices duals) {
        List<Column> improving = new ArrayList<>();
        for (int source : relaxation.demands.sources) {
            double paid = pool.of(source).stream()
                    .filter(model::has)
                    .mapToDouble(duals::of)
                    .min()
                    .orElseThrow();
            pool.of(source).stream()
                    .filter(column -> duals.of(column) < paid - 1e-8 * pool.problem.costs.scale)
                    .forEach(improving::add);
        }
        return improving;
    }
}
