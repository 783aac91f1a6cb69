package org.lambdaplan.report.api;

import io.quarkus.resteasy.reactive.server.EndpointDisabled;
import jakarta.ws.rs.BeanParam;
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
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.report.ReportService;
import org.lambdaplan.report.analysis.CapacityReport;
import org.lambdaplan.report.analysis.FailureImpact;
import org.lambdaplan.report.analysis.PlanAnalysis;
import org.lambdaplan.report.analysis.TracedRoute;
import org.lambdaplan.report.analysis.WhatIf;
import org.lambdaplan.report.reports.Lookup;
import org.lambdaplan.report.reports.PlanCache;

/** Questions about one scenario's plan. */
@Path("/api/reports")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "reports")
@EndpointDisabled(name = ReportService.ENABLED, stringValue = "false")
final class PlanResource {
    private static final String PLAN = SnapshotAddress.PATH + "/plans/{scenario}";

    private final Lookup lookup;
    private final PlanCache plans;

    PlanResource(Lookup lookup, PlanCache plans) {
        this.lookup = lookup;
        this.plans = plans;
    }

    @GET
    @Path(PLAN)
    @Operation(summary = "One whole plan")
    public Plan plan(@BeanParam SnapshotAddress address, @RestPath String scenario) {
        return analysis(address, scenario).plan();
    }

    @GET
    @Path(PLAN + "/capacity")
    @Operation(summary = "Capacity, what to buy and the worst failures for each fibre and site; exposure and remedies")
    public CapacityReport capacity(@BeanParam SnapshotAddress address, @RestPath String scenario) {
        return analysis(address, scenario).capacity();
    }

    @GET
    @Path(PLAN + "/routes")
    @Operation(summary = "The routes of one source, or all")
    public List<TracedRoute> routes(
            @BeanParam SnapshotAddress address, @RestPath String scenario, @RestQuery @Nullable String source) {
        return analysis(address, scenario).routes(source);
    }

    @GET
    @Path(PLAN + "/failures")
    @Operation(summary = "What each link, site, node and risk group would take down, the worst first")
    public List<FailureImpact> failures(@BeanParam SnapshotAddress address, @RestPath String scenario) {
        return analysis(address, scenario).failures();
    }

    @GET
    @Path(PLAN + "/what-if")
    @Operation(summary = "Routes and loads during one failure, also one that the scenario does not cover")
    public WhatIf whatIf(
            @BeanParam SnapshotAddress address,
            @RestPath String scenario,
            @RestQuery @Parameter(required = true) @Nullable String failure) {
        if (failure == null) {
            throw new BadInputException("failure is missing: name one as link:ID, site:ID, node:ID or group:ID");
        }
        return analysis(address, scenario).whatIf(failure);
    }

    private PlanAnalysis analysis(SnapshotAddress address, String scenario) {
        return plans.analysis(address.findRound(lookup), Scenario.parse(scenario));
    }
}
