package org.lambdaplan.formats.internal.demand;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.lambdaplan.formats.Snapshot;
import org.lambdaplan.formats.internal.text.Cell;
import org.lambdaplan.formats.internal.text.NumberStyle;
import org.lambdaplan.formats.internal.text.Reading;
import org.lambdaplan.formats.internal.text.Tree;
import org.lambdaplan.model.Names;

/** The answer of Prometheus's HTTP API to an instant or a range query. Series of the same node are added up. */
final class Prometheus {
    private static final List<String> USUAL_LABELS = List.of("node", "source", "site", "city", "pop", "instance");

    private Prometheus() {}

    static List<Snapshot> read(Sources sources, Tree root) {
        if (!root.get("status").text().equalsIgnoreCase("success")) {
            throw root.place()
                    .error("the Prometheus query failed: "
                            + root.textAt("error").orElse("no reason is given"));
        }
        root.find("warnings")
                .ifPresent(
                        warnings -> warnings.texts().forEach(text -> sources.reading.warn("Prometheus warned", text)));
        Tree data = root.get("data");
        if (!data.get("resultType").text().matches("(?i)vector|matrix")) {
            throw data.place()
                    .error("a " + data.get("resultType").text()
                            + " result names no nodes: query for a vector or a matrix");
        }
        List<Tree> results = data.get("result").items();
        if (results.isEmpty()) {
            throw data.place().error("the Prometheus query matched no series");
        }
        String label = sources.reading.option("label").orElseGet(() -> nodeLabel(sources, results));
        Series series = new Series(sources);
        Times times = new Times(sources.reading);
        Set<String> nodes = new LinkedHashSet<>();
        for (Tree result : results) {
            Tree metric = result.get("metric");
            Cell node = metric.find(label)
                    .orElseThrow(() -> metric.place().error("this series has no label '" + label + "'"))
                    .cell();
            Measure measure = metric.find("__name__")
                    .map(name -> Measure.ofHeading(name.cell()))
                    .orElse(null);
            if (sources.measure(measure).isEmpty()) {
                sources.reading.warn("the values have no unit, and were read as wavelengths. For rates, use "
                        + Reading.hint("unit", "bps"));
            }
            nodes.add(sources.node(node));
            for (Tree sample : result.has("values") ? result.get("values").items() : List.of(result.get("value"))) {
                if (sample.items().size() != 2) {
                    throw sample.place().error("a sample must be [time, value]");
                }
                series.at(times.parse(sample.items().get(0).cell()))
                        .addOnce(node, sample.items().get(1).cell(), NumberStyle.POINT, measure);
            }
        }
        for (Snapshot snapshot : series.snapshots()) {
            nodes.stream()
                    .filter(node -> !snapshot.values().containsKey(node))
                    .findFirst()
                    .ifPresent(node -> series.gap(Objects.requireNonNull(snapshot.time()), node));
        }
        return series.snapshots();
    }

    /** The one label whose values are nodes, or else the most usual name. */
    private static String nodeLabel(Sources sources, List<Tree> results) {
        List<Tree> labels = results.get(0).get("metric").fields().stream()
                .filter(label -> !label.name().equals("__name__"))
                .toList();
        List<Tree> naming =
                labels.stream().filter(label -> sources.isKnown(label.cell())).toList();
        List<String> candidates =
                (naming.isEmpty() ? labels : naming).stream().map(Tree::name).toList();
        return USUAL_LABELS.stream()
                .filter(candidates::contains)
                .findFirst()
                .or(() -> candidates.size() == 1 ? Optional.of(candidates.get(0)) : Optional.empty())
                .orElseThrow(() -> results.get(0)
                        .place()
                        .error("which of the labels [" + Names.list(candidates) + "] names the node? Say so with "
                                + Reading.hint("label", "NAME")));
    }
}
