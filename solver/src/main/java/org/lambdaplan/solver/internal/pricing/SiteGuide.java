package org.lambdaplan.solver.internal.pricing;

import java.util.Arrays;
import org.lambdaplan.solver.internal.paths.Distances;
import org.lambdaplan.solver.internal.problem.Failures;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.problem.Topology;

/** Lower bounds for the routes whose working path ends at one site. */
final class SiteGuide {
    /** The site's resource. */
    final int site;
    /** The site's own failure, or {@link Failures#NONE}. */
    final int failure;
    /** Where a backup may end. */
    final int backupSite;
    /** By resource: the least that the working path pays for it, if all were released that can be. */
    final double[] floor;
    /** The same for a fibre whose neighbours on the path are not known yet. */
    final double[] floorAhead;
    /** By fibre: the part of the server's release in its link's failure that is taken off the site's floor. */
    final double[] serverRelease;
    /** By node: the least that a working path costs from there. */
    final double[] working;
    /** By node: the least that a backup costs from there, once the site's failure is covered. */
    final double[] backup;

    SiteGuide(SearchGuides shared, int site, double caution, Distances distances) {
        Problem problem = shared.problem;
        this.site = site;
        failure = problem.failures.alone[site];
        backupSite = problem.scenario.relocates() ? Distances.ANY_SITE : site;
        double[] backupWeight = shared.backupBase.clone();
        double[] bySiteFailure = new double[problem.resources];
        if (failure != Failures.NONE) {
            shared.releases.addTo(bySiteFailure, failure, 1);
            shared.rows.addTo(backupWeight, failure, 1);
            backupWeight[site] = Double.POSITIVE_INFINITY;
        }
        floor = new double[problem.resources];
        Arrays.setAll(floor, resource -> Math.max(0, shared.floor[resource] - bySiteFailure[resource]));
        serverRelease = new double[problem.topology.fibres];
        for (int fibre = 0; fibre < serverRelease.length; fibre += 2) {
            chargeReleaseToLink(fibre, shared.releases.valueOf(problem.failures.alone[fibre], site), caution > 0);
        }
        Arrays.setAll(floor, resource -> floor[resource] + shared.tieBreak);
        floorAhead = floor.clone();
        for (int fibre = 0; fibre < serverRelease.length; fibre++) {
            floorAhead[fibre] = Math.max(
                    floor[fibre] + shared.neverReleased[fibre],
                    caution * Math.max(0, shared.resourceValue[fibre] - bySiteFailure[fibre]) + shared.tieBreak);
        }
        working = distances.toSite(problem, site, floorAhead);
        backup = distances.toSite(problem, backupSite, backupWeight);
    }

    /** Only a path over the link gets its release, so it comes off the link's floor, as far as that stays positive. */
    private void chargeReleaseToLink(int fibre, double release, boolean evenBelowZero) {
        double onLink =
                evenBelowZero ? release : Math.min(release, Math.min(floor[fibre], floor[Topology.opposite(fibre)]));
        floor[site] += onLink;
        for (int direction = fibre; direction <= fibre + 1; direction++) {
            floor[direction] -= onLink;
            serverRelease[direction] = release - onLink;
        }
    }
}
