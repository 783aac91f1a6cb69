package org.lambdaplan.report.api;

import io.quarkus.resteasy.reactive.server.EndpointDisabled;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.Export;
import org.lambdaplan.formats.Report;
import org.lambdaplan.formats.ReportTable;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.report.ReportService;
import org.lambdaplan.report.availability.Assessed;
import org.lambdaplan.report.availability.Assessor;
import org.lambdaplan.report.availability.AvailabilityChoice;
import org.lambdaplan.report.availability.Patience;
import org.lambdaplan.report.reports.Lookup;
import org.lambdaplan.report.reports.PlanCache;
import org.lambdaplan.report.reports.RoundExports;
import org.lambdaplan.report.view.StoredRound;

/** A snapshot's plans as the files that {@code plan --out} writes. */
@Path("/api/reports")
@Tag(name = "reports")
@EndpointDisabled(name = ReportService.ENABLED, stringValue = "false")
final class ExportResource {
    private static final Set<ReportTable> OF_AVAILABILITY =
            EnumSet.of(ReportTable.AVAILABILITY, ReportTable.CAUSES, ReportTable.ASSUMPTIONS, ReportTable.TARGETS);

    private final Lookup lookup;
    private final RoundExports exports;
    private final PlanCache cache;
    private final Assessor assessor;
    private final AvailabilityChoice choice;

    ExportResource(Lookup lookup, RoundExports exports, PlanCache cache, Assessor assessor, AvailabilityChoice choice) {
        this.lookup = lookup;
        this.exports = exports;
        this.cache = cache;
        this.assessor = assessor;
        this.choice = choice;
    }

    @GET
    @Path(SnapshotAddress.PATH + "/export")
    @Operation(
            summary = "Download a snapshot's plans",
            description = "format is json, csv, xlsx, geojson or html. For csv, table is comparison, links, sites,"
                    + " routes, failures, exposure, estimates, bill, totals, candidates, series, moments, sizing,"
                    + " availability, causes, assumptions or targets. In plans for many snapshots,"
                    + " moment chooses the routes and loads that are shown. It waits for availability where the settings"
                    + " or the table ask for it, or availability is true.")
    @APIResponse(
            responseCode = "200",
            description = "The file",
            content =
                    @Content(
                            mediaType = MediaType.WILDCARD,
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    public Response export(
            @BeanParam SnapshotAddress address,
            @RestQuery @DefaultValue("json") String format,
            @RestQuery @Nullable String table,
            @RestQuery @Nullable String moment,
            @RestQuery @Nullable Boolean availability) {
        Export export = Export.parse(format);
        ReportTable part = table == null ? null : ReportTable.parse(table);
        if (part != null && export != Export.CSV) {
            throw new BadInputException("table is for format=csv only");
        }
        StoredRound round = address.findRound(lookup);
        Report report = exports.report(round);
        if (moment != null && (report.hasSeries() || !moment.equals(round.snapshot()))) {
            report = report.at(moment, cache.moments(round).find(moment));
        }
        if (part != null && OF_AVAILABILITY.contains(part)) {
            report = RoundExports.with(report, assessed(round, report).withAny());
        } else if (choice.isOn(round, availability) && (part == null || part == ReportTable.COMPARISON)) {
            report = RoundExports.with(report, assessed(round, report));
        }
        String name = address.id() + "-" + address.snapshot() + (moment == null ? "" : "-at-" + moment)
                + (part == null ? "" : "-" + part.name().toLowerCase(Locale.ROOT));
        return Downloads.of(name, export, part == null ? export.write(report) : part.csv(report));
    }

    private Assessed assessed(StoredRound round, Report report) {
        Report.Moment moment = report.moment();
        // A baseline that has outlived its round knows no moments.
        String known = moment == null || moment.demand() == null ? null : moment.snapshot();
        return assessor.all(round, known, Patience.LONG).complete();
    }
}
