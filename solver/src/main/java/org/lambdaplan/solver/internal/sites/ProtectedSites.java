package org.lambdaplan.solver.internal.sites;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.lambdaplan.solver.internal.problem.Deadline;
import org.lambdaplan.solver.internal.problem.IntList;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.sites.SiteAppraisal.Value;

/**
 * Searches sets of sites by their real cost, best first over swaps of one site. A set is discarded once its Lagrangian
 * bound reaches the best cost so far, and only the survivors are planned. Where the sets are few enough, all are seen.
 *
 * <p>Exposed units need no backup, so sites that expose more demand than the first set would look cheap: they are barred.
 */
public final class ProtectedSites {
    private static final int MOST_SETS_FOR_ALL = 25_000;
    private static final int MOST_SETS_OTHERWISE = 3_000;
    /** Appraised side by side against one cutoff, so that the number of cores does not change the result. */
    private static final int BATCH = 4;
    /** Where not all sets can be seen, only those estimated this near to the best have their swaps tried. */
    private static final double PROMISING = 1.01;

    private record Lead(List<Integer> sites, double expected) {}

    private final SiteAppraisal appraisal;
    private final SiteOptions options;
    private final SiteGuess guess;
    private final ToDoubleFunction<List<Integer>> planCost;
    private final double gap;
    private final Set<List<Integer>> seen = new HashSet<>();
    private final Queue<Lead> leads = new PriorityQueue<>(Comparator.comparingDouble(Lead::expected));

    private List<Integer> best;
    private double cost;
    private final double firstCost;
    private final long mostExposed;
    private double leastBound = Double.POSITIVE_INFINITY;
    private int appraised;
    private int planned = 1;

    /** {@code planCost} is the cost of a verified plan at the sites, or infinite without one. */
    public ProtectedSites(
            SiteAppraisal appraisal,
            SiteOptions options,
            List<Integer> first,
            ToDoubleFunction<List<Integer>> planCost,
            double gap) {
        this.appraisal = appraisal;
        this.options = options;
        this.planCost = planCost;
        this.gap = gap;
        guess = new SiteGuess(appraisal);
        best = first;
        firstCost = planCost.applyAsDouble(first);
        cost = firstCost;
        mostExposed = Double.isFinite(firstCost) ? appraisal.exposedUnits(appraisal.problem(first)) : Long.MAX_VALUE;
        seen.add(first);
        leads.add(new Lead(first, 0));
    }

    public void search(Deadline deadline) {
        boolean all = options.countSets() <= MOST_SETS_FOR_ALL;
        while (!leads.isEmpty() && (all || appraised < MOST_SETS_OTHERWISE) && !deadline.passed()) {
            List<List<Integer>> batch = Stream.generate(leads::remove)
                    .limit(Math.min(BATCH, leads.size()))
                    .map(Lead::sites)
                    .toList();
            double cutoff = cutoff();
            List<Value> values = batch.parallelStream()
                    .map(sites -> appraise(sites, cutoff, deadline))
                    .toList();
            for (int index = 0; index < batch.size(); index++) {
                List<Integer> sites = batch.get(index);
                Value value = values.get(index);
                consider(sites, value, deadline);
                if (all || appraised == 1 || value.estimate() <= PROMISING * cost) {
                    addSwaps(sites, value, deadline);
                }
            }
        }
    }

    public List<Integer> sites() {
        return best;
    }

    /** Infinite where no set has a plan. */
    public double cost() {
        return cost;
    }

    public double firstCost() {
        return firstCost;
    }

    public int setsAppraised() {
        return appraised;
    }

    public int setsPlanned() {
        return planned;
    }

    public boolean sawAll() {
        return appraised == options.countSets();
    }

    /** No set that was appraised has a plan that costs less. */
    public double leastBound() {
        return leastBound;
    }

    private double cutoff() {
        return cost * (1 - gap);
    }

    private Value appraise(List<Integer> sites, double cutoff, Deadline deadline) {
        Problem problem = appraisal.problem(sites);
        return appraisal.exposedUnits(problem) > mostExposed
                ? Value.NO_PLAN
                : appraisal.appraise(problem, cutoff, deadline);
    }

    private void consider(List<Integer> sites, Value value, Deadline deadline) {
        appraised++;
        leastBound = Math.min(leastBound, value.bound());
        if (appraised > 1 && value.bound() < cutoff() && !deadline.passed()) {
            planned++;
            double real = planCost.applyAsDouble(sites);
            if (real < cost) {
                cost = real;
                best = sites;
            }
        }
    }

    private void addSwaps(List<Integer> sites, Value value, Deadline deadline) {
        double correction =
                Double.isFinite(value.estimate()) ? value.estimate() - guess.of(sites) : Double.MAX_VALUE / 4;
        for (int position = 0; position < sites.size() && !deadline.passed(); position++) {
            if (IntList.contains(options.fixed, sites.get(position))) {
                continue;
            }
            for (int node : Arrays.stream(options.free)
                    .filter(free -> !sites.contains(free))
                    .toArray()) {
                List<Integer> swapped = new ArrayList<>(sites);
                swapped.set(position, node);
                swapped.sort(null);
                if (seen.add(swapped)) {
                    leads.add(new Lead(swapped, guess.of(swapped) + correction));
                }
            }
        }
    }
}
