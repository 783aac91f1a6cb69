package org.lambdaplan.solver.internal.pricing;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.settings.Protection;
import org.lambdaplan.solver.internal.paths.Distances;
import org.lambdaplan.solver.internal.problem.Ends;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.routes.Crossings;

/**
 * What the searches of all connections with one protection share at one set of prices: the tables behind "The bounds that
 * prune pricing" in docs/mathematics.md. Thread-safe.
 */
final class SearchGuides {
    /** Of the tolerance, for each hop. */
    static final double TIE_BREAK_SHARE = 1e-3;

    final Problem problem;
    final Crossings crossings;
    /** By resource, and then by crossing. */
    final double[] resourceValue;
    /** What a backup pays in each failure. Nothing where it is dedicated, and so paid for in full. */
    final FailureRows rows;
    /** The rows, on the resources that a failed unit releases. */
    final FailureRows releases;

    final boolean releasesFibres;
    /** Whether {@link StateSearch} is the quicker. A site's failure bears so much value that nothing else is needed for a bound. */
    final boolean byStates;
    /** A route must be cheaper than another by this much to count. */
    final double tolerance;
    /** Added for each hop, so that of equal paths the shortest wins. */
    final double tieBreak;
    /** By resource: a backup's weight before any failure counts. */
    final double[] backupBase;
    /** By resource: its value, less its release in every failure but those of a site alone. */
    final double[] leastPrice;
    /** By fibre: a path takes at most one more link at each of its ends, so the others' failures cannot release it. */
    final double[] neverReleased;

    private final double assumedShare;
    private final boolean hasFreeFibres;
    private final Map<Ends, List<EndGuide>> endGuides = new ConcurrentHashMap<>();
    private final Map<Ends, ReducedPrices> reduced = new ConcurrentHashMap<>();
    private final Map<Ends, BackupCharges> charges = new ConcurrentHashMap<>();
    private final Map<Integer, BackupCharges> chargesAtOne = new ConcurrentHashMap<>();

    /**
     * @param assumedShare above zero, the links ahead are taken to cost at least that share of their value: a guess, no bound
     * @param hopPrices by resource, what a backup pays on top in such a guess
     * @param tolerance as a share of a typical price
     */
    SearchGuides(
            Prices prices,
            Protection protection,
            double assumedShare,
            double @Nullable [] hopPrices,
            double tolerance) {
        problem = prices.pool().problem;
        crossings = prices.pool().crossings;
        this.assumedShare = assumedShare;
        this.tolerance = tolerance * problem.costs.scale;
        tieBreak = TIE_BREAK_SHARE * this.tolerance;
        resourceValue = prices.resourceValue;
        rows = new FailureRows(prices, resource -> protection == Protection.SHARED);
        releases = new FailureRows(prices, resource -> problem.isReleased(protection, resource));
        releasesFibres = problem.topology.fibres > 0 && problem.isReleased(protection, 0);
        backupBase = new double[problem.resources];
        Arrays.setAll(
                backupBase,
                resource -> tieBreak
                        + (hopPrices == null ? 0 : hopPrices[resource])
                        + (protection == Protection.DEDICATED ? resourceValue[resource] : 0));
        leastPrice = Arrays.copyOf(resourceValue, problem.resources);
        for (int failure = 0; failure < problem.failures.count; failure++) {
            if (!problem.failures.isOfOneSite(failure)) {
                releases.addTo(leastPrice, failure, -1);
            }
        }
        neverReleased = releases.besidePaths(problem);
        byStates = releasesFibres
                && protection == Protection.SHARED
                && problem.scenario.linksFail()
                && (!problem.scenario.sitesFail() || problem.sites.length == 0)
                && assumedShare == 0;
        hasFreeFibres = releasesFibres
                || Arrays.stream(resourceValue, 0, problem.topology.fibres)
                        .anyMatch(value -> value < problem.costs.scale / 100);
    }

    /** One for each end of a destination. */
    List<EndGuide> to(Ends ends) {
        return endGuides.computeIfAbsent(ends, unused -> {
            Distances distances = new Distances(problem.topology);
            return Arrays.stream(ends.nodes)
                    .mapToObj(node -> new EndGuide(this, ends, node, assumedShare, distances))
                    .toList();
        });
    }

    /**
     * The charges for backups to some sites. They are worked out only where some fibres are free or may be released, since nothing else then stops
     * the search from trying every way through them.
     */
    @Nullable
    BackupCharges chargesAtSites(Ends ends) {
        return hasFreeFibres ? charges.computeIfAbsent(ends, unused -> new BackupCharges(problem, rows, ends)) : null;
    }

    /** The charges for backups to one site. */
    BackupCharges chargesAtSite(Ends ends, int site) {
        return chargesAtOne.computeIfAbsent(site, unused -> new BackupCharges(problem, rows, ends.only(site)));
    }

    ReducedPrices reducedAtSites(Ends ends) {
        return reduced.computeIfAbsent(ends, unused -> new ReducedPrices(this, ends));
    }
}
