package org.lambdaplan.solver.internal.solve;

import java.util.function.BooleanSupplier;
import org.lambdaplan.solver.internal.lp.Library;
import org.lambdaplan.solver.internal.master.FirstOrderGeneration;
import org.lambdaplan.solver.internal.master.FirstOrderMaster;
import org.lambdaplan.solver.internal.master.Relaxation;
import org.lambdaplan.solver.internal.master.SimplexGeneration;
import org.lambdaplan.solver.internal.problem.Deadline;

/** Closes the relaxation's gap with the masters that the method calls for. It leaves some of the time for rounding. */
final class Relaxing {
    /** Below this gap the first-order master slows down, and the simplex has only a few routes left to find. */
    private static final double HANDOVER_GAP = 2e-5;

    private static final double SHARE_OF_TIME = 0.9;

    private final Relaxation relaxation;
    private final FirstOrderGeneration firstOrder;
    private final Method method;
    private final Deadline deadline;
    private boolean usedLibrary;

    Relaxing(Relaxation relaxation, FirstOrderMaster master, Method method, Deadline deadline) {
        this.relaxation = relaxation;
        this.method = method;
        this.deadline = deadline;
        firstOrder = new FirstOrderGeneration(relaxation, master);
    }

    void rebalance() {
        firstOrder.rebalance(deadline);
    }

    /** With {@code toVertex}, the simplex master ends the step, whose flows lie on fewer routes and round better. */
    void toWithin(double tolerance, boolean toVertex, BooleanSupplier enough) {
        Deadline until = deadline.share(SHARE_OF_TIME);
        if (!method.pricingByIlp()) {
            firstOrder.converge(tolerance, until, enough);
        }
        if (toVertex || method.pricingByIlp()) {
            runSimplex(tolerance, until, enough);
        }
    }

    void toOptimum(Runnable betweenRounds) {
        BooleanSupplier never = () -> {
            betweenRounds.run();
            return false;
        };
        toWithin(method.library() == null ? Relaxation.EXACT : HANDOVER_GAP, false, never);
        if (relaxation.gap() > Relaxation.EXACT) {
            runSimplex(Relaxation.EXACT, deadline.share(SHARE_OF_TIME), never);
        }
    }

    boolean usedLibrary() {
        return usedLibrary;
    }

    /** Where the library keeps failing, the first-order master finishes its work. */
    private void runSimplex(double tolerance, Deadline until, BooleanSupplier enough) {
        Library library = method.library();
        if (library == null || until.passed()) {
            return;
        }
        usedLibrary = true;
        SimplexGeneration simplex = new SimplexGeneration(
                relaxation, library::openLinear, method.pricingByIlp() ? library::openInteger : null);
        if (!simplex.converge(tolerance, until, enough)) {
            firstOrder.converge(tolerance, until, enough);
        }
    }
}
