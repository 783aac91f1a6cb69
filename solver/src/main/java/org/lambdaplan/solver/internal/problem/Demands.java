package org.lambdaplan.solver.internal.problem;

import java.util.stream.IntStream;
import org.lambdaplan.model.network.Demand;

/** A demand by the topology's node numbers. */
public final class Demands {
    /** By node. */
    public final int[] at;
    /** The nodes that have any. */
    public final int[] sources;

    public final int total;

    public Demands(Topology topology, Demand demand) {
        topology.network.requireNodes("demand", demand.units().keySet());
        int[] units = new int[topology.nodes];
        demand.units().forEach((node, count) -> units[topology.node(node)] = count);
        at = units;
        sources =
                IntStream.range(0, units.length).filter(node -> units[node] > 0).toArray();
        total = demand.total();
    }
}
