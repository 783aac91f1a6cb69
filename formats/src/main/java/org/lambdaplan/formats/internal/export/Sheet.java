package org.lambdaplan.formats.internal.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.Report;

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
