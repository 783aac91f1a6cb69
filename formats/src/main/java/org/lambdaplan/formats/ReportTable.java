package org.lambdaplan.formats;

import java.util.Locale;
import org.lambdaplan.formats.internal.export.Sheet;
import org.lambdaplan.formats.internal.export.Sheets;
import org.lambdaplan.formats.internal.export.Spreadsheets;
import org.lambdaplan.model.Names;

/** The tables of a {@link Report}: each is a CSV file, and a sheet of the workbook. */
public enum ReportTable {
    COMPARISON,
    LINKS,
    SITES,
    ROUTES,
    FAILURES,
    EXPOSURE;

    public static ReportTable parse(String text) {
        return Names.choose("table", text, values());
    }

    public byte[] csv(Report report) {
        return Spreadsheets.csv(of(report));
    }

    Sheet of(Report report) {
        return switch (this) {
            case COMPARISON -> Sheets.comparison(report);
            case LINKS -> Sheets.links(report);
            case SITES -> Sheets.sites(report);
            case ROUTES -> Sheets.routes(report);
            case FAILURES -> Sheets.failures(report);
            case EXPOSURE -> Sheets.exposure(report);
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
