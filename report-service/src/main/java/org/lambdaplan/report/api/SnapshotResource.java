package org.lambdaplan.report.api;

import io.quarkus.resteasy.reactive.server.EndpointDisabled;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.network.ConnectionDemand;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.report.ReportService;
import org.lambdaplan.report.reports.Lookup;
import org.lambdaplan.report.reports.PlanCache;
import org.lambdaplan.report.reports.SnapshotReports;
import org.lambdaplan.report.reports.SnapshotReports.HistoryPage;
import org.lambdaplan.report.reports.SnapshotReports.SnapshotOverview;
import org.lambdaplan.report.reports.SnapshotReports.SnapshotReport;
import org.lambdaplan.report.view.Rounds;
import org.lambdaplan.report.view.SnapshotState;

/** Snapshots and their plans. */
@Path("/api/reports")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "reports")
@EndpointDisabled(name = ReportService.ENABLED, stringValue = "false")
final class SnapshotResource {
    /** Whole units: {@code demand} is the anycast demand without a class, and {@code connections} the rest. */
    record MomentDemand(
            @Nullable String moment,
            Map<String, Integer> demand,
            List<ConnectionDemand> connections,
            int totalDemand) {}

    private final Lookup lookup;
    private final SnapshotReports reports;
    private final Rounds rounds;
    private final PlanCache plans;

    SnapshotResource(Lookup lookup, SnapshotReports reports, Rounds rounds, PlanCache plans) {
        this.lookup = lookup;
        this.reports = reports;
        this.rounds = rounds;
        this.plans = plans;
    }

    @GET
    @Path("networks/{id}/snapshots")
    @Operation(summary = "The history of demand and cost, the newest first")
    public HistoryPage history(
            @RestPath String id,
            @RestQuery @Nullable String state,
            @RestQuery @Nullable String before,
            @RestQuery @DefaultValue("100") int limit) {
        return reports.history(
                lookup.network(id),
                state == null ? null : SnapshotState.parse(state),
                before,
                Parameters.pageSize(limit));
    }

    @GET
    @Path("networks/{id}/latest")
    @Operation(
            summary = "The newest planned snapshot, with its whole plans",
            description = "With partial, also one in which some scenarios failed. " + Parameters.AVAILABILITY)
    public SnapshotReport latest(
            @RestPath String id,
            @RestQuery @DefaultValue("false") boolean partial,
            @RestQuery @Nullable Boolean availability) {
        return reports.full(lookup.latest(id, partial), availability);
    }

    @GET
    @Path(SnapshotAddress.PATH)
    @Operation(summary = "A snapshot's state, with its whole plans", description = Parameters.AVAILABILITY)
    public SnapshotReport snapshot(@BeanParam SnapshotAddress address, @RestQuery @Nullable Boolean availability) {
        return reports.full(address.find(lookup), availability);
    }

    @GET
    @Path(SnapshotAddress.PATH + "/overview")
    @Operation(summary = "A snapshot's demand, sites, and scenarios side by side")
    public SnapshotOverview overview(@BeanParam SnapshotAddress address, @RestQuery @Nullable String against) {
        return reports.overview(lookup.network(address.id()), address.find(lookup), Parameters.scenario(against));
    }

    @GET
    @Path(SnapshotAddress.PATH + "/topology")
    @Operation(summary = "The topology that a snapshot was planned on, with any proposed links")
    public Network topology(@BeanParam SnapshotAddress address) {
        return rounds.topologyAsPlanned(address.findRound(lookup));
    }

    @GET
    @Path(SnapshotAddress.PATH + "/demand")
    @Operation(
            summary = "The demand at one moment of a plan for many snapshots",
            description = "Without moment, what the snapshot was planned for.")
    public MomentDemand demand(@BeanParam SnapshotAddress address, @RestQuery @Nullable String moment) {
        Demand demand = plans.moments(address.findRound(lookup)).demand(moment);
        return new MomentDemand(moment, demand.units(), demand.connections(), demand.total());
    }
}
