package org.lambdaplan.formats.internal.demand;

import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.Snapshot;
import org.lambdaplan.formats.internal.demand.Flows.Feed;
import org.lambdaplan.formats.internal.text.Cell;
import org.lambdaplan.formats.internal.text.Measure;
import org.lambdaplan.formats.internal.text.Place;
import org.lambdaplan.formats.internal.text.Tree;

/** A matrix that comes as one, like that inside a network file. Without a unit its values are wavelengths, and may be fractions. */
final class SingleMatrix {
    private final Place file;
    private final Series series;
    private final Tally tally;
    private final Amounts amounts;
    private final @Nullable Measure stated;

    SingleMatrix(Sources sources, @Nullable Instant time, Optional<Tree> unit) {
        file = sources.reading.file();
        series = new Series(sources);
        tally = series.at(time);
        amounts = Amounts.takingFractions(sources);
        // An erlang is one circuit that is always busy.
        Optional<Cell> named = unit.map(Tree::cell).filter(cell -> !cell.isEmpty());
        stated = named.filter(cell -> !cell.text().matches("(?i)e|erl(?:angs?)?"))
                .map(cell -> Headings.ofUnitField(sources, cell))
                .orElse(null);
        if (sources.measure(stated).isEmpty()) {
            sources.reading.warn(
                    "its demands " + named.map(cell -> "are in " + cell).orElse("have no unit")
                            + ", and were read as wavelengths. If they are rates, " + Headings.NAME_THE_UNIT);
        }
    }

    /** For a format that prescribes its unit. */
    SingleMatrix(Sources sources, Measure unit, Decimals decimals) {
        file = sources.reading.file();
        series = new Series(sources);
        tally = series.at(null);
        amounts = new Amounts(sources, decimals);
        stated = unit;
    }

    void add(Cell source, @Nullable Cell target, Cell value) {
        Feed feed = series.feed(Listing.pair(source, target), Map.of());
        series.add(tally, feed, amounts.read(value, feed.what(), stated));
    }

    Snapshot snapshot() {
        if (tally.measured.isEmpty()) {
            throw file.error("the file holds no demand");
        }
        return series.snapshots(Series.Unlisted.NO_DEMAND).get(0);
    }
}
