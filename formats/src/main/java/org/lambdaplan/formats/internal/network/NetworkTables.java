package org.lambdaplan.formats.internal.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.lambdaplan.formats.internal.text.Cell;
import org.lambdaplan.formats.internal.text.Fields;
import org.lambdaplan.formats.internal.text.NumberStyle;
import org.lambdaplan.formats.internal.text.Reading;
import org.lambdaplan.formats.internal.text.Row;
import org.lambdaplan.formats.internal.text.Table;
import org.lambdaplan.formats.internal.text.Texts;
import org.lambdaplan.formats.internal.text.Tree;

/** A link list, or a workbook with a sheet of links and one of nodes, GNPy's among them. */
final class NetworkTables {
    private static final List<String> NODE_ID =
            List.of("id", "node", "node id", "name", "node name", "city", "site", "label");
    private static final List<String> LINK_ID = List.of("id", "link", "link id", "name");
    private static final List<String> NODE_COLUMNS =
            List.of("lat", "latitude", "x", "installedServers", "maxServers", "serverCost", "openingCost");
    private static final String NAME_THE_COLUMNS =
            "a link list has the columns a and b, and if wanted id, km, cost, installed, max and riskGroups";

    private NetworkTables() {}

    static void read(Reading reading, List<Table> tables, Topology topology) {
        List<Table> filled =
                tables.stream().filter(table -> !table.rows().isEmpty()).toList();
        Table links = filled.stream()
                .filter(table -> filled.size() == 1 || linkHeader(table) >= 0)
                .min(Comparator.comparing(table -> !Texts.key(table.sheet()).matches("links?|edges?")))
                .orElseThrow(() -> reading.file().error("no sheet lists links: " + NAME_THE_COLUMNS));
        Optional<Table> nodes = filled.stream()
                .filter(table -> !table.equals(links) && nodeHeader(table) >= 0)
                .findFirst();
        filled.stream()
                .filter(table -> !table.equals(links) && !nodes.equals(Optional.of(table)))
                .forEach(table -> reading.warn("sheets that were not used", table.sheet()));

        int headerIndex = linkHeader(links);
        Row header = headerIndex >= 0 ? links.rows().get(headerIndex) : assumedHeader(reading, links);
        int start = headerIndex >= 0 ? headerIndex + 1 : links.findRow(row -> row.filled() > 1);
        links.skipTitles(reading, headerIndex >= 0 ? headerIndex : start);
        boolean gnpy = header.column(List.of("node z")) >= 0;
        List<Cell> amplifiers =
                nodes.map(table -> readNodes(reading, table, gnpy, topology)).orElse(List.of());
        int endA = header.column(Attributes.END_A);
        int endB = header.column(Attributes.END_B);
        List<Fields> rows = records(reading, links, header, start, endA);
        if (rows.isEmpty()) {
            throw header.place().error("no links follow the header");
        }
        Set<List<String>> listed = links.rows().stream()
                .map(row -> ends(row.cell(endA), row.cell(endB)))
                .collect(Collectors.toSet());
        for (Fields link : rows) {
            Cell a = link.require(Attributes.END_A).cell();
            Cell b = link.require(Attributes.END_B).cell();
            if (nodes.isEmpty()) {
                topology.addNodeIfNew(a);
                topology.addNodeIfNew(b);
            }
            // Taking a row and its reverse for two cables would promise protection that is not there.
            topology.addLink(link.take(LINK_ID).map(Tree::text).orElse(""), a, b, listed.contains(ends(b, a)), link);
        }
        topology.passThrough(amplifiers);
    }

    private static List<String> ends(Cell from, Cell to) {
        return List.of(Texts.folded(from.text()), Texts.folded(to.text()));
    }

    /** Returns the sites that GNPy takes for amplifiers or splices where they have two links. */
    private static List<Cell> readNodes(Reading reading, Table table, boolean gnpy, Topology topology) {
        int headerIndex = nodeHeader(table);
        Row header = table.rows().get(headerIndex);
        table.skipTitles(reading, headerIndex);
        boolean typed = gnpy && header.column(List.of("city")) >= 0 && header.column(List.of("type")) >= 0;
        List<Cell> amplifiers = new ArrayList<>();
        for (Fields node : records(reading, table, header, headerIndex + 1, header.column(NODE_ID))) {
            Cell id = node.require(NODE_ID).cell();
            if (typed
                    && node.take("type")
                            .filter(type -> type.text().equalsIgnoreCase("ROADM"))
                            .isEmpty()) {
                amplifiers.add(id);
            }
            topology.addNode(id, id.text(), node);
        }
        return amplifiers;
    }

    private static List<Fields> records(Reading reading, Table table, Row header, int start, int nameColumn) {
        List<Row> rows = table.from(reading, start);
        NumberStyle style = NumberStyle.of(reading, table, rows.stream().flatMap(row -> row.cells().stream()));
        List<Fields> records = new ArrayList<>();
        for (Row row : rows) {
            if (row.isTotal()
                    && row.equals(rows.get(rows.size() - 1))
                    && row.cells().stream()
                                    .filter(cell -> !cell.isEmpty() && !NumberStyle.isNumber(cell))
                                    .count()
                            == 1) {
                table.skip(reading, row, "totals");
            } else if (records.isEmpty()
                    && row.cell(nameColumn).isEmpty()
                    && row.cells().stream()
                            .allMatch(cell -> Texts.key(cell.text()).matches("|km|deg|degrees"))) {
                table.skip(reading, row, "units");
            } else {
                records.add(Fields.of(header, row, style));
            }
        }
        return records;
    }

    private static int linkHeader(Table table) {
        return table.findRow(row -> row.column(Attributes.END_A) >= 0
                && row.column(Attributes.END_B) >= 0
                && !isLinkBetweenLetters(table, row));
    }

    /** In a list without a header, a link from node A to node B is not one. */
    private static boolean isLinkBetweenLetters(Table table, Row row) {
        Set<String> ends = Set.copyOf(List.of(
                row.cell(row.column(Attributes.END_A)).text(),
                row.cell(row.column(Attributes.END_B)).text()));
        return row.cells().stream().allMatch(cell -> ends.contains(cell.text()) || NumberStyle.isNumber(cell))
                && (row.width() > 2
                        || table.rows().stream()
                                        .filter(other -> ends.contains(
                                                        other.cell(0).text())
                                                || ends.contains(other.cell(1).text()))
                                        .count()
                                > 1);
    }

    private static int nodeHeader(Table table) {
        boolean named = Texts.key(table.sheet()).matches("nodes?|sites?|cities");
        return table.findRow(row -> row.column(NODE_ID) >= 0 && (named || row.column(NODE_COLUMNS) >= 0));
    }

    /** Without a header, only two ends and perhaps a length leave no doubt. */
    private static Row assumedHeader(Reading reading, Table table) {
        int start = table.findRow(row -> row.filled() > 1);
        if (start < 0) {
            throw reading.file().error("the format is not recognised: " + NAME_THE_COLUMNS);
        }
        List<Row> rows = table.rows().subList(start, table.rows().size());
        Row first = rows.get(0);
        Set<String> firstEnds =
                Set.copyOf(List.of(first.cell(0).text(), first.cell(1).text()));
        boolean endsRecur = rows.stream()
                .skip(1)
                .anyMatch(row -> firstEnds.contains(row.cell(0).text())
                        || firstEnds.contains(row.cell(1).text()));
        boolean endsAlike =
                Table.mostly(rows, 0, NumberStyle::isNumber) == Table.mostly(rows, 1, NumberStyle::isNumber);
        if (!endsRecur
                || !endsAlike
                || first.width() > 3
                || (first.width() == 3 && !NumberStyle.isNumber(first.cell(2)))) {
            throw first.place().error("the columns are not recognised: " + NAME_THE_COLUMNS);
        }
        List<String> names = List.of("a", "b", "km").subList(0, first.width());
        reading.warn("there is no header, so the columns were read as " + String.join(", ", names));
        return new Row(
                first.place(),
                names.stream().map(name -> Cell.typed(name, first.place())).toList());
    }
}
