package org.lambdaplan.report.api;

import io.quarkus.resteasy.reactive.server.EndpointDisabled;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.lambdaplan.formats.Export;
import org.lambdaplan.formats.GrowthReport;
import org.lambdaplan.messaging.message.Grown;
import org.lambdaplan.model.growth.GrowthStudy;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.report.ReportService;
import org.lambdaplan.report.reports.Lookup;
import org.lambdaplan.report.reports.RoundExports;
import org.lambdaplan.report.view.Growths;
import org.lambdaplan.report.view.Growths.GrowthStatus;
import org.lambdaplan.web.ProblemException;

/** What became of the requests for growth of a network or variant. */
@Path("/api/reports")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "reports")
@EndpointDisabled(name = ReportService.ENABLED, stringValue = "false")
final class GrowthReportResource {
    private final Lookup lookup;
    private final Growths growths;
    private final RoundExports exports;

    GrowthReportResource(Lookup lookup, Growths growths, RoundExports exports) {
        this.lookup = lookup;
        this.growths = growths;
        this.exports = exports;
    }

    @GET
    @Path("networks/{id}/growth")
    @Operation(summary = "The requests for growth without their results, the newest first")
    public List<GrowthStatus> growths(@RestPath String id) {
        return growths.of(lookup.network(id).id());
    }

    @GET
    @Path("networks/{id}/growth/{growth}")
    @Operation(summary = "How far a request for growth has come, and then what to buy in each year")
    public GrowthStatus growth(@RestPath String id, @RestPath String growth) {
        return GrowthStatus.of(find(id, growth), true);
    }

    @GET
    @Path("networks/{id}/growth/{growth}/export")
    @Produces(MediaType.WILDCARD)
    @APIResponse(
            responseCode = "200",
            description = "The file",
            content =
                    @Content(
                            mediaType = MediaType.WILDCARD,
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    @Operation(summary = "Download its result", description = "format is html, xlsx, csv or json.")
    public Response exportGrowth(
            @RestPath String id, @RestPath String growth, @RestQuery @DefaultValue("html") String format) {
        Export export = Export.parse(format);
        Grown.Outcome outcome = find(id, growth).outcome();
        GrowthStudy study = outcome == null ? null : outcome.study();
        Network topology = outcome == null ? null : outcome.topology();
        if (study == null || topology == null) {
            throw ProblemException.notFound(
                    "growth '" + growth + "' has no result" + (outcome == null ? " yet" : ": " + outcome.reason()));
        }
        return Downloads.of(
                id + "-growth", export, new GrowthReport(exports.title(id, topology), topology, study).write(export));
    }

    private Grown find(String id, String growth) {
        lookup.network(id);
        return Lookup.patiently(() -> growths.find(id, growth))
                .orElseThrow(() -> ProblemException.notFound(
                        "network '" + id + "' has no growth '" + growth + "': it was never asked for, or has expired"));
    }
}
