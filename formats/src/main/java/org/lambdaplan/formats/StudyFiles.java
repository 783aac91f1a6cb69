package org.lambdaplan.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.lambdaplan.formats.internal.export.Sheet;
import org.lambdaplan.formats.internal.export.Spreadsheets;
import org.lambdaplan.formats.internal.text.Json;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Names;

/** Writes what the kinds of {@link StudyReport} have in common. */
final class StudyFiles {
    private static final int VERSION = 1;

    private StudyFiles() {}

    static byte[] write(
            Export format, String title, Record result, Supplier<List<Sheet>> sheets, Supplier<String> page) {
        return switch (format) {
            case JSON ->
                Json.document(Json.object()
                                .put("version", VERSION)
                                .put("title", title)
                                .setAll(Json.tree(result)))
                        .getBytes(UTF_8);
            case CSV -> Spreadsheets.csv(sheets.get().get(0));
            case XLSX -> Spreadsheets.workbook(sheets.get());
            case HTML -> page.get().getBytes(UTF_8);
            case GEOJSON ->
                throw new BadInputException("this report cannot be written as " + format + ": use one of "
                        + Names.list(StudyReport.FORMATS));
        };
    }

    static Map<String, byte[]> otherTables(List<Sheet> sheets) {
        Map<String, byte[]> tables = new LinkedHashMap<>();
        sheets.stream()
                .skip(1)
                .forEach(sheet -> tables.put(sheet.title().toLowerCase(Locale.ROOT), Spreadsheets.csv(sheet)));
        return tables;
    }
}
