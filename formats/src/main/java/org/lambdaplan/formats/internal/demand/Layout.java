package org.lambdaplan.formats.internal.demand;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lambdaplan.formats.internal.text.Cell;
import org.lambdaplan.formats.internal.text.NumberStyle;
import org.lambdaplan.formats.internal.text.Row;
import org.lambdaplan.formats.internal.text.Table;
import org.lambdaplan.formats.internal.text.Texts;

/**
 * Which column of a demand table holds what. A column that the table lacks is -1.
 *
 * @param header empty where the table has none
 * @param titles the number of rows above the header
 * @param start the index of the first row below it
 * @param value -1 where the values stand in a column for each node: a matrix, or a series without a source column
 */
record Layout(Row header, int titles, int start, int time, int source, int target, int value, int unit) {
    private static final List<String> TIME = List.of("time", "timestamp", "date time", "time utc", "date");
    private static final List<String> SOURCE = List.of(
            "node",
            "source",
            "src",
            "from",
            "origin",
            "ingress",
            "node id",
            "node name",
            "source node",
            "city",
            "site",
            "location",
            "pop",
            "name");
    private static final List<String> TARGET =
            List.of("target", "destination", "dst", "dest", "to", "egress", "target node");
    private static final List<String> VALUE =
            List.of("demand", "demands", "demand value", "value", "traffic", "load", "rate", "bandwidth", "volume");
    private static final String NAME_THE_COLUMNS = "a demand table has the columns node and demand";

    static Optional<Layout> byHeader(Sources sources, Table table) {
        int index = table.findRow(row -> named(table, row, 0).isPresent() || isWideHeader(sources, table, row));
        if (index < 0) {
            return Optional.empty();
        }
        Row header = table.rows().get(index);
        return named(table, header, index).or(() -> Optional.of(wide(sources, table, index)));
    }

    /** By what the columns hold, for tables without a header or with one in other words. */
    static Layout byContent(Sources sources, Table table) {
        int start = table.findRow(row -> row.filled() > 1
                && row.cells().stream().anyMatch(cell -> NumberStyle.isNumber(cell) || sources.isKnown(cell))
                && !isTitle(sources, table, row));
        if (start < 0) {
            throw sources.reading.file().error("no demand was found: " + NAME_THE_COLUMNS);
        }
        List<Row> rows = table.rows().subList(start, table.rows().size());
        Row first = rows.get(0);
        boolean headed = start > 0 && table.rows().get(start - 1).width() == first.width();
        Row header = headed ? table.rows().get(start - 1) : new Row(first.place(), List.of());
        List<Integer> dates = columns(rows, Times::looksLikeDate);
        List<Integer> nodes = columns(rows, sources::mayBeNode);
        List<Integer> numbers = new ArrayList<>(columns(rows, NumberStyle::isNumber));
        List<Integer> texts = columns(rows, cell -> !NumberStyle.isNumber(cell) && !Times.looksLikeDate(cell));
        int source = Stream.of(nodes.stream().filter(texts::contains).toList(), nodes, texts, numbers)
                .flatMap(List::stream)
                .findFirst()
                .orElse(-1);
        numbers.remove(Integer.valueOf(source));
        int target = nodes.stream()
                .filter(column -> column != source
                        && (!numbers.contains(column) || (numbers.size() == 2 && !texts.contains(source))))
                .findFirst()
                .orElse(-1);
        numbers.remove(Integer.valueOf(target));
        if (source < 0 || numbers.size() != 1 || dates.size() > 1) {
            throw first.place()
                    .error(
                            numbers.size() > 1
                                    ? "several columns hold numbers: head the right one 'demand'. A number with a comma needs quotes"
                                    : "the columns are not recognised: " + NAME_THE_COLUMNS);
        }
        if (source == header.column(TARGET)) {
            throw header.place().error("the table has targets but no column 'source'");
        }
        if (headed) {
            sources.reading.warn("the demand was read from the column " + header.cell(numbers.get(0)));
        }
        int unit = columns(
                        rows,
                        cell -> Measure.within(cell.text()).isPresent()
                                && Texts.key(Measure.without(cell.text())).isEmpty())
                .stream()
                .findFirst()
                .orElse(-1);
        return new Layout(
                header,
                headed ? start - 1 : start,
                start,
                dates.isEmpty() ? -1 : dates.get(0),
                source,
                target,
                numbers.get(0),
                unit);
    }

    /** Some tables have the date in one column and the time of day in another. */
    int date() {
        int date = header.column(List.of("date"));
        return time < 0 || date == time ? -1 : date;
    }

    boolean isWide() {
        return value < 0;
    }

    private static Optional<Layout> named(Table table, Row header, int index) {
        int source = header.column(SOURCE);
        int units = header.column(List.of("unit", "units"));
        int unit = units >= 0 && table.rows().stream().noneMatch(row -> NumberStyle.isNumber(row.cell(units)))
                ? units
                : -1;
        Row bare = new Row(
                header.place(),
                header.cells().stream()
                        .map(cell ->
                                Cell.typed(Measure.without(cell.text()).replaceFirst("(?i) in *$", ""), cell.place()))
                        .toList());
        int named = bare.column(VALUE);
        List<Integer> values = IntStream.range(0, header.width())
                .filter(column -> column != unit && !header.cell(column).isEmpty())
                .filter(column -> Texts.key(bare.cell(column).text())
                        .equals(Texts.key(bare.cell(named).text())))
                .filter(column ->
                        named >= 0 || Measure.within(header.cell(column).text()).isPresent())
                .boxed()
                .toList();
        if (source < 0 || values.isEmpty()) {
            return Optional.empty();
        }
        if (values.size() > 1) {
            throw header.place()
                    .error("both " + header.cell(values.get(0)) + " and " + header.cell(values.get(1))
                            + " may hold the demand: rename one");
        }
        return Optional.of(new Layout(
                header, index, index + 1, header.column(TIME), source, header.column(TARGET), values.get(0), unit));
    }

    /** Nodes across the top, after a time column or a corner. */
    private static boolean isWideHeader(Sources sources, Table table, Row row) {
        if (row.column(TIME) >= 0 && row.column(SOURCE) < 0 && row.width() > 1) {
            return row.cells().stream().map(sources::withoutUnit).anyMatch(sources::mayBeNode)
                    && row.cells().stream().noneMatch(Times::looksLikeDate);
        }
        long nodes = row.cells().stream()
                .filter(cell -> isColumnOfNode(sources, table, cell))
                .count();
        boolean holdsValues = row.cells().stream()
                .anyMatch(cell -> NumberStyle.isNumber(cell) && !isColumnOfNode(sources, table, cell));
        boolean hasCorner = !isColumnOfNode(sources, table, row.cell(0))
                || row.cells().stream().noneMatch(NumberStyle::isNumber);
        return nodes > 1
                && 2 * nodes >= row.filled()
                && !holdsValues
                && hasCorner
                && row.cells().stream().noneMatch(Times::looksLikeDate);
    }

    /** Without a network, a matrix shows itself by naming the same nodes down its side. */
    private static boolean isColumnOfNode(Sources sources, Table table, Cell heading) {
        if (!sources.ids().isEmpty()) {
            return sources.isKnown(sources.withoutUnit(heading));
        }
        return !heading.isEmpty()
                && table.findRow(row -> !row.place().equals(heading.place())
                                && row.cell(0).text().equals(heading.text()))
                        >= 0;
    }

    private static Layout wide(Sources sources, Table table, int index) {
        Row header = table.rows().get(index);
        List<Row> rows = table.rows().subList(index + 1, table.rows().size());
        int time = header.column(TIME);
        if (time < 0) {
            time = columns(rows, Times::looksLikeDate).stream().findFirst().orElse(-1);
        }
        int source = columns(rows, cell -> sources.mayBeNode(cell) && !NumberStyle.isNumber(cell)).stream()
                .filter(column -> !isColumnOfNode(sources, table, header.cell(column)))
                .findFirst()
                .orElse(time < 0 ? 0 : header.column(SOURCE));
        return new Layout(header, index, index + 1, time, source, -1, -1, -1);
    }

    /** A line like "Year, 2026" above rows that name nodes. A misspelt node with a number is not one. */
    private static boolean isTitle(Sources sources, Table table, Row row) {
        Row last = table.rows().get(table.rows().size() - 1);
        return row.width() < last.width()
                && row.cells().stream().noneMatch(sources::isKnown)
                && last.cells().stream().anyMatch(sources::isKnown);
    }

    private static List<Integer> columns(List<Row> rows, Predicate<Cell> test) {
        int width = rows.stream().limit(2).mapToInt(Row::width).max().orElse(0);
        return IntStream.range(0, width)
                .filter(column -> Table.mostly(rows, column, test))
                .boxed()
                .toList();
    }
}
