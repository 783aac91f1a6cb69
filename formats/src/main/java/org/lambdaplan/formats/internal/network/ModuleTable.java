package org.lambdaplan.formats.internal.network;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.lambdaplan.formats.internal.text.Cell;
import org.lambdaplan.formats.internal.text.Fields;
import org.lambdaplan.formats.internal.text.NameIndex;
import org.lambdaplan.formats.internal.text.Reading;
import org.lambdaplan.formats.internal.text.Row;
import org.lambdaplan.formats.internal.text.Table;
import org.lambdaplan.formats.internal.text.Texts;
import org.lambdaplan.formats.internal.text.Tree;
import org.lambdaplan.model.network.CapacityModule;

/** A workbook's sheet of modules: on each row, one kind of module and the links or the site that can have it. */
final class ModuleTable {
    private static final List<String> LINKS = List.of("link", "links", "link id", "link ids");
    private static final List<String> SITES = List.of("site", "sites", "node", "nodes");
    private static final List<String> SIZE = List.of("size", "capacity", "module size");

    private ModuleTable() {}

    static boolean isOne(Table table) {
        return Texts.key(table.sheet()).matches("(?:link|site|node)?modules?|racks|fib(?:re|er)pairs")
                && headerIndex(table) >= 0;
    }

    static void read(Reading reading, Table table, Map<String, List<Span>> spans, Topology topology) {
        int headerIndex = headerIndex(table);
        Row header = table.rows().get(headerIndex);
        table.skipTitles(reading, headerIndex);
        NameIndex linkIds = new NameIndex(spans.keySet());
        for (Fields row : Records.of(reading, table, header, headerIndex + 1, header.column(SIZE))) {
            Optional<Cell> links = row.take(LINKS).map(Tree::cell);
            Optional<Cell> site = row.take(SITES).map(Tree::cell);
            if (links.isPresent() == site.isPresent()) {
                throw row.place().error("a module is for a 'link' or for a 'site': fill in one of the two");
            }
            CapacityModule module =
                    topology.modules().module(row, site.isPresent() ? Modules.OF_NODES : Modules.OF_LINKS);
            site.ifPresent(node -> topology.addModule(node, module));
            links.stream()
                    .flatMap(listed -> linkIds.find(listed.text()).isPresent()
                            ? Stream.of(listed)
                            : RiskGroups.split(listed).stream())
                    .flatMap(link -> Objects.requireNonNull(spans.get(linkIds.require("link", link))).stream())
                    .forEach(span -> span.addModule(module, row.place()));
        }
    }

    private static int headerIndex(Table table) {
        return table.findRow(row -> row.column(SIZE) >= 0 && (row.column(LINKS) >= 0 || row.column(SITES) >= 0));
    }
}
