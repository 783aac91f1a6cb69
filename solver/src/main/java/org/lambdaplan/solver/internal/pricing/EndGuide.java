package org.lambdaplan.solver.internal.pricing;

import java.util.Arrays;
import org.lambdaplan.solver.internal.paths.Distances;
import org.lambdaplan.solver.internal.problem.Ends;
import org.lambdaplan.solver.internal.problem.Failures;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.problem.Topology;

/** Lower bounds for the routes whose working path has one given end. */
final class EndGuide {
    private static final double LEAST_PRIZES = 0.02;

    final int node;
    /** The resource that ending there takes. */
    final int end;
    /** The end's own failure, or {@link Failures#NONE}. */
    final int failure;
    /** By resource: the least that the working path pays for it, if all were released that can be. */
    final double[] leastPrice;
    /** The same for a fibre whose neighbours on the path are not known yet. */
    final double[] leastPriceAhead;
    /** By fibre: the part of the server's release in its link's failure that is taken off the server's least price. */
    final double[] serverRelease;
    /** Whether {@link #serverRelease} is enough to weaken a bound: see {@link Prizes}. */
    final boolean hasPrizes;
    /** By node: the least that a working path costs from there. */
    final double[] working;
    /** By node: the least that a backup costs from there, once the site's failure is covered. */
    final double[] backup;

    /** The backup may take any of {@code ends}. */
    EndGuide(SearchGuides shared, Ends ends, int node, double assumedShare, Distances distances) {
        Problem problem = shared.problem;
        this.node = node;
        end = ends.at[node];
        failure = problem.failures.alone[end];
        double[] backupWeight = shared.backupBase.clone();
        double[] bySiteFailure = new double[problem.resources];
        if (failure != Failures.NONE) {
            shared.releases.addTo(bySiteFailure, failure, 1);
            shared.rows.addTo(backupWeight, failure, 1);
            backupWeight[end] = Double.POSITIVE_INFINITY;
        }
        leastPrice = new double[problem.resources];
        Arrays.setAll(leastPrice, resource -> Math.max(0, shared.leastPrice[resource] - bySiteFailure[resource]));
        serverRelease = new double[problem.topology.fibres];
        for (int fibre = 0; fibre < serverRelease.length; fibre += 2) {
            chargeReleaseToLink(fibre, shared.releases.valueOf(problem.failures.alone[fibre], end), assumedShare > 0);
        }
        // Where fibres are released too, so much else is in doubt that telling the backups' sites apart only costs
        // time.
        hasPrizes =
                !shared.releasesFibres && Arrays.stream(serverRelease).sum() / 2 > LEAST_PRIZES * problem.costs.scale;
        Arrays.setAll(leastPrice, resource -> leastPrice[resource] + shared.tieBreak);
        leastPriceAhead = leastPrice.clone();
        for (int fibre = 0; fibre < serverRelease.length; fibre++) {
            leastPriceAhead[fibre] = Math.max(
                    leastPrice[fibre] + shared.neverReleased[fibre],
                    assumedShare * Math.max(0, shared.resourceValue[fibre] - bySiteFailure[fibre]) + shared.tieBreak);
        }
        working = distances.to(ends.only(end), leastPriceAhead);
        backup = distances.to(ends, backupWeight);
    }

    /** Only a path over the link gets its release, so it comes off the link's least price, as far as that stays positive. */
    private void chargeReleaseToLink(int fibre, double release, boolean evenBelowZero) {
        double onLink = evenBelowZero
                ? release
                : Math.min(release, Math.min(leastPrice[fibre], leastPrice[Topology.opposite(fibre)]));
        leastPrice[end] += onLink;
        for (int direction = fibre; direction <= fibre + 1; direction++) {
            leastPrice[direction] -= onLink;
            serverRelease[direction] = release - onLink;
        }
    }
}
