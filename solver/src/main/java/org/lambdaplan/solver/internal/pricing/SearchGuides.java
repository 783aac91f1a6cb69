package org.lambdaplan.solver.internal.pricing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lambdaplan.solver.internal.paths.Distances;
import org.lambdaplan.solver.internal.problem.Failures;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.problem.Topology;

/** What the searches of all sources share at one set of prices. */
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
    /** By resource: its value, less its release in every failure but those of a site alone. */
    final double[] floor;
    /** By fibre: a path takes at most one more link at each of its ends, so the others' failures cannot release it. */
    final double[] neverReleased;

    final SiteGuide[] sites;
    /** By link and source: what a backup pays for the link's failure alone. Empty rows where that is not worked out. */
    final double[][] backupForLink;

    /** With {@code caution} above zero, the links ahead are taken to cost at least that share of their value: a guess, no bound. */
    SearchGuides(Prices prices, double caution) {
        problem = prices.pool().problem;
        resourceValue = prices.resourceValue;
        rows = new FailureRows(prices, resource -> true);
        releases = new FailureRows(prices, problem::isReleased);
        tieBreak = 1e-11 * problem.costs.scale;
        backupBase = new double[problem.resources];
        Arrays.setAll(backupBase, resource -> tieBreak + (problem.scenario.dedicated() ? resourceValue[resource] : 0));
        floor = resourceValue.clone();
        for (int failure = 0; failure < problem.failures.count; failure++) {
            if (!problem.failures.isOfOneSite(failure)) {
                releases.addTo(floor, failure, -1);
            }
        }
        neverReleased = neverReleased();
        Distances distances = new Distances(problem.topology);
        sites = IntStream.range(problem.topology.fibres, problem.resources)
                .mapToObj(site -> new SiteGuide(this, site, caution, distances))
                .toArray(SiteGuide[]::new);
        backupForLink = new double[problem.topology.fibres / 2][0];
        // Where fibres are free, nothing else stops the search from trying every way through them.
        if (Arrays.stream(resourceValue, 0, problem.topology.fibres)
                .anyMatch(value -> value < problem.costs.scale / 100)) {
            Arrays.setAll(backupForLink, link -> backupFor(problem.failures.alone[2 * link], distances));
        }
    }

    private double[] backupFor(int failure, Distances distances) {
        if (failure == Failures.NONE || rows.start[failure] == rows.start[failure + 1]) {
            return new double[0];
        }
        double[] weight = new double[problem.resources];
        rows.addTo(weight, failure, 1);
        Arrays.stream(problem.failures.down[failure]).forEach(resource -> weight[resource] = Double.POSITIVE_INFINITY);
        return distances.toSite(problem, Distances.ANY_SITE, weight);
    }

    private double[] neverReleased() {
        Topology topology = problem.topology;
        double[] sum = new double[topology.fibres];
        double[] mostAtHead = new double[topology.fibres];
        double[] mostAtTail = new double[topology.fibres];
        for (int failed = 0; failed < topology.fibres && problem.failures.alone[failed] != Failures.NONE; failed += 2) {
            int failure = problem.failures.alone[failed];
            for (int entry = releases.start[failure]; entry < releases.start[failure + 1]; entry++) {
                int fibre = releases.resource[entry];
                if (!problem.isSite(fibre)
                        && (topology.touches(failed, topology.head[fibre])
                                || topology.touches(failed, topology.tail(fibre)))) {
                    double[] most = topology.touches(failed, topology.head[fibre]) ? mostAtHead : mostAtTail;
                    most[fibre] = Math.max(most[fibre], releases.value[entry]);
                    sum[fibre] += releases.value[entry];
                }
            }
        }
        Arrays.setAll(sum, fibre -> Math.max(0, sum[fibre] - mostAtHead[fibre] - mostAtTail[fibre]));
        return sum;
    }
}
