package org.lambdaplan.report.api;

import io.quarkus.resteasy.reactive.server.EndpointDisabled;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.report.ReportService;
import org.lambdaplan.report.availability.Assessor;
import org.lambdaplan.report.availability.AvailabilityReport;
import org.lambdaplan.report.availability.DowntimeReport;
import org.lambdaplan.report.availability.Patience;
import org.lambdaplan.report.reports.Lookup;
import org.lambdaplan.report.reports.PlanCache;
import org.lambdaplan.report.view.StoredRound;

/** The availability of any stored plan, whatever its settings. */
@Path("/api/reports")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "reports")
@EndpointDisabled(name = ReportService.ENABLED, stringValue = "false")
final class AvailabilityResource {
    private final Lookup lookup;
    private final PlanCache plans;
    private final Assessor assessor;

    AvailabilityResource(Lookup lookup, PlanCache plans, Assessor assessor) {
        this.lookup = lookup;
        this.plans = plans;
        this.assessor = assessor;
    }

    @GET
    @Path(SnapshotAddress.PATH + "/downtime")
    @Operation(
            summary = "Downtime beside cost for each plan, with the assumptions",
            description = "It waits up to 3 s. Ask again while it is pending.")
    public DowntimeReport downtime(@BeanParam SnapshotAddress address, @RestQuery @Nullable String moment) {
        return assessor.all(address.findRound(lookup), moment, Patience.BRIEF).downtime();
    }

    @GET
    @Path(SnapshotAddress.PATH + "/plans/{scenario}/availability")
    @Operation(
            summary =
                    "Each connection's availability, the causes of downtime, and what would help those that miss a target",
            description =
                    "It waits up to 50 s, and then answers 503. Without moment, a plan for many snapshots is taken"
                            + " with its whole first routing.")
    public AvailabilityReport availability(
            @BeanParam SnapshotAddress address, @RestPath String scenario, @RestQuery @Nullable String moment) {
        StoredRound round = address.findRound(lookup);
        Scenario planned = plans.plan(round, Scenario.parse(scenario)).plan().scenario();
        return AvailabilityReport.of(assessor.of(round, List.of(planned), moment, Patience.LONG)
                .complete()
                .withAny()
                .of(planned)
                .orElseThrow());
    }
}
