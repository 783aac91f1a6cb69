package org.lambdaplan.formats.internal.network;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lambdaplan.formats.internal.text.Cell;
import org.lambdaplan.formats.internal.text.Fields;
import org.lambdaplan.formats.internal.text.NameIndex;
import org.lambdaplan.formats.internal.text.Reading;
import org.lambdaplan.formats.internal.text.Row;
import org.lambdaplan.formats.internal.text.Table;

/** A workbook's sheet of risk groups: on each row, one or more groups and the ids of one or more links in them. */
final class GroupTable {
    private static final List<String> GROUP =
            List.of("riskGroup", "riskGroups", "srlg", "srlgs", "srlg id", "srg", "group", "id", "name");
    private static final List<String> LINKS = List.of("links", "link", "link id", "link ids", "members");

    private GroupTable() {}

    static void read(Reading reading, Table table, Map<String, List<Span>> spans, Topology topology) {
        int headerIndex = table.findRow(row -> row.column(GROUP) >= 0 && row.column(LINKS) >= 0);
        if (headerIndex < 0) {
            if (spans.values().stream().flatMap(List::stream).anyMatch(span -> !span.riskGroups.isEmpty())) {
                reading.warn("risk groups were read from the links, and not from the sheet", table.sheet());
                return;
            }
            throw table.rows()
                    .get(0)
                    .place()
                    .error(
                            "a sheet of risk groups has the columns id and links, and a plan without them is not protected");
        }
        Row header = table.rows().get(headerIndex);
        table.skipTitles(reading, headerIndex);
        NameIndex linkIds = new NameIndex(spans.keySet());
        for (Fields row : Records.of(reading, table, header, headerIndex + 1, header.column(GROUP))) {
            List<Cell> groups = RiskGroups.split(row.require(GROUP).cell());
            List<String> ids = List.of();
            Cell listed = row.require(LINKS).cell();
            for (Cell link : linkIds.find(listed.text()).isPresent() ? List.of(listed) : RiskGroups.split(listed)) {
                for (Span span : Objects.requireNonNull(spans.get(linkIds.require("link", link)))) {
                    ids = groups.stream()
                            .map(group -> topology.riskGroups.join(span, group))
                            .toList();
                }
            }
            topology.riskGroups.rate(ids, row, "availability", "riskGroupAvailability", "srlg availability");
            row.warnOfUnread(reading, "risk group");
        }
    }
}
