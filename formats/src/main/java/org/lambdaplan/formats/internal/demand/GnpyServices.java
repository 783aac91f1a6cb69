package org.lambdaplan.formats.internal.demand;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lambdaplan.formats.Snapshot;
import org.lambdaplan.formats.internal.text.Cell;
import org.lambdaplan.formats.internal.text.Measure;
import org.lambdaplan.formats.internal.text.Row;
import org.lambdaplan.formats.internal.text.Scan;
import org.lambdaplan.formats.internal.text.Table;
import org.lambdaplan.formats.internal.text.Tree;

/** GNPy's service requests: the Service sheet of a workbook, in Gbps, and the {@code path-request} JSON, in bps. */
final class GnpyServices {
    static final String FORMAT = "GNPy service requests";

    private static final String NOT_FOLLOWED =
            "lambdaplan chooses the routes itself, so the paths and the disjointness that services ask for were not used";

    private GnpyServices() {}

    static boolean isSheet(Table table) {
        return headerIndex(table) >= 0;
    }

    static Snapshot read(Sources sources, Table table, Scan<Row> rows) {
        int index = headerIndex(table);
        Row header = table.rows().get(index);
        table.skipTitles(sources.reading, index);
        int source = column(header, "source");
        int target = column(header, "destination");
        int bandwidth = column(header, "path bandwidth");
        Scan<Row> body = rows.skip(index + 1);
        SingleMatrix matrix = new SingleMatrix(
                sources,
                Measure.parse("Gbps"),
                Decimals.of(sources.reading, table, body.flatMap(row -> List.of(row.cell(bandwidth)))));
        body.forEach(row -> {
            boolean noEnds = row.cell(source).isEmpty() && row.cell(target).isEmpty();
            if ((noEnds && row.cell(bandwidth).isEmpty()) || (row.isTotal() && !sources.isKnown(row.cell(source)))) {
                table.skip(sources.reading, row, "rows without a service");
                return;
            }
            if (row.cell(bandwidth).isEmpty()) {
                throw row.place().error("this service has no path bandwidth: give it in Gbps");
            }
            if (Stream.of("routing: disjoint from", "routing: path")
                    .anyMatch(name -> !row.cell(column(header, name)).isEmpty())) {
                sources.reading.warn(NOT_FOLLOWED);
            }
            matrix.add(node(sources, row.cell(source)), node(sources, row.cell(target)), row.cell(bandwidth));
        });
        return matrix.snapshot();
    }

    static Optional<Tree> requests(Tree root) {
        return Stream.concat(
                        Stream.of(root),
                        root.children().stream().filter(child -> child.name().startsWith("gnpy")))
                .flatMap(holder -> holder.find("path-request").stream())
                .findFirst();
    }

    static Snapshot read(Sources sources, Tree root) {
        SingleMatrix matrix = new SingleMatrix(sources, Measure.BITS_A_SECOND, Decimals.withPoint());
        for (Tree request : requests(root).orElseThrow().items()) {
            Cell source = node(sources, request.get("source").cell());
            Cell target = node(sources, request.get("destination").cell());
            Cell bandwidth = request.get("path-constraints")
                    .get("te-bandwidth")
                    .get("path_bandwidth")
                    .cell();
            matrix.add(source, target, bandwidth);
            if (request.textAt("bidirectional").filter("true"::equalsIgnoreCase).isPresent()) {
                matrix.add(target, source, bandwidth);
            }
            if (request.has("explicit-route-objects") || root.has("synchronization")) {
                sources.reading.warn(NOT_FOLLOWED);
            }
        }
        return matrix.snapshot();
    }

    /** GNPy names a city's transceiver {@code trx CITY}, and its ROADM {@code roadm CITY}. */
    private static Cell node(Sources sources, Cell end) {
        String city = end.text().replaceFirst("(?i)^trx[ _]", "");
        return Stream.of(end.text(), city, "roadm " + city, "roadm_" + city)
                .filter(name -> sources.find(name).isPresent())
                .findFirst()
                .map(name -> Cell.typed(name, end.place()))
                .orElse(Cell.typed(city, end.place()));
    }

    static int headerIndex(Table table) {
        return table.findRow(
                row -> Stream.of("source", "destination", "path bandwidth").allMatch(name -> column(row, name) >= 0));
    }

    private static int column(Row header, String name) {
        return header.column(List.of(name));
    }
}
