package org.lambdaplan.model.availability;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.availability.RiskGraph.End;
import org.lambdaplan.model.availability.RiskGraph.Way;
import org.lambdaplan.model.settings.Treatment;

/**
 * Seeks two paths for one connection that are seldom both broken, by finding each in turn against the other. It may miss the
 * best pair, but the figure of the one that it finds is exact.
 */
final class PairSearch {
    private static final int TURNS = 3;
    private static final int SITES_TRIED = 3;

    /** Two paths within the connection's reach that survive the scenario's failures, and the share of the time that both are broken. */
    record Pair(Way working, Way backup, double down) {}

    final int source;
    final List<End> ends;

    private final RiskGraph graph;
    private final Treatment treatment;
    private final IntPredicate cutsOff;

    /** {@code cutsOff} tells the failures that no backup need avoid. */
    PairSearch(RiskGraph graph, int source, List<End> ends, Treatment treatment, IntPredicate cutsOff) {
        this.graph = graph;
        this.source = source;
        this.ends = ends;
        this.treatment = treatment;
        this.cutsOff = cutsOff;
    }

    /** The best pair found, or null. With {@code oneEnd}, both paths end at the same site. */
    @Nullable
    Pair best(boolean oneEnd) {
        Pair best = null;
        List<End> untried = new ArrayList<>(ends);
        for (int tried = 0; tried < (oneEnd ? SITES_TRIED : 1); tried++) {
            graph.weighAgainst(null, 0);
            Way way = graph.lightest(source, untried);
            if (way == null) {
                break;
            }
            untried.remove(way.end());
            List<End> allowed = oneEnd ? List.of(way.end()) : ends;
            for (int turn = 0; turn < TURNS; turn++) {
                graph.weighAgainst(way, 1);
                Way other = Objects.requireNonNull(graph.lightest(source, allowed));
                boolean saferFirst = graph.chanceBroken(way) <= graph.chanceBroken(other);
                Pair pair = saferFirst ? pair(way, other) : pair(other, way);
                best = pair != null && (best == null || pair.down < best.down) ? pair : best;
                way = other;
            }
        }
        return best;
    }

    private @Nullable Pair pair(Way safer, Way other) {
        if (IntStream.of(safer.risks())
                .anyMatch(risk -> graph.planned[risk] && Risks.has(other.risks(), risk) && !cutsOff.test(risk))) {
            return null;
        }
        double down = Hazards.of(graph.hazard, safer.risks(), other.risks()).bothBroken();
        if (fits(safer, other)) {
            return new Pair(safer, other, down);
        }
        return fits(other, safer) ? new Pair(other, safer, down) : null;
    }

    private boolean fits(Way first, Way second) {
        return isWithin(first, treatment.maxWorkingKm()) && isWithin(second, treatment.maxBackupKm());
    }

    private static boolean isWithin(Way way, @Nullable Double reach) {
        return reach == null || way.km() <= reach + 1e-6;
    }
}
