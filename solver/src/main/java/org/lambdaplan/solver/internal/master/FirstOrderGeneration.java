package org.lambdaplan.solver.internal.master;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.solver.internal.pricing.BackupPricing;
import org.lambdaplan.solver.internal.pricing.Prices;
import org.lambdaplan.solver.internal.pricing.PricingRound;
import org.lambdaplan.solver.internal.problem.Deadline;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.problem.Tolerances;

/** Column generation on the first-order master: a few sweeps, then a round of pricing. */
public final class FirstOrderGeneration {
    private static final int SWEEPS_PER_ROUND = 8;
    private static final int IDLE_ROUNDS = 5;
    /** Rounds in which the gap must close by a tenth, or the steps are halved. */
    private static final int PATIENCE = 40;

    private static final int MOST_HALVINGS = 4;
    /** Most of the routes that are needed differ only in their backup, which is far cheaper to price. */
    private static final int BACKUP_ROUNDS = 3;

    private static final int BACKUP_ROUNDS_WHEN_LARGE = 5;
    private static final int BACKUP_ROUNDS_FOR_A_MATRIX = 2;
    private static final int MOST_NODES_WHEN_SMALL = 80;

    private static final int SWEEPS_BETWEEN = 4;
    private static final double NEWEST_SHARE = 0.25;
    private static final double HOP_PRICE_PER_GAP = 0.4;
    /** Below this gap the routes are all but known, and averaging would only delay the prices. */
    private static final double FINE_GAP = 5e-4;

    /** In typical prices. */
    private static final double CHEAP_SERVER = 2;

    private static final int MOST_ROUNDS_WITHOUT_EXACT = 3;

    /** The bound lags about this many times as far as the pool's own gap shows. */
    private static final double POOL_GAPS = 2.5;
    /** Exact pricing may take this many times as long as the last one did. */
    private static final double LAST_PRICING = 2;

    private final Pricer pricer;
    private final Relaxation relaxation;
    private final FirstOrderMaster master;
    private final boolean isLarge;
    private final int backupRounds;
    private int halvings;

    private int roundsSinceExact = MOST_ROUNDS_WITHOUT_EXACT;
    private double secondsOfExact;
    private double secondsOfRound;
    private double poolGap = 1;
    private int rounds;
    private @Nullable Prices average;

    public FirstOrderGeneration(Pricer pricer, FirstOrderMaster master) {
        this.pricer = pricer;
        relaxation = pricer.relaxation;
        this.master = master;
        master.start(relaxation.demands);
        Problem problem = relaxation.pool.problem;
        boolean isMatrix = relaxation.demands.isMatrix();
        isLarge = problem.topology.nodes > MOST_NODES_WHEN_SMALL && !isMatrix;
        backupRounds = problem.failures.count == 0
                ? 0
                : isMatrix ? BACKUP_ROUNDS_FOR_A_MATRIX : isLarge ? BACKUP_ROUNDS_WHEN_LARGE : BACKUP_ROUNDS;
    }

    /** Moves the flows among the routes at hand, which after a small change of demand is often all that is needed. */
    public void rebalance(Deadline deadline) {
        master.improve(SWEEPS_PER_ROUND, deadline);
        relaxation.recordFlows();
    }

    /** Runs until the relaxation's gap is within {@code tolerance}, it stops closing, or {@code enough} says so. */
    public void converge(double tolerance, Deadline deadline, BooleanSupplier enough) {
        DoubleSupplier gap = tolerance > Tolerances.OPTIMUM ? relaxation::roughGap : relaxation::gap;
        boundWithCheapSpareServers(tolerance, deadline, enough);
        double mark = gap.getAsDouble();
        int waited = 0;
        while (gap.getAsDouble() > tolerance && !deadline.passed() && !enough.getAsBoolean()) {
            double before = deadline.secondsLeft();
            Prices prices = improve(gap.getAsDouble(), deadline);
            secondsOfRound = before - deadline.secondsLeft();
            relaxation.recordFlows();
            relaxation.pool.dropIdle(IDLE_ROUNDS / (1 + backupRounds));
            addRoutes(prices, tolerance, deadline);
            if (gap.getAsDouble() < 0.9 * mark) {
                mark = gap.getAsDouble();
                waited = 0;
            } else if (++waited == PATIENCE) {
                if (halvings == MOST_HALVINGS) {
                    return;
                }
                halvings++;
                master.damp();
                waited = 0;
            }
        }
    }

    /**
     * Where servers are dear and only links fail, the best prices reward long working paths with large releases, and are hard to
     * prove anything with. Those of a problem with cheap spare servers are easy, and lose little: few spare ones are bought.
     */
    private void boundWithCheapSpareServers(double tolerance, Deadline deadline, BooleanSupplier enough) {
        Problem problem = relaxation.pool.problem;
        double cap = CHEAP_SERVER * problem.costs.scale;
        boolean dear = Arrays.stream(problem.costs.price, problem.topology.fibres, problem.noServer)
                .anyMatch(price -> price > 4 * cap);
        if (rounds > 0 || !dear || !problem.relocatesInLinkFailuresAlone()) {
            return;
        }
        master.capSpareServers(cap);
        double best = Double.NEGATIVE_INFINITY;
        for (int stalls = 0; stalls < 3 && !deadline.passed() && !enough.getAsBoolean(); ) {
            PricingRound round = pricer.price(improve(relaxation.roughGap(), deadline), deadline);
            round.addRoutes();
            relaxation.recordFlows();
            double bound = round.bound(relaxation.demands);
            stalls = bound - best > Math.max(tolerance, FINE_GAP) / 10 * Math.abs(bound) ? 0 : stalls + 1;
            best = Math.max(best, bound);
        }
        master.capSpareServers(Double.POSITIVE_INFINITY);
    }

    /** Sweeps, with searches for backups in between. Returns the average of the latest prices, which oscillate about better ones. */
    private Prices improve(double gap, Deadline deadline) {
        boolean fine = gap < FINE_GAP;
        int between = Math.min(fine ? 0 : backupRounds, rounds++);
        for (int round = 0; ; round++) {
            Prices prices = master.improve(between == 0 ? SWEEPS_PER_ROUND : SWEEPS_BETWEEN, deadline);
            average = average == null || fine
                    ? prices
                    : average.towards(prices, Math.max(NEWEST_SHARE, 1.0 / (1 + between)));
            if (round == between || deadline.passed()) {
                return average;
            }
            BackupPricing.addRoutes(prices, relaxation.demands.connections, hopPrices(), deadline);
        }
    }

    /** Exact pricing waits until it would end the solve or close much of the gap, or the time is nearly up. */
    private void addRoutes(Prices prices, double tolerance, Deadline deadline) {
        if (pricer.isSlow() || (isLarge && roundsSinceExact < MOST_ROUNDS_WITHOUT_EXACT)) {
            boolean late = deadline.secondsLeft() < secondsOfRound + LAST_PRICING * secondsOfExact;
            if (!late) {
                pricer.addLikelyRoutes(prices, hopPrices(), deadline);
                poolGap = relaxation.gapWithinPool(prices);
                if (poolGap > Math.max(tolerance, pricer.isSlow() ? relaxation.roughGap() / 4 : 0)) {
                    roundsSinceExact++;
                    return;
                }
            }
        }
        double before = deadline.secondsLeft();
        pricer.price(prices, deadline).addRoutes();
        secondsOfExact = before - deadline.secondsLeft();
        roundsSinceExact = 0;
    }

    private double[] hopPrices() {
        return master.hopPrices(HOP_PRICE_PER_GAP * Math.min(relaxation.roughGap(), POOL_GAPS * poolGap));
    }
}
