package org.lambdaplan.solver.internal.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.lambdaplan.solver.internal.paths.Distances;
import org.lambdaplan.solver.internal.problem.Topology;

/**
 * A working path earns its server's release in the failure of each link that it takes. Where that is more than the link
 * costs, the link holds a prize, and a bound must assume that the path collects them all. For one source and one site for
 * each path, this takes the backup's charges off the prizes, and drops those that lie too far away to be worth the detour.
 */
final class Prizes {
    /** By fibre: the part of its link's prize that the backup's charge there cancels. */
    final double[] cancelled;
    /** By fibre: the part that can still be won. */
    final double[] left;

    private final Topology topology;
    private final Distances distances;
    private final double[] detour;

    Prizes(Topology topology, Distances distances) {
        this.topology = topology;
        this.distances = distances;
        cancelled = new double[topology.fibres];
        left = new double[topology.fibres];
        detour = new double[topology.fibres];
    }

    /** Lowers the weights {@code ahead}, which include the charges, by what those cancel. Returns the sum of that. */
    double cancel(EndGuide end, double[] ahead) {
        double sum = 0;
        for (int fibre = 0; fibre < topology.fibres; fibre += 2) {
            double charge = Math.min(
                    ahead[fibre] - end.leastPriceAhead[fibre], ahead[fibre + 1] - end.leastPriceAhead[fibre + 1]);
            double part = Math.min(end.serverRelease[fibre], Math.max(0, charge));
            sum += part;
            for (int direction = fibre; direction <= fibre + 1; direction++) {
                cancelled[direction] = part;
                left[direction] = end.serverRelease[fibre] - part;
                ahead[direction] -= part;
            }
        }
        return sum;
    }

    /** The sum of what is left. */
    double total() {
        double sum = 0;
        for (int fibre = 0; fibre < topology.fibres; fibre += 2) {
            sum += left[fibre];
        }
        return sum;
    }

    /**
     * The least that a path's weight less its prizes can be: if its farthest prize is known, it weighs at least the way over
     * that link, and wins at most the prizes that are no farther. Bars the links that leave no path below {@code cutoff}.
     */
    double leastNetWeight(int end, double[] fromSource, double[] ahead, double cutoff) {
        double[] toEnd = distances.to(end, ahead);
        List<Integer> links = new ArrayList<>();
        for (int fibre = 0; fibre < topology.fibres; fibre += 2) {
            if (left[fibre] > 0) {
                int a = topology.tail(fibre);
                int b = topology.head[fibre];
                detour[fibre] =
                        Math.min(fromSource[a] + ahead[fibre] + toEnd[b], fromSource[b] + ahead[fibre + 1] + toEnd[a]);
                links.add(fibre);
            }
        }
        links.sort(Comparator.comparingDouble(fibre -> detour[fibre]));
        double least = fromSource[end];
        double won = 0;
        int worthwhile = 0;
        for (int index = 0; index < links.size(); index++) {
            won += left[links.get(index)];
            double net = detour[links.get(index)] - won;
            least = Math.min(least, net);
            worthwhile = net < cutoff ? index + 1 : worthwhile;
        }
        for (int fibre : links.subList(worthwhile, links.size())) {
            Arrays.fill(left, fibre, fibre + 2, 0);
            Arrays.fill(ahead, fibre, fibre + 2, Double.POSITIVE_INFINITY);
        }
        return least;
    }
}
