package org.lambdaplan.formats.internal.network;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.lambdaplan.formats.internal.text.Reading;
import org.lambdaplan.formats.internal.text.Table;
import org.lambdaplan.formats.internal.text.Texts;
import org.lambdaplan.model.Names;

/** Finds a workbook's sheets of links, nodes and risk groups. A sheet's name binds: no other stands in for it. */
final class NetworkTables {
    private static final List<Pattern> LINK_SHEETS = List.of(
            Pattern.compile("links?"),
            Pattern.compile("edges?"),
            Pattern.compile("(?:fib(?:re|er)|span|cable)s?(?:links|list|routes)?"),
            Pattern.compile(
                    "(?!.*(?:srlg|risk|demand|traffic)).*(?:links|edges|linklist|edgelist|circuits|adjacency).*"));
    private static final List<Pattern> NODE_SHEETS =
            List.of(Pattern.compile("nodes?"), Pattern.compile("sites?|cities"));
    private static final Pattern TRAFFIC = Pattern.compile(".*(?:demand|traffic|service|request|flow|lightpath).*");
    private static final List<String> TRAFFIC_COLUMNS = List.of("demand", "traffic", "value", "route id", "request id");

    private NetworkTables() {}

    static void read(Reading reading, List<Table> tables, Topology topology) {
        Table links = linkSheet(reading, tables);
        List<Table> others = tables.stream()
                .filter(table -> !table.rows().isEmpty() && !table.equals(links))
                .toList();
        Optional<Table> nodes = named(reading, others, NODE_SHEETS, "Nodes")
                .or(() -> others.stream()
                        .filter(table -> NodeTable.hasNodeColumns(table) && !ModuleTable.isOne(table))
                        .findFirst());
        nodes.ifPresent(table -> NodeTable.read(reading, table, LinkTable.isGnpys(links), topology));
        Map<String, List<Span>> spans =
                new LinkTable(reading, links, nodes.isEmpty(), topology).read(Direction.UNSTATED);
        for (Table table : others) {
            if (RiskGroups.isAbout(table.sheet())) {
                GroupTable.read(reading, table, spans, topology);
            } else if (ModuleTable.isOne(table)) {
                ModuleTable.read(reading, table, spans, topology);
            } else if (!nodes.equals(Optional.of(table))) {
                reading.warn("sheets that were not used", table.sheet());
            }
        }
    }

    private static Table linkSheet(Reading reading, List<Table> tables) {
        List<Table> filled =
                tables.stream().filter(table -> !table.rows().isEmpty()).toList();
        Optional<Table> named = named(reading, tables, LINK_SHEETS, "Links");
        if (named.filter(table -> table.rows().isEmpty()).isPresent()) {
            throw reading.file().error("the sheet " + named.get().sheet() + " is empty");
        }
        return named.or(() -> only(reading, filled, table -> filled.size() == 1 || mayListFibres(table), "Links"))
                .orElseThrow(() -> reading.file().error("no sheet lists links: name it Links. " + LinkTable.COLUMNS));
    }

    /** Traffic has two ends too. */
    private static boolean mayListFibres(Table table) {
        int header = LinkTable.headerIndex(table);
        return !TRAFFIC.matcher(Texts.key(table.sheet())).matches()
                && !RiskGroups.isAbout(table.sheet())
                && header >= 0
                && table.rows().get(header).column(TRAFFIC_COLUMNS) < 0;
    }

    private static Optional<Table> named(Reading reading, List<Table> tables, List<Pattern> names, String role) {
        return names.stream()
                .map(name -> only(
                        reading,
                        tables,
                        table -> name.matcher(Texts.key(table.sheet())).matches(),
                        role))
                .filter(Optional::isPresent)
                .findFirst()
                .flatMap(found -> found);
    }

    private static Optional<Table> only(Reading reading, List<Table> tables, Predicate<Table> fits, String role) {
        List<Table> fitting = tables.stream().filter(fits).toList();
        if (fitting.size() > 1) {
            throw reading.file()
                    .error("each of the sheets "
                            + Names.list(fitting.stream().map(Table::sheet).toList())
                            + " could be meant: name only the right one " + role);
        }
        return fitting.stream().findFirst();
    }
}
