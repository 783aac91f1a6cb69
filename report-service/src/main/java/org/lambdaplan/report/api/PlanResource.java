package org.lambdaplan.report.api;

import io.quarkus.resteasy.reactive.server.EndpointDisabled;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Limits;
import org.lambdaplan.model.compare.BillOfMaterials;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.report.ReportService;
import org.lambdaplan.report.analysis.CapacityReport;
import org.lambdaplan.report.analysis.FailureImpact;
import org.lambdaplan.report.analysis.MomentsReport;
import org.lambdaplan.report.analysis.PlanAnalysis;
import org.lambdaplan.report.analysis.RouteFilter;
import org.lambdaplan.report.analysis.TracedRoute;
import org.lambdaplan.report.analysis.WhatIf;
import org.lambdaplan.report.analysis.WholePlan;
import org.lambdaplan.report.availability.AvailabilityChoice;
import org.lambdaplan.report.reports.Lookup;
import org.lambdaplan.report.reports.PlanCache;
import org.lambdaplan.report.view.StoredRound;

/** Questions about one scenario's plan. In a plan for many snapshots, {@code moment} is by default the newest that is carried. */
@Path("/api/reports")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "reports")
@EndpointDisabled(name = ReportService.ENABLED, stringValue = "false")
final class PlanResource {
    private static final String PLAN = SnapshotAddress.PATH + "/plans/{scenario}";

    private final Lookup lookup;
    private final PlanCache plans;
    private final AvailabilityChoice choice;

    PlanResource(Lookup lookup, PlanCache plans, AvailabilityChoice choice) {
        this.choice = choice;
        this.lookup = lookup;
        this.plans = plans;
    }

    @GET
    @Path(PLAN)
    @Operation(summary = "One whole plan", description = Parameters.AVAILABILITY)
    public Plan plan(
            @BeanParam SnapshotAddress address, @RestPath String scenario, @RestQuery @Nullable Boolean availability) {
        StoredRound round = address.findRound(lookup);
        Plan plan = plans.plan(round, Scenario.parse(scenario)).plan();
        return choice.of(round, List.of(plan), availability)
                .map(assessed -> assessed.addTo(plan))
                .orElse(plan);
    }

    @GET
    @Path(PLAN + "/capacity")
    @Operation(summary = "Capacity, what to buy and the worst failures for each fibre and site; exposure and remedies")
    public CapacityReport capacity(@BeanParam SnapshotAddress address, @RestPath String scenario) {
        return whole(address, scenario).capacity();
    }

    @GET
    @Path(PLAN + "/moments")
    @Operation(summary = "The moments of a plan for many snapshots, each with its total demand and its routing")
    public MomentsReport moments(@BeanParam SnapshotAddress address, @RestPath String scenario) {
        return whole(address, scenario).moments();
    }

    @GET
    @Path(PLAN + "/bill")
    @Operation(summary = "The bill of materials, with each module's fill, and the candidate links, built or not")
    public BillOfMaterials bill(@BeanParam SnapshotAddress address, @RestPath String scenario) {
        return plans.bill(address.findRound(lookup), Scenario.parse(scenario));
    }

    @GET
    @Path(PLAN + "/routes")
    @Operation(
            summary = "The routes that match every filter given",
            description = "node is either end, and link one that the working path uses. Under duplex, source and target"
                    + " match either way round. The header X-Total-Count has the matches before offset and limit.")
    public RestResponse<List<TracedRoute>> routes(
            @BeanParam SnapshotAddress address,
            @RestPath String scenario,
            @RestQuery @Nullable String source,
            @RestQuery @Nullable String target,
            @RestQuery("class") @Nullable String trafficClass,
            @RestQuery @Nullable String node,
            @RestQuery @Nullable String link,
            @RestQuery @Nullable String moment,
            @RestQuery @DefaultValue("0") int offset,
            @RestQuery @Nullable Integer limit) {
        Limits.requireRange("offset", offset, 0, Integer.MAX_VALUE);
        PlanAnalysis.RoutePage page = whole(address, scenario)
                .at(moment)
                .routes(
                        new RouteFilter(source, target, trafficClass, node, link),
                        offset,
                        limit == null ? Integer.MAX_VALUE : Parameters.pageSize(limit));
        return RestResponse.ResponseBuilder.ok(page.routes())
                .header("X-Total-Count", page.total())
                .build();
    }

    @GET
    @Path(PLAN + "/failures")
    @Operation(
            summary = "What each link, site, node and risk group would take down, the worst first",
            description = "With class, only its units count.")
    public List<FailureImpact> failures(
            @BeanParam SnapshotAddress address,
            @RestPath String scenario,
            @RestQuery("class") @Nullable String trafficClass,
            @RestQuery @Nullable String moment) {
        return whole(address, scenario).at(moment).failures(trafficClass);
    }

    @GET
    @Path(PLAN + "/what-if")
    @Operation(
            summary = "Routes and loads during any failures at once, and who contends for spare capacity",
            description =
                    "Repeat failure for several. With class, only its routes and units are listed. The loads are those of all.")
    public WhatIf whatIf(
            @BeanParam SnapshotAddress address,
            @RestPath String scenario,
            @RestQuery @Parameter(required = true) List<String> failure,
            @RestQuery("class") @Nullable String trafficClass,
            @RestQuery @Nullable String moment) {
        if (failure.isEmpty()) {
            throw new BadInputException("failure is missing: name one as link:ID, site:ID, node:ID or group:ID");
        }
        return whole(address, scenario).at(moment).whatIf(failure, trafficClass);
    }

    private WholePlan whole(SnapshotAddress address, String scenario) {
        return plans.plan(address.findRound(lookup), Scenario.parse(scenario));
    }
}
