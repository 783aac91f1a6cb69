package org.lambdaplan.formats.internal.export;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.Numbers;

/** Sheets as tables that fold away. Empty columns are left out. */
final class HtmlTables {
    private static final Set<String> SAID_IN_WORDS = Set.of("premise", "moment");
    private static final Set<String> MONEY = Set.of(
            "price", "total", "optimised", "onlyAddedUp", "linearPlanRoundedUp", "openingCost", "cost", "costForPeaks");

    private HtmlTables() {}

    /** Without the first column, since the section names the scenario. */
    static void ofScenario(Markup page, String title, Sheet sheet, boolean open) {
        write(page, title, sheet, open, 1);
    }

    /** With a row for each scenario. */
    static void ofAll(Markup page, String title, Sheet sheet) {
        write(page, title, sheet, true, 0);
    }

    static void write(Markup page, String title, Sheet sheet, boolean open, int firstColumn) {
        if (sheet.rows().isEmpty()) {
            return;
        }
        List<Integer> shown = IntStream.range(firstColumn, sheet.columns().size())
                .filter(column -> sheet.rows().stream().anyMatch(row -> row.get(column) != null))
                .filter(column -> !SAID_IN_WORDS.contains(sheet.columns().get(column)))
                .boxed()
                .toList();
        page.add(open ? "<details open>" : "<details>")
                .add("<summary>{}</summary><div class=\"wide\"><table><tr>", title);
        for (int column : shown) {
            boolean numeric = sheet.rows().stream().anyMatch(row -> row.get(column) instanceof Number);
            String words =
                    sheet.columns().get(column).replaceAll("([A-Z])", " $1").toLowerCase(Locale.ROOT);
            page.add(numeric ? "<th class=\"n\">{}</th>" : "<th>{}</th>", words);
        }
        for (List<@Nullable Object> row : sheet.rows()) {
            page.add("</tr>\n<tr>");
            for (int column : shown) {
                Object cell = Objects.requireNonNullElse(row.get(column), "");
                page.add(
                        cell instanceof Number ? "<td class=\"n\">{}</td>" : "<td>{}</td>",
                        shown(cell, sheet.columns().get(column)));
            }
        }
        page.add("</tr></table></div></details>\n");
    }

    /** A bill must add up, so money keeps all its digits. */
    private static Object shown(Object cell, String column) {
        return cell instanceof Double amount && MONEY.contains(column) ? Numbers.plain(amount) : cell;
    }
}
