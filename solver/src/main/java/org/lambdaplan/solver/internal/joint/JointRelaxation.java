package org.lambdaplan.solver.internal.joint;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lambdaplan.solver.internal.problem.Connection;
import org.lambdaplan.solver.internal.problem.Deadline;
import org.lambdaplan.solver.internal.problem.RoutePair;

/** The relaxation over all snapshots. Only a few are in the master: one joins when it is worth more at some prices than their own. */
public final class JointRelaxation {
    private static final int QUICK_ROUNDS = 4;
    private static final int JOINING = 4;
    private static final int IDLE_ROUNDS = 10;
    /** Checks in which the gap must close by a tenth, or the steps are halved. */
    private static final int PATIENCE = 10;

    private static final int MOST_HALVINGS = 3;

    public final JointMaster master;
    private final Map<RoutePair, Double> firstFlows;
    private JointProof best;
    private int halvings;
    private int waited;
    private double mark = Double.POSITIVE_INFINITY;

    /** {@code firstFlows} give every connection a route. */
    public JointRelaxation(JointMaster master, Map<RoutePair, Double> firstFlows, JointProof known) {
        this.master = master;
        this.firstFlows = firstFlows;
        best = known;
    }

    public JointProof proof() {
        return best;
    }

    /** Adds a snapshot that the master lacks, on these routes where they serve its connections. */
    public void add(int snapshot, Map<RoutePair, ? extends Number> start) {
        if (!master.has(snapshot)) {
            master.add(snapshot, completed(start, firstFlows));
        }
    }

    /** The flows, and for each connection that has none those of {@code others}. */
    public static Map<RoutePair, Double> completed(
            Map<RoutePair, ? extends Number> start, Map<RoutePair, Double> others) {
        Map<RoutePair, Double> flows = new LinkedHashMap<>();
        start.forEach((route, flow) -> flows.put(route, flow.doubleValue()));
        Set<Connection> served =
                flows.keySet().stream().map(route -> route.connection).collect(Collectors.toSet());
        others.forEach((route, flow) -> {
            if (!served.contains(route.connection)) {
                flows.put(route, flow);
            }
        });
        return flows;
    }

    /**
     * Runs until the bound is within {@code tolerance} of what the master's purchases cost, it stops closing, it has been checked so many times, or {@code enough}
     * says so. Those purchases need not quite suffice, so this says when to stop and proves nothing.
     */
    public void converge(double tolerance, int checks, Deadline deadline, BooleanSupplier enough) {
        for (int check = 0; check < checks && !deadline.passed() && !enough.getAsBoolean(); check++) {
            master.explore(QUICK_ROUNDS, deadline);
            master.improve();
            double withinPools = master.boundWithinPools();
            JointProof own = master.prove(deadline);
            JointProof dearest = own.atDearest(master.snapshots);
            best = dearest.bound() > best.bound() ? dearest : best;
            double shortfall = own.shortfall(master.snapshots);
            double cost = Math.max(master.purchases.cost(), master.problem.costs.scale);
            double gap = (Math.abs(cost - withinPools) + Math.max(0, withinPools - best.bound())) / cost;

            boolean joined = addDearest(own, dearest, tolerance * cost / 10);
            master.dropIdle(IDLE_ROUNDS);
            if (gap <= tolerance && !joined) {
                return;
            }
            if (shortfall > Math.max(tolerance * cost / 2, Math.abs(cost - withinPools))) {
                master.searchLonger();
            }
            if (gap < 0.9 * mark || joined) {
                mark = gap;
                waited = 0;
            } else if (++waited == PATIENCE) {
                waited = 0;
                if (halvings == MOST_HALVINGS) {
                    return;
                }
                halvings++;
                master.damp();
            }
        }
    }

    private boolean addDearest(JointProof own, JointProof dearest, double leastGain) {
        int before = master.moments().size();
        IntToDoubleFunction gain = part ->
                dearest.parts().get(part).worth() - own.parts().get(part).worth();
        for (int part : IntStream.range(0, own.parts().size())
                .boxed()
                .sorted(Comparator.comparingDouble(part -> -gain.applyAsDouble(part)))
                .toList()) {
            if (gain.applyAsDouble(part) > leastGain && master.moments().size() < before + JOINING) {
                add(
                        dearest.parts().get(part).snapshot(),
                        master.moment(own.parts().get(part).snapshot()).flows());
            }
        }
        return master.moments().size() > before;
    }
}
