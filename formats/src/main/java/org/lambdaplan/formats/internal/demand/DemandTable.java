package org.lambdaplan.formats.internal.demand;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.Snapshot;
import org.lambdaplan.formats.internal.demand.Flows.Feed;
import org.lambdaplan.formats.internal.demand.Legends.Legend;
import org.lambdaplan.formats.internal.text.Cell;
import org.lambdaplan.formats.internal.text.Measure;
import org.lambdaplan.formats.internal.text.Row;
import org.lambdaplan.formats.internal.text.Scan;
import org.lambdaplan.formats.internal.text.Table;

/** Demand in a table, row by row: a value for each node or pair of nodes, or a matrix; with or without times. */
final class DemandTable {
    private static final Pattern ZERO = Pattern.compile("0(?:[.,]0*)?");

    /** @param legend what its heading names, where the table has a column for each node */
    private record Column(
            int index, @Nullable Legend legend, @Nullable Measure measure) {}

    /** What the rows with the same ends and labels share. It has a feed for each column that has had a value. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Line(
            @Nullable Legend legend,
            Map<String, String> labels,
            @Nullable Measure measure,
            @Nullable Feed[] feeds,
            LocalTimes.Order order) {}

    private final Sources sources;
    private final Table table;
    private final Layout layout;
    private final int width;

    /** As in {@link Listing}. */
    private final boolean explicit;

    private final Series series;
    private final Legends legends;
    private final TableUnits units;
    private final OtherColumns others;
    private final TableTimes times;
    private final Amounts amounts;
    private final List<Column> columns = new ArrayList<>();
    private final Map<List<String>, Line> lines = new HashMap<>();

    private DemandTable(Sources sources, Table table, Scan<Row> rows, boolean hasAnySite) {
        this.sources = sources;
        this.table = table;
        layout = Layouts.byHeader(sources, table).orElseGet(() -> Layouts.byContent(sources, table));
        explicit = hasAnySite || layout.trafficClass() >= 0;
        Row header = layout.header();
        List<Row> first = table.rows().subList(layout.start(), table.rows().size());
        width = header.width() > 0
                ? header.width()
                : first.stream()
                        .filter(row -> !row.isComment())
                        .findFirst()
                        .map(Row::width)
                        .orElse(0);
        series = new Series(sources);
        legends = new Legends(sources, explicit);
        units = new TableUnits(sources, layout, first);
        Sample sample = new Sample(header, first);
        List<Integer> valueColumns = layout.valueColumns(sources, sample);
        valueColumns.forEach(column -> legends.learnFrom(header.cell(column)));
        first.forEach(row -> legends.learnFrom(row.cell(layout.source())));
        for (int column : valueColumns) {
            Legend legend = layout.isWide() ? legends.read(header.cell(column)) : null;
            if (legend != null) {
                sources.node(legend.source());
            }
            columns.add(new Column(column, legend, units.ofColumn(column, legend == null ? null : legend.measure())));
        }
        others = new OtherColumns(sources, layout, sample, width, valueColumns);
        Scan<Row> body = rows.skip(layout.start());
        times = new TableTimes(sources.reading, layout, body, table.datesFrom1904());
        Scan<Cell> numbers = body.flatMap(row -> valueColumns.stream()
                .map(column -> Amounts.number(row.cell(column)))
                .toList());
        amounts = new Amounts(sources, Decimals.of(sources.reading, table, numbers));
    }

    /** @param table the first of the {@code rows}, or all of them */
    static List<Snapshot> read(Sources sources, Table table, Scan<Row> rows) {
        return new DemandTable(sources, table, rows, false)
                .read(rows)
                .or(() -> new DemandTable(sources, table, rows, true).read(rows))
                .orElseThrow();
    }

    /** Empty on meeting a row for any site, which shows that the rows before it meant their targets. */
    private Optional<List<Snapshot>> read(Scan<Row> rows) {
        table.skipTitles(sources.reading, layout.titles());
        units.refuseUnitIn(Cell.typed(table.sheet(), sources.reading.file()));
        table.rows().subList(0, layout.titles()).forEach(title -> title.cells().forEach(units::refuseUnitIn));
        if (rows.skip(layout.start())
                .first(row -> take(row) ? Optional.empty() : Optional.of(row))
                .isPresent()) {
            return Optional.empty();
        }
        if (lines.isEmpty()) {
            throw layout.header().place().error("no demand follows the header");
        }
        others.warn();
        Cell heading = layout.header().cell(layout.target());
        if (sources.keepsTargets(explicit)
                && !heading.isEmpty()
                && layout.header().column(ColumnNames.TARGET) < 0) {
            sources.reading.warn("no column is headed 'target', so the targets were read from the column " + heading);
        }
        return Optional.of(
                series.snapshots(layout.isExportOfSeries() ? Series.Unlisted.MISSED : Series.Unlisted.NO_DEMAND));
    }

    private boolean take(Row row) {
        List<String> key = new ArrayList<>(List.of(
                row.cell(layout.source()).text(),
                row.cell(layout.target()).text(),
                row.cell(layout.trafficClass()).text()));
        others.labelColumns().forEach(column -> key.add(row.cell(column).text()));
        Line line = lines.get(key);
        if ((line == null || layout.source() < 0) && !holdsDemand(row)) {
            return true;
        }
        row.requireWithin(width);
        others.check(row);
        if (line == null) {
            if (!explicit && layout.target() >= 0 && sources.isAnySite(row.cell(layout.target()))) {
                return false;
            }
            line = line(row);
            lines.put(key, line);
        }
        Tally tally = series.at(times.of(row, line.order));
        if (layout.source() >= 0 || times.isFirstOfItsTime(row, tally, key)) {
            for (int position = 0; position < columns.size(); position++) {
                add(row, line, position, tally);
            }
        }
        return true;
    }

    private boolean holdsDemand(Row row) {
        Cell target = row.cell(layout.target());
        if (row.isComment()) {
            table.skip(sources.reading, row, "comments");
            units.refuseUnitIn(row.cell(0));
            return false;
        }
        if ((!sources.isKnown(row.cell(layout.nameColumn())) && row.isTotal())
                || (Row.isTotal(target) && !sources.isKnown(target))) {
            table.skip(sources.reading, row, "totals");
            return false;
        }
        return !units.isRowOfUnits(row) && !row.repeats(layout.header());
    }

    private Line line(Row row) {
        Map<String, String> labels = others.labels(row);
        Legend legend = layout.source() < 0 ? null : legends.read(row.cell(layout.source()));
        String metric = labels.get(Legends.METRIC);
        Measure ofMetric = metric == null ? null : Headings.ofMetric(sources, Cell.typed(metric, row.place()));
        Measure measure = legend == null || legend.measure() == null ? ofMetric : legend.measure();
        if (legend != null) {
            sources.node(legend.source());
        }
        series.reserve(columns.size());
        return new Line(legend, labels, measure, new Feed[columns.size()], new LocalTimes.Order());
    }

    private void add(Row row, Line line, int position, Tally tally) {
        Column column = columns.get(position);
        Cell cell = row.cell(column.index);
        boolean gap = Amounts.isGap(cell);
        if (layout.isMatrix() && (gap ? isBlankOfMatrix(cell, line, column) : isNeedlessZero(cell, tally))) {
            if (position == 0 && !sources.keepsTargets(explicit)) {
                series.list(tally, Objects.requireNonNull(line.legend).source());
            }
            return;
        }
        Feed feed = line.feeds[position];
        if (feed == null) {
            feed = feed(row, line, column);
            line.feeds[position] = feed;
        }
        if (gap && tally.time != null) {
            series.miss(tally, feed);
        } else {
            series.add(tally, feed, amounts.read(cell, feed.what(), measure(row, line, column)));
        }
    }

    /** In a matrix, an empty cell or a dash is no demand, and so is any mark on the diagonal. */
    private boolean isBlankOfMatrix(Cell cell, Line line, Column column) {
        return cell.isEmpty()
                || cell.text().matches("[-–—]+")
                || (line.legend != null
                        && column.legend != null
                        && sources.node(line.legend.source()).equals(sources.node(column.legend.source())));
    }

    /** A large matrix is mostly zeros, and only a series needs them: to end a connection's demand. */
    private boolean isNeedlessZero(Cell cell, Tally tally) {
        return tally.time == null
                && sources.keepsTargets(explicit)
                && ZERO.matcher(cell.text()).matches();
    }

    private Feed feed(Row row, Line line, Column column) {
        Legend from = Objects.requireNonNull(line.legend == null ? column.legend : line.legend);
        Cell listed = line.legend != null && column.legend != null ? column.legend.source() : row.cell(layout.target());
        Map<String, String> labels = new LinkedHashMap<>(from.labels());
        labels.putAll(line.labels);
        // Two columns of one node are two series, also under the same heading.
        if (line.legend == null && labels.isEmpty() && layout.repeatsHeading(column.index)) {
            labels.put("column", String.valueOf(column.index + 1));
        }
        if (line.legend != null
                && column.legend != null
                && !sources.keepsTargets(explicit)
                && sources.isLeftOut(listed.text())
                && sources.isKnown(from.source())) {
            // A matrix's unknown column goes out with its row: it may as well be one of sums.
            return series.feed(
                    Listing.pair(
                            listed, Cell.typed("the row of " + from.source().text(), row.place())),
                    labels);
        }
        Cell target = sources.isAnySite(listed) ? from.target() : listed;
        Cell trafficClass = layout.trafficClass() < 0 ? from.trafficClass() : row.cell(layout.trafficClass());
        return series.feed(new Listing(from.source(), target, trafficClass, explicit), labels);
    }

    private @Nullable Measure measure(Row row, Line line, Column column) {
        Measure ofRow = layout.unit() < 0 ? null : units.ofRow(row);
        if (ofRow != null) {
            return ofRow;
        }
        return line.measure == null ? column.measure : line.measure;
    }
}
