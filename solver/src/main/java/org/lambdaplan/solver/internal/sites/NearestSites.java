package org.lambdaplan.solver.internal.sites;

import java.util.List;
import org.lambdaplan.model.settings.Engine;
import org.lambdaplan.solver.internal.lp.Library;
import org.lambdaplan.solver.internal.lp.LinearProgram;
import org.lambdaplan.solver.internal.lp.Status;
import org.lambdaplan.solver.internal.problem.Deadline;

/**
 * The p-median. Small networks go to the integer program. Larger ones get local search with a Lagrangian bound, and the
 * integer program only where that leaves a gap and the network is not too large for it.
 */
public final class NearestSites {
    private static final int CANDIDATES_FOR_LP_SOLVE = 50;
    private static final int CANDIDATES_FOR_ILP = 200;
    private static final int ILP_NODES = 2_000;
    private static final int MOST_BOUND_STEPS = 1_500;
    private static final int STEPS_PER_DESCENT = 10;

    private final HopTable hops;
    private final SiteOptions options;
    private final SwapDescent swaps;
    private List<Integer> sites;
    private long total;
    private long bound;

    public NearestSites(HopTable hops, SiteOptions options, Engine engine, Deadline deadline) {
        this.hops = hops;
        this.options = options;
        swaps = new SwapDescent(hops, options);
        sites = swaps.descend(swaps.greedy(), deadline);
        total = hops.total(sites);
        bound = options.countSets() == 1 ? total : 0;
        if (total >= hops.unreachable) {
            return;
        }
        boolean small = options.free.length <= CANDIDATES_FOR_LP_SOLVE;
        if (small && bound < total) {
            solveIlp(Library.choose(engine, true), deadline.share(0.9));
        }
        searchWithBound(deadline);
        if (!small && bound < total && options.free.length <= CANDIDATES_FOR_ILP) {
            solveIlp(Library.choose(engine, false), deadline);
        }
    }

    /** Nodes, in the network's order. */
    public List<Integer> sites() {
        return sites;
    }

    /** No set of sites has a smaller sum of demand times hops. */
    public long bound() {
        return bound;
    }

    private void solveIlp(Library library, Deadline deadline) {
        try (LinearProgram program = library.openInteger()) {
            MedianIlp ilp = new MedianIlp(program, hops, options);
            program.limitNodes(ILP_NODES);
            Status status = program.solve(deadline);
            if (status.hasSolution() && ilp.sites().size() == options.k) {
                offer(ilp.sites());
                // An "optimum" that local search has beaten proves nothing.
                bound = status == Status.OPTIMAL && hops.total(ilp.sites()) == total ? total : bound;
            }
        }
    }

    private void searchWithBound(Deadline deadline) {
        MedianBound lagrangian = new MedianBound(hops, options, sites);
        for (int step = 1;
                step <= MOST_BOUND_STEPS && bound < total && !lagrangian.hasSettled() && !deadline.passed();
                step++) {
            List<Integer> suggested = lagrangian.step(total);
            offer(step % STEPS_PER_DESCENT == 0 ? swaps.descend(suggested, deadline) : suggested);
            bound = Math.max(bound, lagrangian.value());
        }
    }

    private void offer(List<Integer> other) {
        if (hops.total(other) < total) {
            sites = other;
            total = hops.total(other);
        }
    }
}
