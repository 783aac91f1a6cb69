package org.lambdaplan.formats.internal.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.Report;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.plan.Exposure;
import org.lambdaplan.model.plan.FibreCapacity;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.Remedy;
import org.lambdaplan.model.plan.Route;
import org.lambdaplan.model.plan.SiteCapacity;
import org.lambdaplan.model.replay.FailureLoad;
import org.lambdaplan.model.replay.Replay;
import org.lambdaplan.model.replay.Resource;

/** The tables of a report, each with the rows of every scenario. */
public final class Sheets {
    private static final int WORST_FAILURES = 3;

    private Sheets() {}

    public static Sheet links(Report report) {
        Sheet sheet = new Sheet(
                "Links",
                "scenario",
                "link",
                "from",
                "to",
                "km",
                "working",
                "spare",
                "total",
                "buy",
                "worstFailure",
                "moment",
                "workingAtMoment",
                "loadAtMoment");
        Map<String, Double> lengths = report.network().kmByLink();
        for (Plan plan : report.plans().plans()) {
            Loads loads = new Loads(report, plan, 1);
            for (FibreCapacity fibre : plan.links()) {
                addRow(
                        sheet,
                        Arrays.asList(
                                plan.scenario(),
                                fibre.link(),
                                fibre.from(),
                                fibre.to(),
                                lengths.get(fibre.link()),
                                fibre.working(),
                                fibre.total() - fibre.working(),
                                fibre.total(),
                                fibre.buy()),
                        replayed(report, plan, loads, Resource.fibre(fibre.link(), fibre.from())));
            }
        }
        return sheet.fittedTo(report);
    }

    public static Sheet sites(Report report) {
        Sheet sheet = new Sheet(
                "Sites",
                "scenario",
                "site",
                "working",
                "spare",
                "total",
                "buy",
                "worstFailure",
                "moment",
                "workingAtMoment",
                "loadAtMoment");
        for (Plan plan : report.hasSites() ? report.plans().plans() : List.<Plan>of()) {
            Loads loads = new Loads(report, plan, 1);
            for (SiteCapacity site : plan.siteServers()) {
                addRow(
                        sheet,
                        Arrays.asList(
                                plan.scenario(),
                                site.site(),
                                site.working(),
                                site.total() - site.working(),
                                site.total(),
                                site.buy()),
                        replayed(report, plan, loads, Resource.site(site.site())));
            }
        }
        return sheet.fittedTo(report);
    }

    /** Of a plan for many snapshots, those of the moment, or else the first routing. */
    public static Sheet routes(Report report) {
        Sheet sheet = new Sheet(
                "Routes",
                "scenario",
                "moment",
                "routing",
                "source",
                "target",
                "class",
                "count",
                "workingSite",
                "workingNodes",
                "workingLinks",
                "workingKm",
                "workingMs",
                "backupSite",
                "backupNodes",
                "backupLinks",
                "backupKm",
                "backupMs");
        for (Plan plan : report.plans().plans()) {
            Replay replay = new Replay(report.network(), plan);
            Integer routing = routing(report, plan);
            for (Route route : report.routes(plan)) {
                List<@Nullable Object> row = new ArrayList<>(Arrays.asList(
                        plan.scenario(),
                        moment(report),
                        routing,
                        route.source(),
                        route.target(),
                        route.trafficClass(),
                        route.count()));
                Stream.concat(Stream.of(route.working()), Stream.ofNullable(route.backup()))
                        .forEach(path -> {
                            String nodes = String.join(" > ", replay.nodes(route.source(), path));
                            row.addAll(Arrays.asList(
                                    path.site(),
                                    nodes,
                                    String.join("; ", path.links()),
                                    rounded(path.km()),
                                    rounded(path.ms())));
                        });
                row.addAll(Collections.nCopies(sheet.columns().size() - row.size(), null));
                sheet.rows().add(row);
            }
        }
        return sheet.fittedTo(report);
    }

    /** For each fibre and site, the failures that load it most. */
    public static Sheet failures(Report report) {
        Sheet sheet = new Sheet(
                "Worst failures", "scenario", "kind", "id", "from", "to", "rank", "failure", "load", "total", "moment");
        for (Plan plan : report.plans().plans()) {
            Loads loads = new Loads(report, plan, WORST_FAILURES);
            for (FibreCapacity fibre : plan.links()) {
                addRanked(
                        sheet,
                        Arrays.asList(plan.scenario(), "link", fibre.link(), fibre.from(), fibre.to()),
                        loads.worst(Resource.fibre(fibre.link(), fibre.from()), WORST_FAILURES),
                        fibre.total(),
                        moment(report));
            }
            for (SiteCapacity site : plan.siteServers()) {
                addRanked(
                        sheet,
                        Arrays.asList(plan.scenario(), "site", site.site(), null, null),
                        loads.worst(Resource.site(site.site()), WORST_FAILURES),
                        site.total(),
                        moment(report));
            }
        }
        return sheet.fittedTo(report);
    }

    public static Sheet exposure(Report report) {
        Sheet sheet = new Sheet(
                "Exposure",
                "scenario",
                "source",
                "target",
                "class",
                "units",
                "failure",
                "newLinkFrom",
                "newLinkTo",
                "newLinkKm");
        for (Plan plan : report.plans().plans()) {
            Map<ConnectionId, Remedy> remedies =
                    plan.remedies().stream().collect(Collectors.toMap(Remedy::connection, remedy -> remedy));
            for (Exposure exposure : plan.exposed()) {
                Remedy remedy = remedies.getOrDefault(
                        exposure.connection(), new Remedy(exposure.source(), 0, List.of(), null, null, null));
                sheet.add(
                        plan.scenario(),
                        exposure.source(),
                        exposure.target(),
                        exposure.trafficClass(),
                        exposure.units(),
                        exposure.failure(),
                        remedy.from(),
                        remedy.to(),
                        remedy.km());
            }
        }
        return sheet.fittedTo(report);
    }

    private static List<@Nullable Object> replayed(Report report, Plan plan, Loads loads, Resource resource) {
        String failure = loads.worst(resource, 1).stream()
                .map(FailureLoad::failure)
                .findFirst()
                .orElse(null);
        return routing(report, plan) == null
                ? Arrays.asList(failure, moment(report), null, null)
                : Arrays.asList(failure, moment(report), loads.working(resource), loads.highest(resource));
    }

    private static @Nullable String moment(Report report) {
        return report.moment() == null ? null : report.moment().snapshot();
    }

    /** The number of the routing that is shown, or null where the plan leaves the moment out. */
    static @Nullable Integer routing(Report report, Plan plan) {
        String moment = moment(report);
        return moment == null
                ? Integer.valueOf(1)
                : plan.routingOf(moment)
                        .map(routing -> plan.allRoutings().indexOf(routing) + 1)
                        .orElse(null);
    }

    private static void addRanked(
            Sheet sheet, List<@Nullable Object> place, List<FailureLoad> worst, int total, @Nullable String moment) {
        int rank = 0;
        for (FailureLoad load : worst) {
            addRow(sheet, place, Arrays.asList(++rank, load.failure(), load.load(), total, moment));
        }
    }

    private static void addRow(Sheet sheet, List<@Nullable Object> place, List<@Nullable Object> figures) {
        sheet.add(Stream.concat(place.stream(), figures.stream()).toArray());
    }

    static @Nullable Double rounded(@Nullable Double value) {
        return value == null ? null : Math.round(100 * value) / 100.0;
    }
}
