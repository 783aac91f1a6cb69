package org.lambdaplan.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Locale;
import org.lambdaplan.formats.internal.export.GeoJson;
import org.lambdaplan.formats.internal.export.HtmlReport;
import org.lambdaplan.formats.internal.export.Spreadsheets;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Names;

/** The files that a {@link Report} can be written as. */
public enum Export {
    JSON("application/json"),
    /** The comparison of scenarios. {@link ReportTable} has the other tables. */
    CSV("text/csv; charset=utf-8"),
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    GEOJSON("application/geo+json"),
    HTML("text/html; charset=utf-8");

    private final String mediaType;

    Export(String mediaType) {
        this.mediaType = mediaType;
    }

    /**
     * Reads a format's name.
     *
     * @param text its extension, in any letter case
     * @throws BadInputException if it names none
     */
    public static Export parse(String text) {
        return Names.choose("output format", text, values());
    }

    public String extension() {
        return toString();
    }

    public String mediaType() {
        return mediaType;
    }

    /**
     * Writes a report in this format.
     *
     * @param report what to show
     * @return the file's bytes
     */
    public byte[] write(Report report) {
        return switch (this) {
            case JSON -> {
                StringBuilder text = new StringBuilder();
                PlanFile.write(report, text);
                yield text.toString().getBytes(UTF_8);
            }
            case CSV -> ReportTable.COMPARISON.csv(report);
            case XLSX ->
                Spreadsheets.workbook(Arrays.stream(ReportTable.values())
                        .filter(table -> table.isIn(report))
                        .map(table -> table.of(report))
                        .toList());
            case GEOJSON -> GeoJson.write(report).getBytes(UTF_8);
            case HTML -> HtmlReport.write(report).getBytes(UTF_8);
        };
    }

    /**
     * Writes a report in this format. A plan file, which may be large, is not held in memory first.
     *
     * @param report what to show
     * @param out stays open
     * @throws IOException if it cannot be written to
     */
    public void write(Report report, OutputStream out) throws IOException {
        if (this != JSON) {
            out.write(write(report));
            return;
        }
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        try {
            PlanFile.write(report, text);
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
        text.flush();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
