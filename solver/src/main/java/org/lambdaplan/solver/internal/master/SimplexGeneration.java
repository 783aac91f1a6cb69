package org.lambdaplan.solver.internal.master;

import java.util.ArrayList;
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
import org.lambdaplan.solver.internal.problem.Connection;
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
    /** The share of a typical price above which a cell gets its row at once. */
    private static final double LIKELY_VALUE = 1e-4;

    private final Pricer pricer;
    private final Relaxation relaxation;
    private final RoutePool pool;
    private final Supplier<LinearProgram> masterSolver;
    private final @Nullable Supplier<LinearProgram> pricingSolver;
    private boolean solvedMaster;
    private boolean pricedByIlp;

    /** With a {@code pricingSolver}, routes come from the pricing ILP, and the search only proves the bound. */
    public SimplexGeneration(
            Pricer pricer, Supplier<LinearProgram> masterSolver, @Nullable Supplier<LinearProgram> pricingSolver) {
        this.pricer = pricer;
        relaxation = pricer.relaxation;
        this.masterSolver = masterSolver;
        this.pricingSolver = pricingSolver;
        pool = relaxation.pool;
    }

    /**
     * Solves the master, and any pricing ILP, at least once, and goes on until the relaxation's gap is within {@code tolerance} or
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

    /** Whether the library has solved a master to its optimum. */
    public boolean hasSolvedMaster() {
        return solvedMaster;
    }

    private boolean generate(LinearProgram program, double tolerance, Deadline deadline, BooleanSupplier enough) {
        MasterModel model = new MasterModel(program, pool, relaxation.demands);
        model.addRows(likelyRows());
        pool.all().stream().filter(column -> column.flow > 0).forEach(model::add);
        while (solveWithAllRows(program, model, deadline)) {
            Map<Column, Double> flows = model.flows();
            pool.all().forEach(column -> column.flow = flows.getOrDefault(column, 0.0));
            if (relaxation.demands.connections.stream()
                    .anyMatch(connection -> pool.of(connection).stream().noneMatch(flows::containsKey))) {
                pool.carry(relaxation.demands);
                return false;
            }
            relaxation.recordFlows();
            solvedMaster = true;
            BooleanSupplier done = () -> relaxation.gap() <= tolerance || deadline.passed() || enough.getAsBoolean();
            boolean owesPricing = pricingSolver != null && !pricedByIlp;
            List<Column> entering =
                    done.getAsBoolean() && !owesPricing ? List.of() : findEntering(model, deadline, done);
            if (entering.isEmpty()) {
                return done.getAsBoolean();
            }
            entering.forEach(model::add);
        }
        return false;
    }

    /** The cells that have a value in the best prices so far. */
    private int[] likelyRows() {
        double[] value = relaxation.proof().prices.cellValue();
        return IntStream.range(0, pool.cells())
                .filter(cell -> value[cell] > LIKELY_VALUE * pool.problem.costs.scale)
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
            if (pricingSolver == null && pricer.isSlow()) {
                // The exact search waits until the quick kind finds nothing.
                pricer.addLikelyRoutes(prices, null, deadline);
                List<Column> likely = improving(model, duals);
                if (!likely.isEmpty()) {
                    return likely;
                }
            }
            PricingRound round = pricer.price(prices, deadline);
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

    /** The ILP is spared the connections that the search has proven to have no better route, unless it would then never run. */
    private void addRoutesByIlp(Supplier<LinearProgram> solver, PricingRound round, Deadline deadline) {
        List<Connection> connections =
                pricedByIlp || !round.improvable().isEmpty() ? round.improvable() : round.connections;
        pricedByIlp = true;
        for (Connection connection : connections) {
            if (!deadline.passed()) {
                double toBeat = round.prices.cheapestInPool(connection);
                RoutePair route = PricingIlp.cheapest(solver, round.prices, connection, toBeat, deadline)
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
        for (Connection connection : relaxation.demands.connections) {
            double paid = pool.of(connection).stream()
                    .filter(model::has)
                    .mapToDouble(duals::of)
                    .min()
                    .orElseThrow();
            pool.of(connection).stream()
                    .filter(column -> duals.of(column) < paid - relaxation.priceTolerance() * pool.problem.costs.scale)
                    .forEach(improving::add);
        }
        return improving;
    }
}
