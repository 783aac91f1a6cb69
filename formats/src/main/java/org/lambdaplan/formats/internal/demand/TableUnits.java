package org.lambdaplan.formats.internal.demand;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.internal.text.Cell;
import org.lambdaplan.formats.internal.text.Measure;
import org.lambdaplan.formats.internal.text.Reading;
import org.lambdaplan.formats.internal.text.Row;
import org.lambdaplan.formats.internal.text.Texts;

/** Where a table names its unit: in a column or a row of units, a heading, or a corner. */
final class TableUnits {
    private final Sources sources;
    private final Layout layout;
    private final Row units;
    private final Map<String, Measure> inColumn = new HashMap<>();
    private boolean stated;

    TableUnits(Sources sources, Layout layout, List<Row> body) {
        this.sources = sources;
        this.layout = layout;
        units = body.stream()
                .dropWhile(Row::isComment)
                .limit(1)
                .filter(row -> row.cell(layout.nameColumn()).isEmpty()
                        && row.cells().stream().noneMatch(Amounts::isAmount))
                .findFirst()
                .orElse(new Row(sources.reading.file(), List.of()));
        stated = layout.unit() >= 0
                || sources.measure(null).isPresent()
                || body.stream().limit(2).flatMap(row -> row.cells().stream()).anyMatch(TableUnits::hasOwnUnit);
    }

    boolean isRowOfUnits(Row row) {
        return row.place().equals(units.place());
    }

    /** @param inLegend the unit beside the node in the column's heading */
    @Nullable
    Measure ofColumn(int column, @Nullable Measure inLegend) {
        Measure measure = inLegend;
        if (!units.cell(column).isEmpty()) {
            Measure below = Headings.ofUnitField(sources, units.cell(column));
            measure = below == null ? measure : below;
        }
        if (!layout.isWide()) {
            Cell heading = layout.header().cell(column);
            Measure headed = measure == null && layout.unit() < 0
                    ? Headings.ofValues(sources, heading)
                    : Headings.mentioned(sources, heading);
            measure = measure == null ? headed : measure;
        } else if (measure == null && !sources.isKnown(layout.header().cell(layout.nameColumn()))) {
            Cell corner = layout.header().cell(layout.nameColumn());
            boolean ofDemand = ColumnNames.VALUE.stream().anyMatch(Texts.key(corner.text())::startsWith);
            measure = ofDemand ? Headings.ofValues(sources, corner) : Headings.mentioned(sources, corner);
        }
        stated |= measure != null;
        return measure;
    }

    @Nullable
    Measure ofRow(Row row) {
        Cell unit = row.cell(layout.unit());
        return Amounts.isGap(unit) ? null : inColumn.computeIfAbsent(unit.text(), unused -> Measure.parse(unit));
    }

    /** A title or a comment may speak of the demand or of the line rate, so only the user can say which. */
    void refuseUnitIn(Cell title) {
        if (stated) {
            return;
        }
        Optional<String> named = Measure.namesBytes(title.text())
                ? Optional.of("bytes")
                : Measure.within(title.text()).filter(Measure::isRate).map(Measure::name);
        if (named.isPresent()) {
            throw title.error("the title mentions " + named.get() + ", but the columns name no unit. If the values"
                    + " are wavelengths, say so with " + Reading.hint("unit", "wavelengths") + ". If they are rates, "
                    + Headings.NAME_THE_UNIT);
        }
    }

    private static boolean hasOwnUnit(Cell cell) {
        return Amounts.isAmount(cell) && !Amounts.number(cell).equals(cell);
    }
}
