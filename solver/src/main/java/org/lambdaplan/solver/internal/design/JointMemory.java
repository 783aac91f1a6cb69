package org.lambdaplan.solver.internal.design;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.solver.internal.fit.WholeRouting;
import org.lambdaplan.solver.internal.joint.JointProof;
import org.lambdaplan.solver.internal.problem.Connection;
import org.lambdaplan.solver.internal.problem.RoutePair;
import org.lambdaplan.solver.internal.problem.Snapshots;
import org.lambdaplan.solver.internal.solve.Workspace;

/** What a solve for many snapshots leaves for the next window, on the same {@link Workspace}. Snapshots are known by their units. */
public final class JointMemory {
    /** The hardest snapshots, each with its flows. */
    final Map<List<Integer>, Map<RoutePair, Double>> flows = new LinkedHashMap<>();

    @Nullable
    JointProof proof;
    /** It holds for as long as the window has all the snapshots that it {@link #restsOn}. */
    double bound;

    Set<List<Integer>> restsOn = Set.of();
    /** At the end of the last real solve. */
    double gap;

    List<Integer> peaks = List.of();

    @Nullable
    WholeRouting peaksPlan;

    @Nullable
    Double roundedUpCost;

    /** Those of the last plan. */
    List<WholeRouting> routings = List.of();

    /** Given back as the plan in force, these are recognised, and stay the very same in the next plan where they can. */
    public List<Map<RoutePair, Integer>> lastRoutings() {
        return routings.stream().map(WholeRouting::units).toList();
    }

    /** Units by {@link Connection#index}, without the zeros at their end, which depend on what other connections there are. */
    static List<Integer> key(int[] units) {
        int length = units.length;
        while (length > 0 && units[length - 1] == 0) {
            length--;
        }
        return Arrays.stream(units, 0, length).boxed().toList();
    }

    /** The first snapshot with these units, or -1. */
    static int find(Snapshots snapshots, List<Integer> key) {
        if (key.size() > snapshots.width()) {
            return -1;
        }
        int[] wanted = Arrays.copyOf(key.stream().mapToInt(units -> units).toArray(), snapshots.width());
        return IntStream.range(0, snapshots.size())
                .filter(snapshot -> Arrays.equals(snapshots.units[snapshot], wanted))
                .findFirst()
                .orElse(-1);
    }
}
