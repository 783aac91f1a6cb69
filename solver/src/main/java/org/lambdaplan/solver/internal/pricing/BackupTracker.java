package org.lambdaplan.solver.internal.pricing;

import java.util.Arrays;
import org.lambdaplan.solver.internal.paths.PathSearch;
import org.lambdaplan.solver.internal.problem.Connection;
import org.lambdaplan.solver.internal.problem.Destination;
import org.lambdaplan.solver.internal.problem.Ends;
import org.lambdaplan.solver.internal.problem.Failures;
import org.lambdaplan.solver.internal.problem.IntList;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.routes.Crossings;

/**
 * The cheapest backup for a working path that grows and shrinks a resource at a time. A backup pays each resource's
 * values in the failures that it covers, so its price can only rise as the working path grows.
 */
final class BackupTracker {
    private final Problem problem;
    private final SearchGuides guides;
    private final PathSearch paths;
    private final double[] weight;
    private final double[] unguided;
    /** By resource: the value of the connection's crossing of its link. */
    private final double[] toll;

    private final IntList tolled = new IntList();
    private final int[] timesHit;
    private final IntList hit = new IntList();

    private int[] undoResource = new int[256];
    private double[] undoWeight = new double[256];
    private int undoSize;

    // By depth, which is the number of resources on the working path.
    private final int[] undoMark;
    private final boolean[] needed;
    private final IntList[] own;
    private final IntList[] current;
    private final double[] pathWeight;
    private final double[] tollsPaid;
    private int depth;

    private Destination destination;
    private Ends ends;
    private FailureRows rows;
    private int[] heldSpur = new int[0];
    private double[] guide;

    @SuppressWarnings("NullAway.Init") // start comes before any push.
    BackupTracker(SearchGuides guides) {
        this.guides = guides;
        problem = guides.problem;
        paths = new PathSearch(problem.topology);
        weight = guides.backupBase.clone();
        unguided = new double[problem.topology.nodes];
        guide = unguided;
        timesHit = new int[problem.failures.count];
        int deepest = problem.topology.nodes + 1;
        undoMark = new int[deepest];
        needed = new boolean[deepest];
        pathWeight = new double[deepest];
        tollsPaid = new double[deepest];
        toll = new double[problem.resources];
        own = new IntList[deepest];
        Arrays.setAll(own, unused -> new IntList());
        current = own.clone();
    }

    /** Begins on the working paths to one end of a destination, with backups to some of its ends. */
    void start(Destination to, EndGuide end, Ends backupEnds) {
        start(to, guides.rows);
        ends = backupEnds;
        guide = end.failure != Failures.NONE && to.exposing.get(end.failure) ? unguided : end.backup;
    }

    /** Begins on the working paths to any end of a destination, whose backups pay {@code paid} in each failure. */
    void start(Destination to, FailureRows paid) {
        rows = paid;
        ends = to.ends;
        destination = to;
        heldSpur = problem.heldSpur(to);
        guide = unguided;
        while (tolled.size() > 0) {
            int fibre = tolled.removeLast();
            toll[fibre] = 0;
            weight[fibre] = guides.backupBase[fibre];
        }
        IntList crossings = guides.crossings.of(to.connection);
        for (int index = 0; index < crossings.size(); index++) {
            int first = guides.crossings.fibreOf(crossings.get(index));
            for (int fibre = first; fibre <= first + 1; fibre++) {
                tolled.add(fibre);
                toll[fibre] = guides.resourceValue[crossings.get(index)];
                weight[fibre] += Crossings.countsForBackup(problem, to, fibre) ? toll[fibre] : 0;
            }
        }
    }

    /** Adds to each fibre's weight what the working path pays for crossing its link. */
    void addTolls(double[] weights) {
        for (int index = 0; index < tolled.size(); index++) {
            weights[tolled.get(index)] += toll[tolled.get(index)];
        }
    }

    /** Extends the working path. Returns the backup's price with both paths' tolls, or infinity where that is not below {@code cutoff}. */
    double push(int resource, double cutoff) {
        depth++;
        undoMark[depth] = undoSize;
        tollsPaid[depth] = tollsPaid[depth - 1] + toll[resource];
        needed[depth] = needed[depth - 1];
        for (int failure : problem.failures.hitting[resource]) {
            if (timesHit[failure]++ == 0) {
                hit.add(failure);
                if (!destination.exposing.get(failure)) {
                    needed[depth] = true;
                    cover(failure);
                }
            }
        }
        if (!needed[depth]) {
            return tollsPaid[depth];
        }
        double reused = 0;
        for (int fibre : heldSpur) {
            reused += weight[fibre];
        }
        if (needed[depth - 1] && sum(current[depth - 1]) <= pathWeight[depth - 1] + guides.tieBreak / 8) {
            current[depth] = current[depth - 1];
            pathWeight[depth] = pathWeight[depth - 1];
        } else {
            current[depth] = own[depth];
            Connection connection = destination.connection;
            pathWeight[depth] = paths.find(
                    connection.source,
                    ends,
                    connection.backupReach,
                    weight,
                    guide,
                    cutoff + reused - tollsPaid[depth],
                    own[depth]);
        }
        return pathWeight[depth] - reused + tollsPaid[depth];
    }

    void pop(int resource) {
        for (int failure : problem.failures.hitting[resource]) {
            if (--timesHit[failure] == 0) {
                hit.removeLast();
            }
        }
        while (undoSize > undoMark[depth]) {
            undoSize--;
            weight[undoResource[undoSize]] = undoWeight[undoSize];
        }
        depth--;
    }

    /** The failures that hit the working path. */
    IntList failuresHit() {
        return hit;
    }

    int[] path() {
        return needed[depth] ? current[depth].toReversedArray() : new int[0];
    }

    private void cover(int failure) {
        for (int entry = rows.start[failure]; entry < rows.start[failure + 1]; entry++) {
            raise(rows.resource[entry], rows.value[entry]);
        }
        for (int resource : problem.failures.down[failure]) {
            raise(resource, Double.POSITIVE_INFINITY);
        }
    }

    private void raise(int resource, double by) {
        if (undoSize == undoResource.length) {
            undoResource = Arrays.copyOf(undoResource, 2 * undoSize);
            undoWeight = Arrays.copyOf(undoWeight, 2 * undoSize);
        }
        undoResource[undoSize] = resource;
        undoWeight[undoSize++] = weight[resource];
        weight[resource] += by;
    }

    private double sum(IntList resources) {
        double sum = 0;
        for (int index = 0; index < resources.size(); index++) {
            sum += weight[resources.get(index)];
        }
        return sum;
    }
}
