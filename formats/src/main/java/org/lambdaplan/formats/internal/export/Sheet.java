package org.lambdaplan.formats.internal.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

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
}
