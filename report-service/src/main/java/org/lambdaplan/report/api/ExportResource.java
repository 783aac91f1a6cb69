package org.lambdaplan.report.api;

import io.quarkus.resteasy.reactive.server.EndpointDisabled;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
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
import org.lambdaplan.messaging.message.Failed;
import org.lambdaplan.messaging.message.Round.SiteDecision;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.PlanSet;
import org.lambdaplan.model.plan.SiteChoice;
import org.lambdaplan.model.plan.Unplanned;
import org.lambdaplan.report.ReportService;
import org.lambdaplan.report.availability.Assessed;
import org.lambdaplan.report.availability.Assessor;
import org.lambdaplan.report.availability.AvailabilityChoice;
import org.lambdaplan.report.availability.Patience;
import org.lambdaplan.report.reports.Lookup;
import org.lambdaplan.report.reports.PlanCache;
import org.lambdaplan.report.view.RoundDetails;
import org.lambdaplan.report.view.Rounds;
import org.lambdaplan.report.view.StoredRound;
import org.lambdaplan.web.ProblemException;

/** A snapshot's plans as the files that {@code plan --out} writes. */
@Path("/api/reports")
@Tag(name = "reports")
@EndpointDisabled(name = ReportService.ENABLED, stringValue = "false")
final class ExportResource {
    private static final Set<ReportTable> OF_AVAILABILITY =
            EnumSet.of(ReportTable.AVAILABILITY, ReportTable.CAUSES, ReportTable.ASSUMPTIONS, ReportTable.TARGETS);

    private final Lookup lookup;
    private final Rounds rounds;
    private final PlanCache cache;
    private final Assessor assessor;
    private final AvailabilityChoice choice;

    ExportResource(Lookup lookup, Rounds rounds, PlanCache cache, Assessor assessor, AvailabilityChoice choice) {
        this.lookup = lookup;
        this.rounds = rounds;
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
        Report report = report(round);
        if (moment != null && (report.hasSeries() || !moment.equals(round.snapshot()))) {
            report = report.at(moment, cache.moments(round).find(moment));
        }
        if (part != null && OF_AVAILABILITY.contains(part)) {
            report = with(report, assessed(round, report).withAny());
        } else if (choice.isOn(round, availability) && (part == null || part == ReportTable.COMPARISON)) {
            report = with(report, assessed(round, report));
        }
        String name = address.id() + "-" + address.snapshot() + (moment == null ? "" : "-at-" + moment)
                + (part == null ? "" : "-" + part.name().toLowerCase(Locale.ROOT));
        return Response.ok(part == null ? export.write(report) : part.csv(report), export.mediaType())
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        "attachment; filename=\"" + name.replaceAll("[^\\w.-]", "_") + "." + export.extension() + "\"")
                .build();
    }

    private Assessed assessed(StoredRound round, Report report) {
        Report.Moment moment = report.moment();
        // A baseline that has outlived its round knows no moments.
        String known = moment == null || moment.demand() == null ? null : moment.snapshot();
        return assessor.all(round, known, Patience.LONG).complete();
    }

    private static Report with(Report report, Assessed assessed) {
        PlanSet bare = report.plans();
        PlanSet plans = new PlanSet(
                bare.siteChoice(), bare.plans().stream().map(assessed::addTo).toList(), bare.unplanned());
        return new Report(report.title(), report.network(), report.demand(), plans, report.moment(), report.baseline());
    }

    private Report report(StoredRound round) {
        List<Plan> plans = rounds.plans(round);
        if (plans.isEmpty()) {
            throw ProblemException.notFound("snapshot '" + round.snapshot() + "' has no plans");
        }
        RoundDetails details = rounds.details(round);
        Network topology = rounds.topology(round);
        return new Report(
                        topology.name() + ", snapshot " + round.snapshot(),
                        topology,
                        details.planned(),
                        new PlanSet(choiceTaken(details.sites()), plans, unplanned(round)))
                .after(rounds.installedPlan(round).orElse(null));
    }

    private List<Unplanned> unplanned(StoredRound round) {
        return rounds.failures(round).stream()
                .flatMap(failure -> Stream.ofNullable(failure.scenario())
                        .map(scenario ->
                                new Unplanned(scenario, failure.kind() == Failed.Kind.IMPOSSIBLE, failure.reason())))
                .toList();
    }

    /** Where the sites stayed put, the choice describes other sites than the plans'. */
    private static @Nullable SiteChoice choiceTaken(@Nullable SiteDecision decision) {
        if (decision == null || decision.choice() == null) {
            return null;
        }
        return Set.copyOf(decision.choice().sites()).equals(Set.copyOf(decision.sites())) ? decision.choice() : null;
    }
}
