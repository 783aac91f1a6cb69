package org.lambdaplan.location.demand;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.lambdaplan.model.BadInputException;

/**
 * Every sample of a window, in the order of time.
 *
 * @param keys the columns, as {@link ConnectionKeys}
 * @param rows none where they would have more than {@value #MOST_VALUES} values
 * @param arrivals counts the snapshots that the history had taken by then
 */
public record WindowTable(List<String> keys, List<Row> rows, int moments, int arrivals) {
    /** A history holds far fewer, but stores nothing for a connection in the samples from before it appeared. */
    private static final int MOST_VALUES = 5_000_000;

    /** No other row has its id. {@code units} are in wavelengths, with headroom and not yet rounded. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Row(String id, Instant time, int snapshots, double[] units) {}

    static WindowTable of(
            List<Sample> samples, Map<String, ToDoubleFunction<Sample>> columns, double factor, int arrivals) {
        List<String> keys = List.copyOf(columns.keySet());
        if ((long) samples.size() * keys.size() > MOST_VALUES) {
            return new WindowTable(keys, List.of(), samples.size(), arrivals);
        }
        List<ToDoubleFunction<Sample>> values = List.copyOf(columns.values());
        Set<String> taken = new HashSet<>();
        List<Row> rows = new ArrayList<>();
        for (Sample sample : samples) {
            double[] units = new double[values.size()];
            Arrays.setAll(units, column -> values.get(column).applyAsDouble(sample) * factor);
            String id = sample.label();
            // Samples whose ids were not kept go by their times, which feeds for different nodes may share.
            for (int number = 2; !taken.add(id); number++) {
                id = Instant.ofEpochMilli(sample.to) + " (" + number + ")";
            }
            rows.add(new Row(id, Instant.ofEpochMilli(sample.to), sample.weight, units));
        }
        return new WindowTable(keys, rows, rows.size(), arrivals);
    }

    /** With each column multiplied by its key's factor. */
    public WindowTable times(ToDoubleFunction<String> factorOf) {
        double[] factors = keys.stream().mapToDouble(factorOf).toArray();
        List<Row> scaled = new ArrayList<>();
        for (Row row : rows) {
            double[] units = new double[factors.length];
            Arrays.setAll(units, column -> row.units()[column] * factors[column]);
            scaled.add(new Row(row.id(), row.time(), row.snapshots(), units));
        }
        return new WindowTable(keys, scaled, moments, arrivals);
    }

    /** Throws {@link BadInputException} where the window was too large to be listed. */
    public void requireRows() {
        if (rows.isEmpty()) {
            throw new BadInputException(
                    "the window has " + moments + " moments of " + keys.size() + " connections, which is more than "
                            + MOST_VALUES + " values: shorten windowHours, or use `lambdaplan plan`");
        }
    }
}
