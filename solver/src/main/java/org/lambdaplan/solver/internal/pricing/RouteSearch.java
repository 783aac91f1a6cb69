package org.lambdaplan.solver.internal.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.solver.internal.problem.Connection;
import org.lambdaplan.solver.internal.problem.Deadline;
import org.lambdaplan.solver.internal.problem.Destination;
import org.lambdaplan.solver.internal.problem.Failures;
import org.lambdaplan.solver.internal.problem.IntList;
import org.lambdaplan.solver.internal.problem.Topology;

/**
 * The usual search. A path grows from its end back to the source, because the failures near a site carry most of the value. A
 * partial path's bound is what its resources cost if all were released that still can be, plus the distance left, plus the
 * cheapest backup for the failures so far: see docs/mathematics.md.
 */
final class RouteSearch extends ConnectionSearch {
    /** One end for the working path, with the least that a route to it costs. */
    private record Candidate(Destination destination, EndGuide end, double bound) {}

    private final Prizes prizes;
    private final double[] nothing;

    private final double[] fromSource;
    private final double[] ahead;
    private final double[] kmFromSource;
    private final boolean[] visited;
    private final boolean[] onPath;
    /** By resource: its value in the failures that can no longer hit the path, and so will not release it. */
    private final double[] unreleased;
    /** The working path so far, from the end backwards. */
    private final IntList path = new IntList();
    /** By node: the fibres into it that are still to be tried. */
    private final int[][] choices;

    private @Nullable BackupCharges toTarget;
    private Destination destination;
    private EndGuide target;
    /** By fibre, for the search at hand: see {@link Prizes}. */
    private double[] prize;

    private double[] cancelled;

    @SuppressWarnings("NullAway.Init") // Each search sets its own destination and target.
    RouteSearch(SearchGuides guides, Deadline deadline) {
        super(guides, deadline);
        prizes = new Prizes(topology, distances);
        nothing = new double[topology.fibres];
        fromSource = new double[topology.nodes];
        ahead = new double[topology.fibres];
        kmFromSource = new double[topology.nodes];
        visited = new boolean[topology.nodes];
        onPath = new boolean[problem.resources];
        unreleased = new double[problem.resources];
        choices = Arrays.stream(topology.leaving).map(int[]::clone).toArray(int[][]::new);
    }

    @Override
    void search(Connection connection) {
        if (Double.isFinite(connection.workingReach)) {
            distances.from(connection.source, topology.km, connection.workingReach + 1, kmFromSource);
        }
        Arrays.fill(unreleased, 0);
        for (Candidate candidate : candidates(connection)) {
            if (candidate.bound < best - tolerance) {
                destination = candidate.destination;
                target = candidate.end;
                if (target.hasPrizes) {
                    Arrays.stream(destination.ends.resources).forEach(this::searchAmongPrizes);
                } else {
                    searchToTarget();
                }
            }
        }
    }

    /** The most promising first. */
    private List<Candidate> candidates(Connection connection) {
        List<Candidate> candidates = new ArrayList<>();
        for (Destination to : connection.destinations) {
            // A unit that is never cut off surely needs a backup for its site's failure, and reuses no spur.
            boolean paysBackup = to.exposing.isEmpty();
            for (EndGuide end : guides.to(to.ends)) {
                double bound = end.working[connection.source]
                        + (paysBackup && end.failure != Failures.NONE ? end.backup[connection.source] : 0);
                if (bound < best - tolerance) {
                    candidates.add(new Candidate(to, end, bound));
                }
            }
        }
        candidates.sort(Comparator.comparingDouble(Candidate::bound));
        return candidates;
    }

    private void searchToTarget() {
        Connection connection = destination.connection;
        backup.start(destination, target, destination.ends);
        weighAhead(charges(connection));
        prize = target.serverRelease;
        cancelled = nothing;
        distances.from(connection.source, ahead, best - target.leastPrice[target.end], fromSource);
        extend(target.end, target.node, 0, 0);
    }

    /** With the backup's site fixed, its charges cancel most of the prizes. */
    private void searchAmongPrizes(int backupSite) {
        BackupCharges charges = guides.chargesAtSite(destination.ends, backupSite);
        backup.start(destination, target, charges.ends);
        weighAhead(charges);
        prize = prizes.left;
        cancelled = prizes.cancelled;
        double server = target.leastPrice[target.end] + prizes.cancel(target, ahead);
        double cutoff = best - tolerance;
        double first = backup.push(target.end, cutoff - server);
        backup.pop(target.end);
        if (server + first >= cutoff) {
            return;
        }
        distances.from(destination.connection.source, ahead, cutoff - server - first, fromSource);
        if (server + first + fromSource[target.node] >= cutoff) {
            return;
        }
        double unreleasedServer = server + prizes.total();
        double least = unreleasedServer
                + first
                + prizes.leastNetWeight(target.node, fromSource, ahead, cutoff - unreleasedServer - first);
        if (least >= cutoff) {
            return;
        }
        Arrays.setAll(unreleased, resource -> resource < cancelled.length ? -cancelled[resource] : 0);
        unreleased[target.end] = unreleasedServer - prizes.total() - target.leastPrice[target.end];
        double before = unexplored;
        unexplored = Double.POSITIVE_INFINITY;
        extend(target.end, target.node, 0, 0);
        unexplored = Math.min(before, Math.max(least, unexplored));
        Arrays.fill(unreleased, 0);
    }

    private void weighAhead(@Nullable BackupCharges charges) {
        System.arraycopy(target.leastPriceAhead, 0, ahead, 0, ahead.length);
        backup.addTolls(ahead);
        if (charges != null) {
            charges.addTo(ahead, destination);
        }
    }

    /** Those of all targets together would fill the memory, so a search keeps only its last target's. */
    private @Nullable BackupCharges charges(Connection connection) {
        if (connection.id.target() == null) {
            return guides.chargesAtSites(connection.ends);
        }
        if (toTarget == null || toTarget.ends != connection.ends) {
            toTarget = new BackupCharges(problem, guides.rows, connection.ends);
        }
        return toTarget;
    }

    /** Puts {@code resource} in front of the path, which then starts at {@code node}. Its backup will cost at least {@code backupSoFar}. */
    private void extend(int resource, int node, double km, double backupSoFar) {
        double[] leastPrice = target.leastPrice;
        double working = leastPrice[resource] + unreleased[resource] + fromSource[node];
        for (int index = 0; index < path.size(); index++) {
            working += leastPrice[path.get(index)] + unreleased[path.get(index)];
        }
        if (working + backupSoFar >= best - tolerance
                || km + kmFromSource[node] > destination.connection.workingReach) {
            return;
        }
        countStep();
        path.add(resource);
        onPath[resource] = true;
        double backupPrice = backup.push(resource, best - tolerance - working);
        if (working + backupPrice < best - tolerance) {
            if (node == destination.connection.source) {
                finish(backupPrice);
            } else if (isOutOfSteps()) {
                unexplored = Math.min(unexplored, working + backupPrice);
            } else {
                branch(node, km, backupPrice);
            }
        }
        backup.pop(resource);
        onPath[resource] = false;
        path.removeLast();
    }

    private void branch(int node, double km, double backupSoFar) {
        visited[node] = true;
        int[] entering = choices[node];
        int count = 0;
        for (int leaving : topology.leaving[node]) {
            if (!visited[topology.head[leaving]]) {
                int fibre = Topology.opposite(leaving);
                int at = count++;
                for (; at > 0 && detour(entering[at - 1]) > detour(fibre); at--) {
                    entering[at] = entering[at - 1];
                }
                entering[at] = fibre;
                ruleOut(fibre, 1);
            }
        }
        for (int index = 0; index < count; index++) {
            int fibre = entering[index];
            ruleOut(fibre, -1);
            extend(
                    fibre,
                    topology.tail(fibre),
                    km + topology.km[fibre],
                    backupSoFar + cancelled[fibre] + ahead[fibre] - target.leastPriceAhead[fibre]);
            ruleOut(fibre, 1);
        }
        for (int index = 0; index < count; index++) {
            ruleOut(entering[index], -1);
        }
        visited[node] = false;
    }

    private double detour(int fibre) {
        return guides.resourceValue[fibre]
                + ahead[fibre]
                - target.leastPriceAhead[fibre]
                + guides.tieBreak
                + fromSource[topology.tail(fibre)];
    }

    /** A loop-free path enters a node once, so the node's other links, and their failures, are out. */
    private void ruleOut(int fibre, int times) {
        int failure = problem.failures.alone[fibre];
        double forServer = unreleased[target.end] + times * prize[fibre];
        if (failure != Failures.NONE && guides.releasesFibres) {
            guides.releases.addTo(unreleased, failure, times);
        }
        unreleased[target.end] = forServer;
    }

    private void finish(double backupPrice) {
        double price = backupPrice;
        for (int index = 0; index < path.size(); index++) {
            price += guides.resourceValue[path.get(index)];
        }
        price -= guides.releases.sum(backup.failuresHit(), onPath);
        if (price < best - tolerance) {
            accept(destination, path.toReversedArray(), price);
        }
    }
}
