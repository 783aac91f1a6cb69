package org.lambdaplan.model.replay;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the price of one source's shared routes by their {@link Excesses}, trying working paths from the source on. The links' failures
 * come first, in the links' order.
 */
final class ExcessSearch {
    private final FibreGraph graph;
    private final Multipliers prices;
    private final Excesses excesses;
    private final RoutePriceSearch.Terms terms;
    private final BooleanSupplier mayGoOn;
    private final double[] kmAhead;
    private final int[] timesHit;
    private final boolean[] visited;
    private final Deque<Integer> path = new ArrayDeque<>();

    private double best;
    private double unexplored = Double.POSITIVE_INFINITY;

    /** {@code mayGoOn} is asked before each branching. */
    ExcessSearch(
            FibreGraph graph,
            Multipliers prices,
            Excesses excesses,
            RoutePriceSearch.Terms terms,
            BooleanSupplier mayGoOn) {
        this.graph = graph;
        this.prices = prices;
        this.excesses = excesses;
        this.terms = terms;
        this.mayGoOn = mayGoOn;
        kmAhead = graph.distancesTo(terms.endAt(), Arrays.copyOf(graph.km, prices.value.length));
        timesHit = new int[prices.failures.size()];
        visited = new boolean[graph.leaving.length];
    }

    /** No such route is cheaper than the result, which is at most {@code cutoff}. */
    double leastPrice(double cutoff) {
        best = cutoff;
        branch(terms.source(), 0, excesses.unborne, new double[prices.value.length], null);
        return Math.min(best, unexplored);
    }

    boolean isFinished() {
        return unexplored >= best;
    }

    /** {@code working} is each resource's price in the failures that are known to miss the path. */
    private void branch(int node, double km, double[] working, double[] weights, FibreGraph.@Nullable Label backup) {
        visited[node] = true;
        int[] out = Arrays.stream(graph.leaving[node])
                .filter(fibre -> !visited[graph.head[fibre]])
                .toArray();
        if (terms.endAt()[node] != FibreGraph.NOWHERE) {
            extend(terms.endAt()[node], km, passingBy(out, FibreGraph.NOWHERE, working), weights, backup);
        }
        for (int fibre : out) {
            if (km + graph.km[fibre] + kmAhead[graph.head[fibre]] <= terms.workingReach()) {
                extend(fibre, km + graph.km[fibre], passingBy(out, fibre, working), weights, backup);
            }
        }
        visited[node] = false;
    }

    private double[] passingBy(int[] out, int taken, double[] working) {
        double[] raised = working.clone();
        for (int fibre : out) {
            if (fibre != taken) {
                add(fibre / 2, raised);
            }
        }
        return raised;
    }

    private void extend(
            int resource,
            double km,
            double[] working,
            double[] weightsBefore,
            FibreGraph.@Nullable Label backupBefore) {
        path.push(resource);
        boolean ends = resource >= graph.fibres;
        double least = paid(working) + (ends ? 0 : excesses.ahead[graph.head[resource]]);
        double[] weights = weightsBefore;
        for (int failure : prices.hitting.get(resource)) {
            if (timesHit[failure]++ == 0 && !terms.exposing().get(failure)) {
                weights = covering(failure, weights);
            }
        }
        FibreGraph.Label backup = backupBefore;
        boolean promising = least + (backup == null ? 0 : backup.weight()) < best;
        if (promising && weights != weightsBefore && (backup == null || backup.weighedBy(weights) > backup.weight())) {
            backup = graph.lightest(terms.source(), terms.endAt(), weights, terms.backupReach(), best - least);
            promising = backup != null;
        }
        if (promising) {
            double backupPrice = backup == null ? 0 : backup.weight();
            if (ends) {
                best = Math.min(best, paid(inAllThatMiss()) + backupPrice);
            } else if (mayGoOn.getAsBoolean()) {
                branch(graph.head[resource], km, working, weights, backup);
            } else {
                unexplored = Math.min(unexplored, least + backupPrice);
            }
        }
        prices.hitting.get(resource).forEach(failure -> timesHit[failure]--);
        path.pop();
    }

    private double paid(double[] working) {
        double paid = excesses.least[terms.source()];
        for (int taken : path) {
            paid += working[taken];
        }
        return paid;
    }

    private double[] inAllThatMiss() {
        double[] working = excesses.unborne.clone();
        IntStream.range(0, timesHit.length)
                .filter(failure -> timesHit[failure] == 0)
                .forEach(failure -> add(failure, working));
        return working;
    }

    private double[] covering(int failure, double[] weights) {
        double[] raised = weights.clone();
        add(failure, raised);
        prices.down.get(failure).forEach(resource -> raised[resource] = Double.POSITIVE_INFINITY);
        return raised;
    }

    private void add(int failure, double[] sums) {
        for (Multipliers.Share share : excesses.shares.get(failure)) {
            sums[share.resource()] += share.value();
        }
    }
}
