package org.lambdaplan.formats.internal.network;

import java.util.List;
import java.util.regex.Pattern;
import org.lambdaplan.formats.internal.text.Cell;
import org.lambdaplan.formats.internal.text.Fields;
import org.lambdaplan.formats.internal.text.Reading;
import org.lambdaplan.formats.internal.text.Row;
import org.lambdaplan.formats.internal.text.Table;
import org.lambdaplan.formats.internal.text.Texts;
import org.lambdaplan.formats.internal.text.Tree;

/** A workbook's sheet of nodes. */
final class NodeTable {
    private static final List<String> ID = List.of(
            "id",
            "node",
            "node id",
            "name",
            "node name",
            "city",
            "site",
            "label",
            "site name",
            "site id",
            "pop",
            "location");
    private static final List<String> COLUMNS = List.of(
            "lat",
            "latitude",
            "x",
            "installedServers",
            "maxServers",
            "serverCost",
            "openingCost",
            "rack cost",
            "siteAvailability");
    private static final Pattern IN_LINE = Pattern.compile("ila|fused|ola|edfa|amp|(?:inline)?amplifier|splice");
    private static final Pattern GNPY_TYPE = Pattern.compile("roadm|ila|fused");

    private NodeTable() {}

    static boolean hasNodeColumns(Table table) {
        return table.findRow(row -> row.column(ID) >= 0 && row.column(COLUMNS) >= 0) >= 0;
    }

    /** In GNPy's layout, the column {@code Type} marks amplifiers and splices. */
    static void read(Reading reading, Table table, boolean gnpy, Topology topology) {
        int headerIndex = table.findRow(row -> row.column(ID) >= 0);
        if (headerIndex < 0) {
            throw table.rows().get(0).place().error("no column names the nodes: call it id, name or city");
        }
        Row header = table.rows().get(headerIndex);
        table.skipTitles(reading, headerIndex);
        List<Fields> nodes = Records.of(reading, table, header, headerIndex + 1, header.column(ID));
        boolean typed = gnpy && header.column(List.of("city")) >= 0;
        List<String> types = nodes.stream()
                .map(node -> typed
                        ? node.take("type").map(Tree::text).map(Texts::key).orElse("")
                        : "")
                .toList();
        List<String> given = types.stream().filter(type -> !type.isEmpty()).toList();
        // GNPy takes a site without a type for an amplifier. A sheet with other types is not following GNPy.
        boolean gnpyTypes = !given.isEmpty() && given.stream().allMatch(GNPY_TYPE.asMatchPredicate());
        for (int index = 0; index < nodes.size(); index++) {
            Cell id = nodes.get(index).require(ID).cell();
            String type = types.get(index);
            topology.addNode(id, id.text(), nodes.get(index));
            if (IN_LINE.matcher(type).matches() || (type.isEmpty() && gnpyTypes)) {
                topology.passThrough(id);
            }
        }
    }
}
