package org.lambdaplan.formats.internal.demand;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.internal.text.Cell;
import org.lambdaplan.formats.internal.text.Measure;
import org.lambdaplan.formats.internal.text.Place;

/** Finds the node and the unit in the name of a series: {@code Porto (Gbps)}, {@code Porto -> Madrid}, or labels. */
final class Legends {
    static final String METRIC = "__name__";

    private static final int LONGEST = 2_000;
    private static final Pattern LABELLED = Pattern.compile("([^{]*+)\\{(.*)}([^}]*+)");
    private static final Pattern LABEL =
            Pattern.compile("\\G[ ,]*+\"?([\\w.-]++)\"? ?[=:] ?(?:\"((?:[^\"\\\\]++|\\\\.)*+)\"|([^,\"]*+))");
    private static final Pattern BETWEEN_NODES = Pattern.compile(" ?(?:-+>|=>|[→>_–-]) ?| to ");

    /** @param labels those that name neither an end nor the class */
    record Legend(
            Cell source,
            @Nullable Cell target,
            @Nullable Cell trafficClass,
            Map<String, String> labels,
            @Nullable Measure measure) {}

    private final Sources sources;
    private final EndLabels ends;

    /** @param explicit as in {@link Listing} */
    Legends(Sources sources, boolean explicit) {
        this.sources = sources;
        ends = new EndLabels(sources, sources.keepsTargets(explicit));
    }

    /** Whether it names a node in any of these ways. */
    static boolean namesNode(Sources sources, Cell name) {
        return sources.isKnown(withoutUnit(sources, name))
                || !labels(name).isEmpty()
                || pair(sources, withoutUnit(sources, name)).isPresent();
    }

    /** See {@link EndLabels#learnFrom}. */
    void learnFrom(Map<String, String> labels, Place place) {
        ends.learnFrom(labels, place);
    }

    void learnFrom(Cell name) {
        if (!sources.isKnown(name)) {
            learnFrom(labels(name), name.place());
        }
    }

    /** What names no node becomes the source as it is, and is refused there. */
    Legend read(Cell name) {
        if (sources.isKnown(name)) {
            return new Legend(name, null, null, Map.of(), null);
        }
        Map<String, String> labels = labels(name);
        if (!labels.isEmpty()) {
            return read(labels, name.place());
        }
        Cell bare = withoutUnit(sources, name);
        Cell beforeBrackets = Cell.typed(name.text().replaceFirst("[(\\[][^(\\[]*$", ""), name.place());
        Cell node = sources.isKnown(bare) || !sources.isKnown(beforeBrackets) ? bare : beforeBrackets;
        Measure measure = node.equals(name)
                ? null
                : Headings.ofUnitField(sources, Cell.typed(name.text().replace(node.text(), ""), name.place()));
        Optional<List<String>> pair = pair(sources, bare);
        return pair.isEmpty()
                ? new Legend(bare, null, null, Map.of(), measure)
                : new Legend(
                        Cell.typed(pair.get().get(0), name.place()),
                        Cell.typed(pair.get().get(1), name.place()),
                        null,
                        Map.of(),
                        measure);
    }

    Legend read(Map<String, String> labels, Place place) {
        Map<String, String> others = new LinkedHashMap<>(labels);
        Function<String, Cell> take = label -> Cell.typed(String.valueOf(others.remove(label)), place);
        Cell source = take.apply(ends.source(labels, place));
        Optional<Cell> target = ends.target(others, source).map(take).filter(end -> !sources.isAnySite(end));
        Optional<Cell> trafficClass = ends.trafficClass(others).map(take);
        String metric = others.get(METRIC);
        return new Legend(
                source,
                target.orElse(null),
                trafficClass.orElse(null),
                others,
                metric == null ? null : Headings.ofMetric(sources, Cell.typed(metric, place)));
    }

    /** Of {@code metric{pop="Porto"}}. What stands around the braces is the metric's name. */
    private static Map<String, String> labels(Cell name) {
        Matcher parts = LABELLED.matcher(name.text());
        if (name.text().length() > LONGEST || !parts.matches()) {
            return Map.of();
        }
        Map<String, String> labels = new LinkedHashMap<>();
        Matcher label = LABEL.matcher(parts.group(2));
        int end = 0;
        while (label.find()) {
            labels.put(
                    label.group(1),
                    label.group(2) == null
                            ? label.group(3).strip()
                            : label.group(2).replaceAll("\\\\(.)", "$1"));
            end = label.end();
        }
        if (labels.isEmpty() || !parts.group(2).substring(end).matches("[ ,]*")) {
            return Map.of();
        }
        String metric = (parts.group(1) + parts.group(3)).strip();
        if (!metric.isEmpty()) {
            labels.merge(METRIC, metric, (inside, around) -> around + " " + inside);
        }
        return labels;
    }

    private static Optional<List<String>> pair(Sources sources, Cell name) {
        Matcher between = BETWEEN_NODES.matcher(name.text());
        while (name.text().length() <= LONGEST && !sources.isKnown(name) && between.find()) {
            List<String> ends = List.of(
                    name.text().substring(0, between.start()), name.text().substring(between.end()));
            // Only an arrow shows a pair whose ends are not both known.
            boolean arrow = between.group().matches(".*[>→].*");
            long known =
                    ends.stream().filter(end -> sources.find(end).isPresent()).count();
            if (known == 2 || (arrow && known == 1 && sources.keepsTargets(false))) {
                return Optional.of(ends);
            }
        }
        return Optional.empty();
    }

    /** The node in a heading like {@code Paris (Gbps)}. */
    private static Cell withoutUnit(Sources sources, Cell heading) {
        if (sources.isKnown(heading) || Measure.within(heading.text()).isEmpty()) {
            return heading;
        }
        return Cell.typed(Measure.without(heading.text()).replaceAll("[(（\\[][)）\\]]|_$", ""), heading.place());
    }
}
