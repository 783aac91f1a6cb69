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
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.ComparisonReport;
import org.lambdaplan.formats.Export;
import org.lambdaplan.model.compare.AlternativeComparison;
import org.lambdaplan.report.ReportService;
import org.lambdaplan.report.reports.Comparisons;
import org.lambdaplan.report.reports.VariantReports;
import org.lambdaplan.web.ProblemException;

/** A network's variants, alone and side by side. Their plans are read like any network's. */
@Path("/api/reports")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "reports")
@EndpointDisabled(name = ReportService.ENABLED, stringValue = "false")
final class VariantReportResource {
    private static final String COMPARED =
            "Repeat variant for up to three. Downtime is included where any one's settings ask for availability, or availability is true.";

    /**
     * A network beside its variants.
     *
     * @param sameDemand whether all are planned from the same round of the parent. {@code notes} says which is not
     * @param comparison of the sources that have no problem, in their order. Null unless the parent and a variant have plans
     */
    record VariantComparison(
            boolean sameDemand,
            List<String> notes,
            List<Comparisons.ComparedSource> sources,
            @Nullable AlternativeComparison comparison) {}

    private final VariantReports variants;
    private final Comparisons comparisons;

    VariantReportResource(VariantReports variants, Comparisons comparisons) {
        this.variants = variants;
        this.comparisons = comparisons;
    }

    @GET
    @Path("networks/{id}/variants")
    @Operation(summary = "A network's variants, with the changes that no longer fit")
    public List<VariantReports.VariantReport> variants(@RestPath String id) {
        return variants.all(id);
    }

    @GET
    @Path("networks/{id}/variants/{name}")
    @Operation(summary = "One variant, which is also a variant file")
    public VariantReports.VariantReport variant(@RestPath String id, @RestPath String name) {
        return variants.of(variants.require(id, name));
    }

    @GET
    @Path("networks/{id}/comparison")
    @Operation(
            summary =
                    "A network beside its variants: cost, purchases, exposure, downtime, and the difference by link and site",
            description = COMPARED)
    public VariantComparison comparison(
            @RestPath String id,
            @RestQuery @Parameter(required = true) List<String> variant,
            @RestQuery @Nullable Boolean availability) {
        Comparisons.SideBySide found = comparisons.of(id, variant, availability);
        return new VariantComparison(
                found.sameDemand(),
                found.notes(),
                found.sources(),
                found.alternatives().size() < 2 ? null : AlternativeComparison.of(found.alternatives()));
    }

    @GET
    @Path("networks/{id}/comparison/export")
    @Produces(MediaType.WILDCARD)
    @APIResponse(
            responseCode = "200",
            description = "The file",
            content =
                    @Content(
                            mediaType = MediaType.WILDCARD,
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    @Operation(summary = "Download that comparison", description = "format is html, xlsx, csv or json. " + COMPARED)
    public Response exportComparison(
            @RestPath String id,
            @RestQuery @Parameter(required = true) List<String> variant,
            @RestQuery @DefaultValue("html") String format,
            @RestQuery @Nullable Boolean availability) {
        Export export = Export.parse(format);
        Comparisons.SideBySide found = comparisons.of(id, variant, availability);
        String notes = String.join(" ", found.notes());
        if (found.alternatives().size() < 2) {
            throw ProblemException.notFound("there is nothing to compare yet. " + notes);
        }
        String title = found.title() + (notes.isEmpty() ? "" : ". " + notes);
        return Downloads.of(
                id + "-comparison", export, new ComparisonReport(title, found.alternatives()).write(export));
    }
}
