package org.lambdaplan.solver.internal.design;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import org.lambdaplan.solver.internal.joint.JointMaster;
import org.lambdaplan.solver.internal.joint.JointProof;
import org.lambdaplan.solver.internal.joint.Purchases;
import org.lambdaplan.solver.internal.problem.Connection;
import org.lambdaplan.solver.internal.problem.Deadline;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.problem.RoutePair;
import org.lambdaplan.solver.internal.problem.Snapshots;
import org.lambdaplan.solver.internal.solve.Method;
import org.lambdaplan.solver.internal.whole.Assignment;

/**
 * What the steps of one joint solve share.
 *
 * @param firstFlows a route for every connection
 * @param alone plans one snapshot by itself, within the maxima, or throws why it cannot
 */
record Task(
        JointIncumbent incumbent,
        Map<RoutePair, Double> firstFlows,
        IntFunction<Assignment> alone,
        Method method,
        SplittableRandom random,
        Deadline deadline,
        BiConsumer<String, JointIncumbent> listener) {
    Problem problem() {
        return incumbent.problem;
    }

    Snapshots snapshots() {
        return incumbent.snapshots;
    }

    /** Reports progress, and tells whether to stop. */
    boolean isOver(String phase) {
        listener.accept(phase, incumbent);
        return incumbent.meetsGap() || deadline.passed();
    }

    JointMaster master(boolean withCrossings) {
        return new JointMaster(
                problem(),
                snapshots(),
                Purchases.of(
                        problem(), snapshots().demands(busiest()), snapshots().size() > 1),
                withCrossings);
    }

    int busiest() {
        return snapshots().dearest(weights());
    }

    /** By {@link Connection#index}: about what a unit costs. */
    double[] weights() {
        double[] weight = new double[snapshots().width()];
        Arrays.fill(weight, problem().costs.scale / 2);
        for (JointProof.Part part : incumbent.proof().parts()) {
            for (int connection = 0; connection < Math.min(weight.length, part.least().length); connection++) {
                weight[connection] += part.least()[connection];
            }
        }
        return weight;
    }
}
