package org.lambdaplan.app.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.Numbers;

/** Columns of plain text, lined up. */
final class TextTable {
    private final List<Boolean> flushLeft = new ArrayList<>();
    private final List<List<String>> rows = new ArrayList<>();
    private final Map<Integer, String> remarks = new HashMap<>();

    /** A heading that starts with {@code <} heads a column of text. The others head numbers. */
    TextTable(List<String> headings) {
        headings.forEach(heading -> flushLeft.add(heading.startsWith("<")));
        rows.add(
                headings.stream().map(heading -> heading.replaceFirst("^<", "")).toList());
    }

    TextTable(String... headings) {
        this(List.of(headings));
    }

    static String amount(double value) {
        return Numbers.plain(Math.round(100 * value) / 100.0);
    }

    static String amountOrNone(@Nullable Double value) {
        return value == null ? "none found" : amount(value);
    }

    static String percent(@Nullable Double percent) {
        return percent == null ? "" : String.format(Locale.ROOT, "%.1f%%", percent);
    }

    static String change(@Nullable Double percent) {
        return percent == null ? "" : String.format(Locale.ROOT, "%+.1f%%", percent);
    }

    void add(Object... cells) {
        rows.add(Arrays.stream(cells).map(String::valueOf).toList());
    }

    /** A last row that has words in place of figures, which set no column's width. */
    void addRemark(Object name, String remark) {
        add(Stream.concat(Stream.of(name), Stream.generate(() -> "").limit(flushLeft.size() - 1L))
                .toArray());
        remarks.put(rows.size() - 1, remark);
    }

    @Override
    public String toString() {
        List<StringBuilder> lines =
                rows.stream().map(row -> new StringBuilder()).toList();
        for (int column = 0; column < flushLeft.size(); column++) {
            int shown = column;
            int width =
                    rows.stream().mapToInt(row -> row.get(shown).length()).max().orElse(0);
            for (int row = 0; width > 0 && row < rows.size(); row++) {
                String cell = rows.get(row).get(column);
                String padding = " ".repeat(width - cell.length());
                lines.get(row)
                        .append(flushLeft.get(column) ? cell + padding : padding + cell)
                        .append("  ")
                        .append(column == 0 ? remarks.getOrDefault(row, "") : "");
            }
        }
        return lines.stream()
                .map(line -> line.toString().stripTrailing() + "\n")
                .collect(Collectors.joining());
    }
}
