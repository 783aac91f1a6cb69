package org.lambdaplan.solver.internal.pricing;

import java.util.Arrays;
import org.lambdaplan.solver.internal.paths.Distances;
import org.lambdaplan.solver.internal.problem.Failures;
import org.lambdaplan.solver.internal.problem.Problem;

/** What the searches of all sources share at one set of prices: weights, and lower bounds for each working site. */
final class SearchGuides {
    final Problem problem;
    final double[] resourceValue;
    final FailureRows rows;
    /** The rows, on the resources that a failed unit releases. */
    final FailureRows releases;
    /** Added for each hop, so that of equal paths the shortest wins. */
    final double tieBreak;
    /** By resource: a backup's weight before any failure counts. */
    final double[] backupBase;
    /** By working site and resource: the least that a working path pays for it, if all were released that can be. */
    final double[][] workingFloor;
    /** By working site and node: the least that a backup costs from there, once the site's failure is covered. */
    final double[][] backupGuide;

    SearchGuides(Prices prices) {
        problem = prices.pool().problem;
        resourceValue = prices.resourceValue;
        rows = new FailureRows(prices, resource -> true);
        releases = new FailureRows(prices, problem::isReleased);
        tieBreak = 1e-11 * problem.costs.scale;
        backupBase = new double[problem.resources];
        Arrays.setAll(backupBase, resource -> tieBreak + (problem.scenario.dedicated() ? resourceValue[resource] : 0));
        double[] floor = resourceValue.clone();
        for (int failure = 0; failure < problem.failures.count; failure++) {
            releases.addTo(floor, failure, -1);
        }
        for (int site = 0; site < problem.sites.length; site++) {
            if (siteFailure(site) != Failures.NONE) {
                releases.addTo(floor, siteFailure(site), 1);
            }
        }
        workingFloor = new double[problem.sites.length][];
        backupGuide = new double[problem.sites.length][];
        Distances distances = new Distances(problem.topology);
        for (int site = 0; site < problem.sites.length; site++) {
            double[] own = floor.clone();
            double[] backupWeight = backupBase.clone();
            if (siteFailure(site) != Failures.NONE) {
                releases.addTo(own, siteFailure(site), -1);
                rows.addTo(backupWeight, siteFailure(site), 1);
                backupWeight[problem.topology.fibres + site] = Double.POSITIVE_INFINITY;
            }
            Arrays.setAll(own, resource -> Math.max(0, own[resource]) + tieBreak);
            workingFloor[site] = own;
            backupGuide[site] = distances.toSite(problem, backupSite(site), backupWeight);
        }
    }

    int siteFailure(int site) {
        return problem.failures.alone[problem.topology.fibres + site];
    }

    /** Where the backup of a working path to {@code site} may end. */
    int backupSite(int site) {
        return problem.scenario.relocates() ? Distances.ANY_SITE : problem.topology.fibres + site;
    }
}
