package org.lambdaplan.formats.internal.demand;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.internal.text.Cell;
import org.lambdaplan.formats.internal.text.Fields;
import org.lambdaplan.formats.internal.text.Measure;
import org.lambdaplan.formats.internal.text.Tree;

/** The values of one JSON snapshot: by node, by source and target, or as a list of connections. */
final class JsonEntries {
    private static final List<String> FROM = first("from", ColumnNames.SOURCE);
    private static final List<String> TO = first("to", ColumnNames.TARGET);
    private static final List<String> VALUE = first("value", ColumnNames.VALUE);

    /** @param measure the unit that it names itself */
    record Entry(Listing listing, Cell value, @Nullable Measure measure) {}

    private JsonEntries() {}

    static List<Entry> ofConnections(Sources sources, Tree connections) {
        List<Entry> entries = connections.items().stream()
                .map(item -> entry(sources, item, true))
                .toList();
        for (Entry entry : entries) {
            Cell target = entry.listing.target();
            if (target != null
                    && target.text().equals(entry.listing.source().text())
                    && !entry.value.text().matches("0(?:\\.0*)?")) {
                throw target.error(
                        "this connection ends at its own source " + target + ": leave it out, since it needs no fibre");
            }
        }
        return entries;
    }

    static List<Entry> ofDemand(Sources sources, Tree demand) {
        if (demand.isList()) {
            List<Entry> pairs = demand.items().stream()
                    .map(item -> entry(sources, item, false))
                    .toList();
            boolean explicit = pairs.stream()
                    .anyMatch(pair -> pair.listing.target() == null || pair.listing.trafficClass() != null);
            return explicit
                    ? demand.items().stream()
                            .map(item -> entry(sources, item, true))
                            .toList()
                    : pairs;
        }
        List<Entry> entries = new ArrayList<>();
        for (Tree node : demand.fields()) {
            Cell source = Cell.typed(node.name(), node.place());
            if (isRowOfMatrix(sources, node)) {
                node.fields()
                        .forEach(target -> entries.add(new Entry(
                                Listing.pair(source, Cell.typed(target.name(), target.place())), target.cell(), null)));
            } else {
                entries.add(new Entry(Listing.at(source), node.cell(), null));
            }
        }
        return entries;
    }

    /** An object like {@code {"in": 5, "out": 7}} is none. */
    private static boolean isRowOfMatrix(Sources sources, Tree node) {
        return !node.isValue()
                && !node.isList()
                && (node.fields().isEmpty()
                        || node.fields().stream()
                                .anyMatch(target -> sources.mayBeNode(Cell.typed(target.name(), target.place()))));
    }

    private static Entry entry(Sources sources, Tree item, boolean explicit) {
        Fields fields = Fields.of(item);
        Cell source = fields.require(FROM).cell();
        Cell target = fields.take(TO).map(Tree::cell).orElse(null);
        Cell trafficClass = fields.take(ColumnNames.CLASS).map(Tree::cell).orElse(null);
        Measure measure =
                fields.take("unit").map(unit -> Measure.parse(unit.cell())).orElse(null);
        boolean gap = VALUE.stream().anyMatch(item::has);
        Cell value = gap
                ? fields.take(VALUE).map(Tree::cell).orElse(Cell.typed("null", item.place()))
                : fields.require(VALUE).cell();
        fields.refuseMisspelt();
        for (Tree other : fields.unread()) {
            if (target == null
                    && other.isValue()
                    && !other.name().equalsIgnoreCase("id")
                    && sources.isKnown(other.cell())) {
                throw other.place()
                        .error("'" + other.name() + "' is the node " + other.cell()
                                + ", but the connection has no target: name that field 'to'");
            }
            if (measure == null && other.isValue() && Headings.isUnit(other.text())) {
                throw other.place().error("'" + other.name() + "' is " + other.cell() + ": name that field 'unit'");
            }
        }
        fields.warnOfUnread(sources.reading, "connection");
        return new Entry(
                new Listing(
                        source, target == null || sources.isAnySite(target) ? null : target, trafficClass, explicit),
                value,
                measure);
    }

    private static List<String> first(String own, List<String> others) {
        return Stream.concat(Stream.of(own), others.stream()).distinct().toList();
    }
}
