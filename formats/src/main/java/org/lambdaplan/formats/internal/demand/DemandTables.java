package org.lambdaplan.formats.internal.demand;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.Snapshot;
import org.lambdaplan.formats.internal.text.Cell;
import org.lambdaplan.formats.internal.text.NumberStyle;
import org.lambdaplan.formats.internal.text.Reading;
import org.lambdaplan.formats.internal.text.Row;
import org.lambdaplan.formats.internal.text.Table;
import org.lambdaplan.formats.internal.text.Texts;
import org.lambdaplan.model.Names;

/** Demand in CSV or a workbook: a value for each node or pair of nodes, or a matrix; with or without times. */
final class DemandTables {
    private final Sources sources;
    private final Reading reading;
    private final Table table;
    private final Layout layout;
    private final int dateColumn;
    private final Series series;
    private final List<Row> rows = new ArrayList<>();
    private Row units;

    private DemandTables(Sources sources, Table table) {
        this.sources = sources;
        this.table = table;
        reading = sources.reading;
        layout = Layout.byHeader(sources, table).orElseGet(() -> Layout.byContent(sources, table));
        dateColumn = layout.date();
        series = new Series(sources);
        units = new Row(layout.header().place(), List.of());
    }

    static boolean isNamedDemand(Table table) {
        return Texts.key(table.sheet()).matches("demands?|traffic");
    }

    static List<Snapshot> read(Sources sources, List<Table> tables) {
        List<Table> filled =
                tables.stream().filter(table -> !table.rows().isEmpty()).toList();
        List<Table> candidates =
                filled.stream().filter(DemandTables::isNamedDemand).toList();
        if (candidates.isEmpty()) {
            candidates = filled.stream()
                    .filter(table -> filled.size() == 1
                            || Layout.byHeader(sources, table).isPresent())
                    .toList();
        }
        if (candidates.size() != 1) {
            throw sources.reading
                    .file()
                    .error(
                            filled.isEmpty()
                                    ? "the file is empty"
                                    : "which of the sheets "
                                            + Names.list(filled.stream()
                                                    .map(Table::sheet)
                                                    .toList()) + " holds the demand? Name that one 'Demand'");
        }
        Table chosen = candidates.get(0);
        filled.stream()
                .filter(table -> !table.equals(chosen))
                .forEach(table -> sources.reading.warn("sheets that were not read for demand", table.sheet()));
        return new DemandTables(sources, chosen).read();
    }

    private List<Snapshot> read() {
        selectRows();
        List<Integer> valueColumns = layout.isWide() ? nodeColumns() : List.of(layout.value());
        warnOfOtherColumns(valueColumns);
        NumberStyle style = NumberStyle.of(
                reading,
                table,
                rows.stream()
                        .flatMap(row -> valueColumns.stream()
                                .filter(column -> column < row.width())
                                .map(row::cell)));
        Times times = new Times(reading, rows.stream().map(this::stamp).toList(), table.datesFrom1904());
        Map<Integer, Measure> measures = new HashMap<>();
        valueColumns.forEach(column -> measure(column).ifPresent(measure -> measures.put(column, measure)));
        if (measures.isEmpty()) {
            refuseUnitInTitle();
        }
        for (Row row : rows) {
            Instant time = layout.time() < 0 ? null : times.parse(stamp(row));
            for (int column : valueColumns) {
                Measure measure = layout.unit() < 0 || row.cell(layout.unit()).isEmpty()
                        ? measures.get(column)
                        : Measure.parse(row.cell(layout.unit()));
                add(row, column, time, style, measure);
            }
        }
        List<Snapshot> snapshots = series.snapshots();
        if (!layout.isWide()
                && snapshots.stream()
                                .map(snapshot -> snapshot.values().keySet())
                                .distinct()
                                .count()
                        > 1) {
            reading.warn("not every time lists the same nodes: a node that is left out has no demand at that time");
        }
        return snapshots;
    }

    private void add(Row row, int column, @Nullable Instant time, NumberStyle style, @Nullable Measure measure) {
        Cell amount = row.cell(column);
        if (time != null && layout.source() < 0) {
            Cell node = sources.withoutUnit(layout.header().cell(column));
            if (amount.isEmpty()) {
                series.gap(time, sources.node(node));
            } else {
                series.at(time).addOnce(node, amount, style, measure);
            }
        } else if (layout.isWide()) {
            boolean none = amount.isEmpty() || amount.text().matches("[-–—]");
            series.at(time)
                    .add(row.cell(layout.source()), none ? new Cell("0", row.place(), true) : amount, style, measure);
        } else if (layout.target() >= 0) {
            series.at(time).add(row.cell(layout.source()), amount, style, measure);
        } else {
            series.at(time).addOnce(row.cell(layout.source()), amount, style, measure);
        }
    }

    private void selectRows() {
        table.skipTitles(reading, layout.titles());
        List<Row> body = table.from(reading, layout.start());
        int width = layout.header().width() > 0 || body.isEmpty()
                ? layout.header().width()
                : body.get(0).width();
        for (Row row : body) {
            Cell name = row.cell(layout.source() < 0 ? layout.time() : layout.source());
            if (row.isTotal() && !sources.isKnown(name)) {
                table.skip(reading, row, "totals");
            } else if (rows.isEmpty() && name.isEmpty() && row.cells().stream().noneMatch(NumberStyle::isNumber)) {
                units = row;
            } else if (!row.repeats(layout.header())) {
                row.requireWithin(width);
                rows.add(row);
            }
        }
        if (rows.isEmpty()) {
            throw layout.header().place().error("no demand follows the header");
        }
        reading.count(
                layout.header().place(),
                layout.isWide()
                        ? rows.stream().mapToLong(row -> width - row.width()).sum()
                        : 0);
    }

    /** A column of numbers under an unknown name is a misspelt node, not an extra column. */
    private List<Integer> nodeColumns() {
        List<Integer> columns = new ArrayList<>();
        for (int column = 0; column < layout.header().width(); column++) {
            Cell heading = sources.withoutUnit(layout.header().cell(column));
            boolean extra = !sources.isKnown(heading) && (Row.isTotal(heading) || !holdsNumbers(column));
            if (column != layout.source() && column != layout.time() && column != dateColumn && !extra) {
                sources.node(heading);
                columns.add(column);
            }
        }
        if (columns.isEmpty()) {
            throw layout.header().place().error("no column holds demand");
        }
        return columns;
    }

    private boolean holdsNumbers(int column) {
        return rows.stream().anyMatch(row -> NumberStyle.isNumber(row.cell(column)));
    }

    private Cell stamp(Row row) {
        Cell time = row.cell(layout.time());
        Cell date = row.cell(dateColumn);
        if (date.isEmpty() || Times.looksLikeDate(time)) {
            return time;
        }
        return date.exact() && time.exact()
                ? new Cell(
                        String.valueOf(
                                Math.floor(Double.parseDouble(date.text())) + Double.parseDouble(time.text()) % 1),
                        row.place(),
                        true)
                : Cell.typed(date.text() + " " + time.text(), row.place());
    }

    /** From the row of units, the column's heading, or a matrix's corner. */
    private Optional<Measure> measure(int column) {
        if (!units.cell(column).isEmpty() && reading.option("unit").isEmpty()) {
            return Optional.of(Measure.parse(units.cell(column)));
        }
        return Stream.of(layout.header().cell(column), layout.header().cell(layout.isWide() ? layout.source() : -1))
                .filter(heading -> !sources.isKnown(heading))
                .flatMap(heading -> Stream.ofNullable(Measure.ofHeading(heading)))
                .findFirst();
    }

    /** A title may speak of the demand or of the line rate, so only the user can say which. */
    private void refuseUnitInTitle() {
        for (Row title : table.rows().subList(0, layout.titles())) {
            Optional<Measure> named = title.cells().stream()
                    .flatMap(cell -> Measure.within(cell.text()).stream())
                    .filter(Measure::isRate)
                    .findFirst();
            if (named.isPresent() && layout.unit() < 0 && reading.option("unit").isEmpty()) {
                throw title.place()
                        .error("the title mentions " + named.get().name()
                                + ", but the columns name no unit: put it in the header, or use --unit wavelengths or "
                                + Reading.hint("unit", named.get().name()));
            }
        }
    }

    private void warnOfOtherColumns(List<Integer> valueColumns) {
        Set<Integer> used = new HashSet<>(valueColumns);
        used.addAll(List.of(layout.time(), dateColumn, layout.source(), layout.target(), layout.unit()));
        for (int column = 0;
                column < Math.max(layout.header().width(), rows.get(0).width());
                column++) {
            if (!used.contains(column) && Table.mostly(rows, column, cell -> true)) {
                Cell heading = layout.header().cell(column);
                reading.warn(
                        "columns that were not used",
                        heading.isEmpty() ? "column " + (column + 1) : heading.toString());
            }
        }
    }
}
