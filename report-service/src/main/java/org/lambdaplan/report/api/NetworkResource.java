package org.lambdaplan.report.api;

import io.quarkus.resteasy.reactive.server.EndpointDisabled;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.DemandTemplate;
import org.lambdaplan.formats.Export;
import org.lambdaplan.messaging.NetworkSettings;
import org.lambdaplan.messaging.VariantIds;
import org.lambdaplan.messaging.message.HeadroomFinding;
import org.lambdaplan.messaging.message.TopologySet;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.CostAtK;
import org.lambdaplan.report.ReportService;
import org.lambdaplan.report.reports.Activity;
import org.lambdaplan.report.reports.Activity.NetworkStatus;
import org.lambdaplan.report.reports.Differences;
import org.lambdaplan.report.reports.Differences.PlanComparison;
import org.lambdaplan.report.reports.Lookup;
import org.lambdaplan.report.view.Networks;
import org.lambdaplan.report.view.Networks.BaselineMark;
import org.lambdaplan.report.view.Networks.LatestRound;
import org.lambdaplan.report.view.Networks.NetworkSummary;
import org.lambdaplan.report.view.Snapshots;
import org.lambdaplan.report.view.StoredRound;
import org.lambdaplan.web.ProblemException;

/** Networks, and the reports that span their snapshots. */
@Path("/api/reports")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "reports")
@EndpointDisabled(name = ReportService.ENABLED, stringValue = "false")
final class NetworkResource {
    /**
     * A network as it is now. {@code warnings} are those of the reader of its file. With {@code defaultK} neither k nor
     * the sites are set, and the k in {@code settings} holds only for demand that needs sites.
     */
    record NetworkDetails(
            String id,
            @Nullable String parent,
            @Nullable String sample,
            Network topology,
            List<String> warnings,
            NetworkSettings settings,
            boolean defaultK,
            @Nullable LatestRound latest,
            @Nullable LatestRound partial,
            @Nullable BaselineMark baseline) {}

    /** Cost against the number of sites for one snapshot's demand. Empty unless the settings ask for it. */
    record CostByK(@Nullable String snapshot, @Nullable Instant at, List<CostAtK> points, boolean complete) {}

    /**
     * The newest answer to whether what is built carries the demand.
     *
     * @param answer null before the first
     * @param current whether it is for the newest snapshot. Otherwise another is on its way
     */
    record HeadroomReport(HeadroomFinding.@Nullable HeadroomAnswer answer, boolean current) {}

    private final Lookup lookup;
    private final Networks networks;
    private final Snapshots snapshots;
    private final Activity activity;
    private final Differences differences;

    NetworkResource(Lookup lookup, Networks networks, Snapshots snapshots, Activity activity, Differences differences) {
        this.lookup = lookup;
        this.networks = networks;
        this.snapshots = snapshots;
        this.activity = activity;
        this.differences = differences;
    }

    @GET
    @Path("networks")
    @Operation(summary = "The networks", description = "With variants, each is followed by its own.")
    public List<NetworkSummary> networks(@RestQuery @DefaultValue("false") boolean variants) {
        return variants ? networks.allWithVariants() : networks.all();
    }

    @GET
    @Path("networks/{id}/demand-template")
    @Produces("text/csv")
    @Operation(
            summary = "Download a table of demand with the nodes filled in",
            description = "kind is anycast or pairs.")
    @APIResponse(
            responseCode = "200",
            description = "The file",
            content =
                    @Content(
                            mediaType = MediaType.WILDCARD,
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    public Response demandTemplate(@RestPath String id, @RestQuery @DefaultValue("anycast") String kind) {
        return Downloads.of(
                id + "-demand",
                Export.CSV,
                DemandTemplate.parse(kind).csv(network(id).topology()));
    }

    @GET
    @Path("networks/{id}")
    @Operation(summary = "A network's topology, settings, baseline and newest planned snapshot")
    public NetworkDetails network(@RestPath String id) {
        NetworkSummary summary = lookup.network(id);
        TopologySet set = networks.topology(id)
                .orElseThrow(() -> ProblemException.notFound("network '" + id + "' has just been deleted"));
        NetworkSettings settings = networks.settings(id);
        return new NetworkDetails(
                id,
                summary.parent(),
                summary.sample(),
                set.topology(),
                set.warnings(),
                settings.effectiveOn(set.topology()),
                settings.leavesSitesOpen(),
                summary.latest(),
                summary.partial(),
                summary.baseline());
    }

    @GET
    @Path("networks/{id}/status")
    @Operation(summary = "Snapshots by state, and the newest round's solves with cost and bound over time")
    public NetworkStatus networkStatus(@RestPath String id) {
        return activity.of(lookup.network(id).id());
    }

    @GET
    @Path("networks/{id}/cost-by-k")
    @Operation(summary = "Cost against the number of sites, as the setting costAgainstK asks")
    public CostByK costByK(@RestPath String id) {
        boolean asked = networks.settings(lookup.network(id).id()).costAgainstK() != null && !VariantIds.isVariant(id);
        return networks.costCurve(id)
                .filter(curve -> asked)
                .map(curve -> new CostByK(curve.snapshot(), curve.at(), curve.points(), curve.complete()))
                .orElse(new CostByK(null, null, List.of(), !asked));
    }

    @GET
    @Path("networks/{id}/headroom")
    @Operation(
            summary =
                    "Whether what is built carries the newest snapshot with protection, and how far demand could grow",
            description =
                    "It is asked of the baseline, or else of the file's installed capacity, or else of the plan in force.")
    public HeadroomReport headroom(@RestPath String id) {
        return networks.headroom(lookup.network(id).id())
                .map(answer -> new HeadroomReport(answer, snapshots.isNewest(id, answer.snapshot(), answer.time())))
                .orElse(new HeadroomReport(null, false));
    }

    @GET
    @Path("networks/{id}/difference")
    @Operation(
            summary = "What must be added and can be released between two plans",
            description = "Without from, from the baseline. Without to, to the newest planned snapshot.")
    public PlanComparison difference(
            @RestPath String id,
            @RestQuery @Nullable String from,
            @RestQuery @Nullable Long fromRound,
            @RestQuery @Nullable String fromScenario,
            @RestQuery @Nullable String to,
            @RestQuery @Nullable Long toRound,
            @RestQuery @Nullable String toScenario) {
        StoredRound after = Lookup.roundOf(
                to == null ? lookup.latest(id, lookup.network(id).latest() == null) : lookup.snapshot(id, to, toRound));
        if (from == null) {
            return differences.fromBaseline(Parameters.scenario(fromScenario), after, Parameters.scenario(toScenario));
        }
        StoredRound before = Lookup.roundOf(lookup.snapshot(id, from, fromRound));
        return differences.between(before, Parameters.scenario(fromScenario), after, Parameters.scenario(toScenario));
    }
}
