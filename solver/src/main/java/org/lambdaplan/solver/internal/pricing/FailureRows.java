package org.lambdaplan.solver.internal.pricing;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import org.lambdaplan.solver.internal.problem.Failures;
import org.lambdaplan.solver.internal.problem.IntList;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.problem.Topology;
import org.lambdaplan.solver.internal.routes.RoutePool;

/** The cell values that are not zero, by failure: entries {@code start[f]} up to {@code start[f + 1]}. Under duplex a link's stands under both its fibres, of which a path takes one. */
final class FailureRows {
    final int[] start;
    final int[] resource;
    final double[] value;

    /** Takes the rows in the order of their failures. */
    static final class Builder {
        private final int[] start;
        private final IntList resources = new IntList();
        private final DoubleStream.Builder values = DoubleStream.builder();

        Builder(int failures) {
            start = new int[failures + 1];
        }

        /** Passes over a value that is zero, or infinite for a resource that is down. */
        void add(int resource, double value) {
            if (value > 0 && value < Double.POSITIVE_INFINITY) {
                resources.add(resource);
                values.add(value);
            }
        }

        void endRow(int failure) {
            start[failure + 1] = resources.size();
        }

        FailureRows build() {
            return new FailureRows(this);
        }
    }

    private FailureRows(Builder built) {
        start = built.start;
        resource = built.resources.toArray();
        value = built.values.build().toArray();
    }

    FailureRows(Prices prices, IntPredicate wantedResource) {
        RoutePool pool = prices.pool();
        double[] cellValue = prices.cellValue();
        start = new int[pool.problem.failures.count + 1];
        for (int cell = 0; cell < pool.cells(); cell++) {
            if (cellValue[cell] > 0 && wantedResource.test(pool.resourceOf(cell))) {
                start[pool.failureOf(cell) + 1] += entries(pool, cell);
            }
        }
        for (int failure = 1; failure < start.length; failure++) {
            start[failure] += start[failure - 1];
        }
        resource = new int[start[start.length - 1]];
        value = new double[resource.length];
        int[] next = start.clone();
        for (int cell = 0; cell < pool.cells(); cell++) {
            if (cellValue[cell] > 0 && wantedResource.test(pool.resourceOf(cell))) {
                for (int direction = 0; direction < entries(pool, cell); direction++) {
                    int entry = next[pool.failureOf(cell)]++;
                    resource[entry] = pool.resourceOf(cell) + direction;
                    value[entry] = cellValue[cell];
                }
            }
        }
    }

    /** Zero also for {@link Failures#NONE}. */
    double valueOf(int failure, int wanted) {
        if (failure != Failures.NONE) {
            for (int entry = start[failure]; entry < start[failure + 1]; entry++) {
                if (resource[entry] == wanted) {
                    return value[entry];
                }
            }
        }
        return 0;
    }

    /** Adds {@code times} a failure's row to an array by resource. */
    void addTo(double[] sums, int failure, double times) {
        for (int entry = start[failure]; entry < start[failure + 1]; entry++) {
            sums[resource[entry]] += times * value[entry];
        }
    }

    /** Over some failures, and the resources that are marked. */
    double sum(IntList failures, boolean[] marked) {
        double sum = 0;
        for (int index = 0; index < failures.size(); index++) {
            for (int entry = start[failures.get(index)]; entry < start[failures.get(index) + 1]; entry++) {
                sum += marked[resource[entry]] ? value[entry] : 0;
            }
        }
        return sum;
    }

    /** By fibre: its least value in the failures of the links at its ends that a path over it passes by. That is all but one at each end. */
    double[] besidePaths(Problem problem) {
        Topology topology = problem.topology;
        double[] sum = new double[topology.fibres];
        double[] mostAtHead = new double[topology.fibres];
        double[] mostAtTail = new double[topology.fibres];
        for (int failed = 0; failed < topology.fibres && problem.failures.alone[failed] != Failures.NONE; failed += 2) {
            int failure = problem.failures.alone[failed];
            for (int entry = start[failure]; entry < start[failure + 1]; entry++) {
                int fibre = resource[entry];
                if (fibre < topology.fibres
                        && (topology.touches(failed, topology.head[fibre])
                                || topology.touches(failed, topology.tail(fibre)))) {
                    double[] most = topology.touches(failed, topology.head[fibre]) ? mostAtHead : mostAtTail;
                    most[fibre] = Math.max(most[fibre], value[entry]);
                    sum[fibre] += value[entry];
                }
            }
        }
        Arrays.setAll(sum, fibre -> Math.max(0, sum[fibre] - mostAtHead[fibre] - mostAtTail[fibre]));
        return sum;
    }

    private static int entries(RoutePool pool, int cell) {
        return pool.problem.duplex && !pool.problem.isSite(pool.resourceOf(cell)) ? 2 : 1;
    }
}
