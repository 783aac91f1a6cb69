package org.lambdaplan.formats.internal.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.Report;
import org.lambdaplan.model.network.SampleDemand;

/**
 * A table to write. A cell is text, a number, or null for none.
 *
 * @param columns names for programs: camel case, as in the JSON
 */
public record Sheet(String title, List<String> columns, List<List<@Nullable Object>> rows) {
    public Sheet(String title, String... columns) {
        this(title, List.of(columns), new ArrayList<>());
    }

    public void add(@Nullable Object... cells) {
        rows.add(Arrays.asList(cells));
    }

    /** A row with no figures: {@code first} at its start, and the remark in the last column. */
    void addRemark(String remark, @Nullable Object... first) {
        @Nullable Object[] cells = Arrays.copyOf(first, columns.size());
        cells[cells.length - 1] = remark;
        add(cells);
    }

    /** A table travels alone, so each row of one that rests on sample demand says so. */
    public Sheet labelled(@Nullable SampleDemand sample) {
        return sample == null ? this : with("sample", sample.label());
    }

    /** With a last column that has one value in every row. */
    Sheet with(String column, String value) {
        Sheet wider = new Sheet(
                title, Stream.concat(columns.stream(), Stream.of(column)).toList(), new ArrayList<>());
        rows.forEach(row -> wider.addRemark(value, row.toArray()));
        return wider;
    }

    /** Leaves out the columns of what the report does not use: sites and servers, targets and classes, or routings and moments. */
    Sheet fittedTo(Report report) {
        boolean connections = !report.demand().connections().isEmpty();
        List<Integer> kept = IntStream.range(0, columns.size())
                .filter(index -> connections || !List.of("target", "class").contains(columns.get(index)))
                .filter(index -> report.hasSites() || !columns.get(index).matches("(?i).*(site|server).*"))
                .filter(index -> report.hasSeries() || !columns.get(index).equals("routing"))
                .filter(index -> report.moment() != null || !columns.get(index).matches("moment|.*AtMoment"))
                .boxed()
                .toList();
        Sheet fitted = new Sheet(title, kept.stream().map(columns::get).toList(), new ArrayList<>());
        rows.forEach(row -> fitted.add(kept.stream().map(row::get).toArray()));
        return fitted;
    }
}
