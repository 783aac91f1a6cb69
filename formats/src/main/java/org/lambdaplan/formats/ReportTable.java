package org.lambdaplan.formats;

import java.util.Locale;
import org.lambdaplan.formats.internal.export.AvailabilitySheets;
import org.lambdaplan.formats.internal.export.BillSheets;
import org.lambdaplan.formats.internal.export.ComparisonSheets;
import org.lambdaplan.formats.internal.export.SeriesSheets;
import org.lambdaplan.formats.internal.export.Sheet;
import org.lambdaplan.formats.internal.export.Sheets;
import org.lambdaplan.formats.internal.export.Spreadsheets;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.plan.Plan;

/** The tables of a {@link Report}: each is a CSV file, and a sheet of the workbook. */
public enum ReportTable {
    COMPARISON,
    LINKS,
    SITES,
    ROUTES,
    FAILURES,
    EXPOSURE,
    /** Only where a plan has estimates. */
    ESTIMATES,
    /** The bill of materials. This and the next only where {@link Report#hasBills()}. */
    BILL,
    /** Each bill's sums, and the saving against the linear plan rounded up. */
    TOTALS,
    /** The links with an opening cost, where there are any, and whether each is built. */
    CANDIDATES,
    /** The saving against the peaks, and the routings. This and the next two only where {@link Report#hasSeries()}. */
    SERIES,
    /** Each snapshot's routing, or that it is left out. */
    MOMENTS,
    /** The snapshots that size each fibre and site. */
    SIZING,
    /** Each connection's, the worst first. This and the next two only where {@link Report#hasAvailability()}. */
    AVAILABILITY,
    /** The failures and pairs of them that cause most downtime. */
    CAUSES,
    /** The rates that availability assumes, and its method. */
    ASSUMPTIONS,
    /** The connections that miss their class's availability target, where there are any, and what would help. */
    TARGETS;

    /**
     * Reads a table's name.
     *
     * @param text in any letter case
     * @throws BadInputException if it names none
     */
    public static ReportTable parse(String text) {
        return Names.choose("table", text, values());
    }

    /**
     * Writes this table.
     *
     * @param report what to show
     * @return the bytes of a CSV file
     */
    public byte[] csv(Report report) {
        return Spreadsheets.csv(of(report));
    }

    /**
     * Tells whether a report has this table. Those of features that its plans do not use are left out.
     *
     * @param report any report
     * @return false where the table would be empty for that reason
     */
    public boolean isIn(Report report) {
        return switch (this) {
            case SITES -> report.hasSites();
            case ESTIMATES -> report.plans().plans().stream().anyMatch(plan -> plan.estimates() != null);
            case BILL, TOTALS -> report.hasBills();
            case CANDIDATES ->
                report.network().links().stream()
                        .anyMatch(link -> link.openingCost() != null && link.openingCost() > 0);
            case SERIES, MOMENTS, SIZING -> report.hasSeries();
            case AVAILABILITY, CAUSES, ASSUMPTIONS -> report.hasAvailability();
            case TARGETS ->
                report.plans().plans().stream()
                        .map(Plan::availability)
                        .anyMatch(one -> one != null && !one.missed().isEmpty());
            case COMPARISON, LINKS, ROUTES, FAILURES, EXPOSURE -> true;
        };
    }

    Sheet of(Report report) {
        return unlabelled(report).labelled(report.sample());
    }

    private Sheet unlabelled(Report report) {
        return switch (this) {
            case COMPARISON -> ComparisonSheets.comparison(report);
            case LINKS -> Sheets.links(report);
            case SITES -> Sheets.sites(report);
            case ROUTES -> Sheets.routes(report);
            case FAILURES -> Sheets.failures(report);
            case EXPOSURE -> Sheets.exposure(report);
            case ESTIMATES -> ComparisonSheets.estimates(report);
            case BILL -> BillSheets.lines(report);
            case TOTALS -> BillSheets.totals(report);
            case CANDIDATES -> BillSheets.candidates(report);
            case SERIES -> SeriesSheets.summary(report);
            case MOMENTS -> SeriesSheets.moments(report);
            case SIZING -> SeriesSheets.sizing(report);
            case AVAILABILITY -> AvailabilitySheets.connections(report);
            case CAUSES -> AvailabilitySheets.causes(report);
            case ASSUMPTIONS -> AvailabilitySheets.assumptions(report);
            case TARGETS -> AvailabilitySheets.targets(report);
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
