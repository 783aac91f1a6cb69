package org.lambdaplan.solver.internal.joint;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.solver.internal.problem.Deadline;

/**
 * Raises the bound by branching on the purchases, best first. Every node's bound is
 * Lagrangian, so none rests on how far the master has converged.
 */
public final class BranchAndPrice {

    private static final int NODE_CHECKS = 4;
    private static final int ROUNDS_PER_CHECK = 3;

    /** The share of the bound that searches may lose by being cut short. */
    private static final double SHORTFALL = 0.003;

    /** A difference of this share of the bound is not worth another round. */
    private static final double SETTLED = 3e-4;
    /** The search stays with a child until that has gone this share of the way from the least bound to the cutoff. */
    private static final double PLUNGE = 0.3;

    private static final int ROOT_CHECKS = 25;
    private static final int CHECKS_AFTER_CUTS = 6;

    /** A variable is at least, or at most, {@code amount}. */
    private record Node(
            @Nullable Node parent, @Nullable Variable variable, boolean up, double amount, double bound, long number) {
        Node withBound(double raised) {
            return new Node(parent, variable, up, amount, raised, number);
        }
    }

    private final JointMaster master;
    private final CutSets cuts;

    private final Queue<Node> open =
            new PriorityQueue<>(Comparator.comparingDouble(Node::bound).thenComparingLong(Node::number));
    /** By variable: what its branches up and down have gained in all, and then how many of each there were. */
    private final Map<Variable, double[]> gains = new HashMap<>();

    /** The least bound of the nodes that were closed. */
    private double closed = Double.POSITIVE_INFINITY;

    private long nodes;

    /** {@code bound} is known to hold already. */
    public BranchAndPrice(JointMaster master, double bound, SplittableRandom random) {
        this.master = master;

        cuts = new CutSets(master, random);

        open.add(new Node(null, null, false, 0, bound, 0));
    }

    /** No plan costs less. */
    public double bound() {
        return open.isEmpty() ? closed : Math.min(closed, open.element().bound);
    }

    /** Adds cuts at the root for as long as they raise the bound. Call it before any branching. */
    public void strengthen(double cutoff, Deadline deadline) {
        Node root = open.remove();
        double bound = solve(root.bound, cutoff, ROOT_CHECKS, deadline);
        for (int stalls = 0; stalls < 3 && bound < cutoff && !deadline.passed() && cuts.separate(deadline) > 0; ) {
            double raised = solve(bound, cutoff, CHECKS_AFTER_CUTS, deadline);
            stalls = raised > bound * (1 + SETTLED) ? 0 : stalls + 1;
            bound = raised;
        }
        open.add(root.withBound(bound));
    }

    /** Works on up to so many nodes, while the bound is below the cutoff. */
    public void branch(int count, double cutoff, Deadline deadline) {
        for (int done = 0; done < count && !open.isEmpty() && open.element().bound < cutoff && !deadline.passed(); ) {
            // A child starts from its parent's prices, so the search plunges for a while.
            for (Node node = open.remove(); node != null; done++) {
                node = expand(node, cutoff, deadline);
            }
        }
    }

    /** Returns the child to go on with, if any. */
    private @Nullable Node expand(Node node, double cutoff, Deadline deadline) {
        nodes++;
        restrict(node);
        double bound = solve(node.bound, cutoff, NODE_CHECKS, deadline);
        Variable branched = node.variable;
        if (branched != null) {
            double[] gain = gains.computeIfAbsent(branched, unused -> new double[4]);
            gain[node.up ? 0 : 1] += Math.min(bound, cutoff) - node.bound;
            gain[node.up ? 2 : 3]++;
        }
        if (bound >= cutoff || deadline.passed()) {
            open.add(node.withBound(bound));
            return null;
        }
        Optional<Variable> choice =
                master.purchases.fractional().stream().max(Comparator.comparingDouble(this::promise));
        if (choice.isEmpty()) {
            closed = Math.min(closed, solve(bound, cutoff, 4 * NODE_CHECKS, deadline));
            return null;
        }
        Variable variable = choice.get();
        Node up = new Node(node, variable, true, Math.ceil(variable.value), bound, 2 * nodes);
        Node down = new Node(node, variable, false, Math.floor(variable.value), bound, 2 * nodes + 1);
        boolean upFirst = variable.value % 1 > 0.5;
        open.add(upFirst ? down : up);
        if (bound > open.element().bound + PLUNGE * (cutoff - open.element().bound)) {
            open.add(upFirst ? up : down);
            return null;
        }
        return upFirst ? up : down;
    }

    /** The product of what both branches are expected to gain. */
    private double promise(Variable variable) {
        double part = variable.value % 1;
        double price = Math.max(variable.price(), master.problem.costs.scale);
        double[] gain = gains.getOrDefault(variable, new double[4]);
        double prior = price / 2 * part * (1 - part);
        return (gain[0] + prior) / (gain[2] + 1) * (gain[1] + prior) / (gain[3] + 1) * part * (1 - part);
    }

    /** Holds the purchases to the node that is the most promising now. */
    public void restrictToBest() {
        restrict(open.peek());
    }

    private void restrict(@Nullable Node leaf) {
        master.purchases.release();
        for (Node node = leaf; node != null && node.variable != null; node = node.parent) {
            if (node.up) {
                node.variable.lower = Math.max(node.variable.lower, node.amount);
            } else {
                node.variable.upper = Math.min(node.variable.upper, node.amount);
            }
        }
    }

    /** The best bound of up to so many checks. It stops once that is near the purchases' cost. */
    private double solve(double known, double cutoff, int checks, Deadline deadline) {
        double bound = known;
        for (int check = 0; check < checks && bound < cutoff && !deadline.passed(); check++) {
            master.explore(ROUNDS_PER_CHECK - 1, deadline);
            master.improve();
            JointProof proof = master.prove(deadline);
            double now = proof.bound();
            if (proof.shortfall(master.snapshots) > Math.max(SHORTFALL * now, (master.purchases.cost() - now) / 2)) {
                master.searchLonger();
            }
            bound = Math.max(bound, now);
            if (Math.abs(master.purchases.cost() - now) < SETTLED * now) {
                break;
            }
        }
        return bound;
    }
}
