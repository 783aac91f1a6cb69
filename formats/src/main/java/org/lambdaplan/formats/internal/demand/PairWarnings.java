package org.lambdaplan.formats.internal.demand;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.lambdaplan.formats.internal.text.Reading;

/** What the user must know about how a file's pairs were read. */
final class PairWarnings {
    private static final String ONE_WAY =
            "each pair is listed in one direction only, and nothing is planned for the way back."
                    + " If the traffic flows both ways, use --duplex (in the settings, \"duplex\": true)";

    private PairWarnings() {}

    static void ofSums(Sources sources, List<Flow> summed) {
        if (summed.isEmpty()) {
            return;
        }
        sources.reading.warn("its demand is between pairs of nodes, but the destinations were dropped: each"
                + " source's total goes to any data centre, and no path is planned to a destination. To plan each"
                + " pair, use " + Reading.hint("pairs", "keep"));
        if (listsEachPairOnce(summed)) {
            sources.reading.warn("each pair is listed in one direction only, so the file's order decides which of its"
                    + " nodes has the demand. For traffic that flows both ways, list both directions");
        }
    }

    static void ofOneWay(Sources sources, List<Flow> kept) {
        if (!sources.reading.options().duplex() && listsEachPairOnce(kept)) {
            sources.reading.warn(ONE_WAY);
            sources.reading.looksDuplex = true;
        }
    }

    private static boolean listsEachPairOnce(List<Flow> flows) {
        Set<List<String>> pairs = flows.stream()
                .filter(flow -> flow.carriesDemand() && !flow.source.equals(flow.target))
                .map(flow -> List.of(flow.source, String.valueOf(flow.target)))
                .collect(Collectors.toSet());
        return pairs.size() > 1 && pairs.stream().noneMatch(pair -> pairs.contains(List.of(pair.get(1), pair.get(0))));
    }
}
