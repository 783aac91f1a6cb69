package org.lambdaplan.formats.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.Numbers;

/** Sheets as CSV or a workbook. A name that looks like a formula stays text in both. */
public final class Spreadsheets {
    private static final Pattern FORMULA_START = Pattern.compile("\\s*+[=+\\-@]");

    private Spreadsheets() {}

    /** UTF-8. Excel assumes a code page unless a byte-order mark is there, so text beyond ASCII gets one. */
    public static byte[] csv(Sheet sheet) {
        StringBuilder text = new StringBuilder();
        try (CSVPrinter printer = new CSVPrinter(text, CSVFormat.RFC4180)) {
            printer.printRecord(sheet.columns());
            for (List<@Nullable Object> row : sheet.rows()) {
                printer.printRecord(row.stream().map(Spreadsheets::csvCell).toList());
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return ((text.chars().anyMatch(letter -> letter > '~') ? "\uFEFF" : "") + text).getBytes(UTF_8);
    }

    public static byte[] workbook(List<Sheet> sheets) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(out, "lambdaplan", null)) {
            sheets.forEach(sheet -> fill(workbook.newWorksheet(sheet.title()), sheet));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return out.toByteArray();
    }

    private static String csvCell(@Nullable Object cell) {
        if (cell instanceof Number number) {
            return Numbers.plain(number.doubleValue());
        }
        String text = Objects.toString(cell, "");
        return FORMULA_START.matcher(text).lookingAt() ? "'" + text : text;
    }

    private static void fill(Worksheet worksheet, Sheet sheet) {
        int width = sheet.columns().size();
        for (int column = 0; column < width; column++) {
            worksheet.value(0, column, sheet.columns().get(column));
            for (int row = 0; row < sheet.rows().size(); row++) {
                Object cell = sheet.rows().get(row).get(column);
                if (cell instanceof Number number) {
                    worksheet.value(row + 1, column, number.doubleValue());
                } else if (cell != null) {
                    worksheet.value(row + 1, column, cell.toString());
                }
            }
        }
        worksheet.range(0, 0, 0, width - 1).style().bold().set();
        worksheet.freezePane(0, 1);
        worksheet.setAutoFilter(0, 0, sheet.rows().size(), width - 1);
    }
}
