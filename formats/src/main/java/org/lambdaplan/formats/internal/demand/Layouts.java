package org.lambdaplan.formats.internal.demand;

import static org.lambdaplan.formats.internal.demand.ColumnNames.SOURCE;
import static org.lambdaplan.formats.internal.demand.ColumnNames.TARGET;
import static org.lambdaplan.formats.internal.demand.ColumnNames.TIME;
import static org.lambdaplan.formats.internal.demand.ColumnNames.VALUE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lambdaplan.formats.internal.text.Cell;
import org.lambdaplan.formats.internal.text.Measure;
import org.lambdaplan.formats.internal.text.NumberStyle;
import org.lambdaplan.formats.internal.text.Row;
import org.lambdaplan.formats.internal.text.Table;
import org.lambdaplan.formats.internal.text.Texts;

/** Finds a demand table's layout, by its header or else by what its columns hold. */
final class Layouts {
    private static final String NAME_THE_COLUMNS = "a demand table has the columns node and demand";

    private Layouts() {}

    static Optional<Layout> byHeader(Sources sources, Table table) {
        int index = table.findRow(row -> isNamedHeader(table, row) || isWideHeader(sources, table, row));
        if (index < 0) {
            return Optional.empty();
        }
        Row header = table.rows().get(index);
        Sample sample =
                new Sample(header, table.rows().subList(index + 1, table.rows().size()));
        return Optional.of(
                isNamedHeader(table, header)
                        ? named(sources, table, sample, index)
                        : wide(sources, table, sample, index));
    }

    /** For tables without a header, or with one in other words. */
    static Layout byContent(Sources sources, Table table) {
        int start = table.findRow(row -> row.filled() > 1
                && row.cells().stream().anyMatch(cell -> Amounts.isAmount(cell) || sources.isKnown(cell))
                && !isTitle(sources, table, row));
        if (start < 0) {
            throw sources.reading.file().error("no demand was found: " + NAME_THE_COLUMNS);
        }
        Row first = table.rows().get(start);
        boolean headed = start > 0 && table.rows().get(start - 1).width() == first.width();
        Row header = headed ? table.rows().get(start - 1) : new Row(first.place(), List.of());
        Sample sample =
                new Sample(header, table.rows().subList(start, table.rows().size()));
        List<Integer> dates = sample.times();
        int trafficClass = classColumn(sources, header);
        List<Integer> nodes = new ArrayList<>(sample.columns(cell -> mayNameNode(sources, cell)));
        List<Integer> numbers = new ArrayList<>(sample.columns(Amounts::isAmount));
        numbers.removeAll(dates);
        List<Integer> texts =
                new ArrayList<>(sample.columns(cell -> !Amounts.isAmount(cell) && !Times.looksLikeDate(cell)));
        Stream.of(nodes, numbers, texts).forEach(columns -> columns.remove(Integer.valueOf(trafficClass)));
        if (headed
                && !dates.isEmpty()
                && nodes.isEmpty()
                && texts.isEmpty()
                && !numbers.isEmpty()
                && header.column(SOURCE) < 0) {
            // Times and values alone make a wide table, whose headings must be nodes.
            sources.node(new Legends(sources, false)
                    .read(header.cell(numbers.get(0)))
                    .source());
        }
        int source = Stream.of(nodes.stream().filter(texts::contains).toList(), nodes, texts, numbers)
                .flatMap(List::stream)
                .min((one, other) -> Boolean.compare(one == header.column(TARGET), other == header.column(TARGET)))
                .filter(column -> nodes.isEmpty() || nodes.contains(column))
                .orElse(header.column(TARGET));
        numbers.remove(Integer.valueOf(source));
        int unit = sample.units();
        int target = Stream.concat(
                        nodes.stream(),
                        sample.columns(cell -> mayEndPath(sources, cell)).stream()
                                .filter(texts::contains))
                .filter(column -> column != source
                        && column != unit
                        && (!numbers.contains(column) || (numbers.size() == 2 && !texts.contains(source))))
                .findFirst()
                .orElse(header.column(TARGET));
        numbers.remove(Integer.valueOf(target));
        if (source >= 0 && source == header.column(TARGET)) {
            throw header.place().error("the table has targets but no column 'source'");
        }
        if (source < 0 || numbers.size() != 1 || dates.size() > 1) {
            throw first.place()
                    .error(
                            numbers.size() > 1
                                    ? "several columns hold numbers: head the right one 'demand'. A number with a comma needs quotes"
                                    : "the columns are not recognised: " + NAME_THE_COLUMNS);
        }
        if (headed) {
            sources.reading.warn(
                    "the header does not name both 'node' and 'demand', so the demand was read from the column "
                            + header.cell(numbers.get(0)));
        }
        int time = dates.isEmpty() ? -1 : dates.get(0);
        return new Layout(
                header, headed ? start - 1 : start, start, time, source, target, numbers.get(0), unit, trafficClass);
    }

    private static boolean isNamedHeader(Table table, Row row) {
        return sourceColumn(row) >= 0
                && !valueColumns(row, namedUnits(table, row)).isEmpty();
    }

    private static Layout named(Sources sources, Table table, Sample sample, int index) {
        Row header = sample.header();
        List<Integer> values = valueColumns(header, namedUnits(table, header));
        if (values.size() > 1) {
            throw header.place()
                    .error("both " + header.cell(values.get(0)) + " and " + header.cell(values.get(1))
                            + " may hold the demand: rename one");
        }
        int source = sourceColumn(header);
        int value = values.get(0);
        int unit = namedUnits(table, header) >= 0 ? namedUnits(table, header) : sample.units();
        int target = header.column(TARGET) >= 0 ? header.column(TARGET) : otherEnd(sources, sample, source, value);
        int time = header.column(TIME) >= 0
                ? header.column(TIME)
                : sample.times().stream()
                        .filter(column -> column != value && sample.tellsRowsApart(column, source, target))
                        .findFirst()
                        .orElse(-1);
        return new Layout(
                header,
                index,
                index + 1,
                time,
                source,
                target,
                value,
                unit == source ? -1 : unit,
                classColumn(sources, header));
    }

    /** A second column of nodes, under whatever name. */
    private static int otherEnd(Sources sources, Sample sample, int source, int value) {
        return sample.columns(cell -> mayEndPath(sources, cell)).stream()
                .filter(column -> column != source && column != value)
                .filter(column -> sample.rows().stream()
                        .anyMatch(row -> !sources.isAnySite(row.cell(column))
                                && !sources.find(row.cell(column).text())
                                        .equals(sources.find(row.cell(source).text()))))
                .findFirst()
                .orElse(-1);
    }

    private static boolean mayEndPath(Sources sources, Cell cell) {
        return (sources.isKnown(cell) && !NumberStyle.isNumber(cell)) || sources.isAnySite(cell);
    }

    private static int classColumn(Sources sources, Row header) {
        int column = header.column(ColumnNames.CLASS);
        return sources.isKnown(header.cell(column)) ? -1 : column;
    }

    private static int sourceColumn(Row header) {
        return rewritten(header, text -> text.equals(Legends.METRIC) ? "" : text)
                .column(SOURCE);
    }

    private static int namedUnits(Table table, Row header) {
        int units = header.column(ColumnNames.UNIT);
        return units >= 0 && table.rows().stream().noneMatch(row -> NumberStyle.isNumber(row.cell(units))) ? units : -1;
    }

    /** Those named like demand, or else those that name a unit, or else those named like demand before a remark. */
    private static List<Integer> valueColumns(Row header, int unit) {
        Row bare = rewritten(header, text -> Measure.without(text).replaceFirst("(?i) in *$", ""));
        List<Integer> columns = alike(header, bare, unit);
        return columns.isEmpty()
                ? alike(header, rewritten(bare, text -> text.replaceFirst("(?<=\\p{L}) ?[(\\[#].*", "")), unit)
                : columns;
    }

    private static List<Integer> alike(Row header, Row bare, int unit) {
        int named = bare.column(VALUE);
        String name = Texts.key(bare.cell(named).text());
        return IntStream.range(0, header.width())
                .filter(column -> column != unit && !header.cell(column).isEmpty())
                .filter(column -> Texts.key(bare.cell(column).text()).equals(name))
                .filter(column ->
                        named >= 0 || Measure.within(header.cell(column).text()).isPresent())
                .boxed()
                .toList();
    }

    private static Row rewritten(Row header, UnaryOperator<String> rewrite) {
        return new Row(
                header.place(),
                header.cells().stream()
                        .map(cell -> Cell.typed(rewrite.apply(cell.text()), cell.place()))
                        .toList());
    }

    /** Nodes across the top, after a time column or a corner. */
    private static boolean isWideHeader(Sources sources, Table table, Row row) {
        if (row.cells().stream().anyMatch(Times::looksLikeDate)) {
            return false;
        }
        boolean timed =
                row.column(TIME) >= 0 || (ColumnNames.suggestsTime(row.cell(0)) && !sources.isKnown(row.cell(0)));
        if (timed && row.column(SOURCE) < 0 && row.width() > 1) {
            return row.cells().stream().anyMatch(cell -> mayNameNode(sources, cell));
        }
        long nodes = row.cells().stream()
                .filter(cell -> isColumnOfNode(sources, table, cell))
                .count();
        boolean holdsValues =
                row.cells().stream().anyMatch(cell -> Amounts.isAmount(cell) && !isColumnOfNode(sources, table, cell));
        boolean hasCorner = !isColumnOfNode(sources, table, row.cell(0))
                || row.cells().stream().noneMatch(NumberStyle::isNumber);
        return nodes > 1 && 2 * nodes >= row.filled() && !holdsValues && hasCorner;
    }

    private static boolean mayNameNode(Sources sources, Cell name) {
        return sources.mayBeNode(name) || Legends.namesNode(sources, name);
    }

    /** Without a network, a matrix shows itself by naming the same nodes down its side. */
    private static boolean isColumnOfNode(Sources sources, Table table, Cell heading) {
        if (!sources.ids().isEmpty()) {
            return Legends.namesNode(sources, heading);
        }
        return !heading.isEmpty()
                && table.findRow(row -> !row.place().equals(heading.place())
                                && row.cell(0).text().equals(heading.text()))
                        >= 0;
    }

    private static Layout wide(Sources sources, Table table, Sample sample, int index) {
        Row header = sample.header();
        boolean countedFirst = !isColumnOfNode(sources, table, header.cell(0))
                && sample.mostly(0, cell -> Times.looksCounted(cell) && !sources.isKnown(cell));
        int time = header.column(TIME) >= 0
                ? header.column(TIME)
                : sample.times().stream().findFirst().orElse(countedFirst ? 0 : -1);
        int unit = sample.units();
        int trafficClass = classColumn(sources, header);
        int source = sample.columns(cell -> sources.mayBeNode(cell) && !Amounts.isAmount(cell)).stream()
                .filter(column -> column != unit
                        && column != trafficClass
                        && !isColumnOfNode(sources, table, header.cell(column)))
                .findFirst()
                .orElse(time < 0 ? 0 : header.column(SOURCE));
        return new Layout(header, index, index + 1, time, source, -1, -1, unit == source ? -1 : unit, trafficClass);
    }

    /** A line like "Year, 2026" above rows that name nodes. A misspelt node with a number is not one. */
    private static boolean isTitle(Sources sources, Table table, Row row) {
        Row last = table.rows().get(table.rows().size() - 1);
        return row.width() < last.width()
                && row.cells().stream().noneMatch(sources::isKnown)
                && last.cells().stream().anyMatch(sources::isKnown);
    }
}
