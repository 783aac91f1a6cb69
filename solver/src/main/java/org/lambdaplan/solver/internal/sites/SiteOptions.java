package org.lambdaplan.solver.internal.sites;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.solver.internal.problem.IntList;
import org.lambdaplan.solver.internal.problem.Topology;

/** Which sets of nodes may be the sites: {@code k} of them, with all the fixed ones and the rest from the free ones. */
public final class SiteOptions {
    final int k;
    final int[] fixed;
    final int[] free;

    public SiteOptions(Topology topology, int k, PlanSettings settings) {
        this.k = k;
        int[] pinned =
                settings.fixedSites().stream().mapToInt(topology::node).sorted().toArray();
        IntStream candidates = settings.candidates().isEmpty()
                ? IntStream.range(0, topology.nodes)
                : settings.candidates().stream().mapToInt(topology::node).sorted();
        int[] eligible =
                candidates.filter(node -> !IntList.contains(pinned, node)).toArray();
        int[] withRoom = Arrays.stream(eligible)
                .filter(node -> !Integer.valueOf(0)
                        .equals(topology.network.nodes().get(node).maxServers()))
                .toArray();
        fixed = pinned;
        free = withRoom.length >= k - pinned.length ? withRoom : eligible;
    }

    /** How many sites are to be chosen among the free nodes. */
    int open() {
        return k - fixed.length;
    }

    double countSets() {
        double sets = 1;
        for (int chosen = 0; chosen < open(); chosen++) {
            sets = sets * (free.length - chosen) / (chosen + 1);
        }
        return Math.rint(sets);
    }

    /** The fixed nodes with the chosen ones, in the network's order. */
    List<Integer> withFixed(IntStream chosen) {
        return IntStream.concat(Arrays.stream(fixed), chosen).sorted().boxed().toList();
    }
}
