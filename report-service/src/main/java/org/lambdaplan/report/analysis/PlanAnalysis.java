package org.lambdaplan.report.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Path;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.Route;
import org.lambdaplan.model.replay.Failure;
import org.lambdaplan.model.replay.Fate;
import org.lambdaplan.model.replay.Outcome;
import org.lambdaplan.model.replay.Replay;
import org.lambdaplan.model.replay.Resource;
import org.lambdaplan.model.settings.Protection;
import org.lambdaplan.model.settings.TrafficClass;
import org.lambdaplan.report.analysis.TracedRoute.TracedPath;
import org.lambdaplan.report.analysis.WhatIf.FibreLoad;
import org.lambdaplan.report.analysis.WhatIf.SiteLoad;

/** Answers a planner's questions about one routing of a plan by replaying it. Remembers the answers that replay every failure. */
public final class PlanAnalysis {
    private static final String INSTALLED_COUNTS =
            "Installed equipment beyond the plan's own capacity counts here, and this failure uses"
                    + " some of it. Availability and the command line's what-if count only the plan's capacity, and so find more contention.";

    private final Network network;
    private final Plan plan;
    private final Replay replay;
    private final Capacities capacities;
    private final Map<Resource, Integer> normal;
    private final Map<String, Failure> failures = new LinkedHashMap<>();
    private final Set<String> covered;
    private final Map<String, TrafficClass> classes;

    private final Map<Optional<String>, List<FailureImpact>> impactsByClass = new HashMap<>();

    /** Some of the routes that match, and how many do. */
    public record RoutePage(List<TracedRoute> routes, int total) {}

    private record Hit(Route route, Fate fate, boolean contends) {}

    public PlanAnalysis(Network network, Plan plan) {
        this.network = network;
        this.plan = plan;
        classes = plan.rules().classes();
        replay = new Replay(network, plan);
        capacities = new Capacities(network, plan);
        normal = replay.loads(Failure.NONE);
        Failure.all(network, plan.sites()).forEach(failure -> failures.put(failure.id(), failure));
        covered = replay.failures().stream().map(Failure::id).collect(Collectors.toSet());
    }

    /** Every link, site, node and risk group, the one that hits most units first. With a class, only its units count. */
    public synchronized List<FailureImpact> failures(@Nullable String trafficClass) {
        RouteFilter.requireClass(plan, trafficClass);
        return impactsByClass.computeIfAbsent(
                Optional.ofNullable(trafficClass),
                unused -> failures.values().stream()
                        .map(replay::outcome)
                        .map(outcome -> impact(outcome, hit(outcome, contention(outcome), trafficClass)))
                        .sorted(Comparator.comparingLong(FailureImpact::hit).reversed())
                        .toList());
    }

    /** In the plan's order. */
    public RoutePage routes(RouteFilter filter, int offset, int limit) {
        List<Route> matches = filter.apply(network, plan);
        return new RoutePage(
                matches.stream()
                        .skip(offset)
                        .limit(limit)
                        .map(route -> trace(route, null, false))
                        .toList(),
                matches.size());
    }

    /** With a class, only its routes and units are listed. The loads are always those of all. */
    public WhatIf whatIf(List<String> failureIds, @Nullable String trafficClass) {
        RouteFilter.requireClass(plan, trafficClass);
        List<String> distinct = failureIds.stream().distinct().toList();
        Failure failure = Failure.together(distinct.stream().map(this::failure).toList());
        Outcome outcome = replay.outcome(failure);
        Contention contention = contention(outcome);
        List<Hit> hits = hit(outcome, contention, trafficClass);
        return new WhatIf(
                distinct,
                impact(outcome, hits),
                List.copyOf(failure.links()),
                failure.sites().stream().filter(plan.sites()::contains).toList(),
                List.copyOf(failure.nodes()),
                hits.stream()
                        .map(hit -> trace(hit.route(), hit.fate(), hit.contends()))
                        .toList(),
                fibreLoads(outcome),
                plan.sites().stream().map(site -> siteLoad(site, outcome)).toList(),
                contention.shortages(),
                reliesOnInstalled(outcome) ? INSTALLED_COUNTS : null);
    }

    private Failure failure(String id) {
        Failure failure = failures.get(id);
        if (failure == null) {
            throw new BadInputException(Names.unknown("failure", id, failures.keySet()));
        }
        return failure;
    }

    private boolean reliesOnInstalled(Outcome outcome) {
        return outcome.changes().keySet().stream()
                .anyMatch(resource ->
                        Math.min(load(resource, outcome), capacities.of(resource)) > capacities.planned(resource));
    }

    private Contention contention(Outcome outcome) {
        return missing(outcome, false) + missing(outcome, true) == 0
                ? Contention.NONE
                : Contention.of(replay, plan, outcome.failure(), capacities);
    }

    private List<FibreLoad> fibreLoads(Outcome outcome) {
        List<FibreLoad> loads = new ArrayList<>();
        capacities.fibres().forEach((resource, fibre) -> {
            if (capacities.of(resource) > 0 || load(resource, outcome) > 0) {
                loads.add(new FibreLoad(
                        fibre.link(),
                        fibre.from(),
                        fibre.to(),
                        normal.getOrDefault(resource, 0),
                        load(resource, outcome),
                        capacities.of(resource),
                        outcome.failure().takesDown(resource)));
            }
        });
        return loads;
    }

    private SiteLoad siteLoad(String site, Outcome outcome) {
        Resource servers = Resource.site(site);
        return new SiteLoad(
                site,
                normal.getOrDefault(servers, 0),
                load(servers, outcome),
                capacities.of(servers),
                outcome.failure().takesDown(servers));
    }

    /** A dedicated backup holds its place on a broken fibre, but carries nothing there. */
    private int load(Resource resource, Outcome outcome) {
        return outcome.failure().takesDown(resource)
                ? 0
                : normal.getOrDefault(resource, 0) + outcome.changes().getOrDefault(resource, 0);
    }

    private List<Hit> hit(Outcome outcome, Contention contention, @Nullable String trafficClass) {
        return outcome.fates().entrySet().stream()
                .map(fate -> new Hit(
                        plan.routes().get(fate.getKey()),
                        fate.getValue(),
                        contention.routes().contains(fate.getKey())))
                .filter(hit ->
                        trafficClass == null || trafficClass.equals(hit.route().trafficClass()))
                .toList();
    }

    private FailureImpact impact(Outcome outcome, List<Hit> hits) {
        long rerouted = units(hits.stream(), Fate.REROUTED);
        long relocated = units(hits.stream(), Fate.RELOCATED);
        long contending = hits.stream()
                .filter(Hit::contends)
                .mapToLong(hit -> hit.route().count())
                .sum();
        long cutOff = units(hits.stream(), Fate.CUT_OFF);
        long lost = units(hits.stream(), Fate.LOST);
        return new FailureImpact(
                outcome.failure().id(),
                covered.contains(outcome.failure().id()),
                rerouted + relocated + contending + cutOff + lost,
                rerouted,
                relocated,
                contending,
                cutOff,
                lost,
                units(hits.stream().filter(hit -> asksForNoProtection(hit.route())), Fate.LOST),
                missing(outcome, false),
                missing(outcome, true));
    }

    private static long units(Stream<Hit> hits, Fate fate) {
        return hits.filter(hit -> hit.fate() == fate && !hit.contends())
                .mapToLong(hit -> hit.route().count())
                .sum();
    }

    private boolean asksForNoProtection(Route route) {
        TrafficClass own = route.trafficClass() == null ? null : classes.get(route.trafficClass());
        return own != null && own.protection() == Protection.NONE;
    }

    private long missing(Outcome outcome, boolean atSites) {
        return outcome.changes().keySet().stream()
                .filter(resource -> resource.isSite() == atSites)
                .mapToLong(resource -> Math.max(0, load(resource, outcome) - capacities.of(resource)))
                .sum();
    }

    private TracedRoute trace(Route route, @Nullable Fate fate, boolean contends) {
        Path backup = route.backup();
        return new TracedRoute(
                route.source(),
                route.target(),
                route.trafficClass(),
                plan.rules().treatment(route.trafficClass(), plan.scenario()).protection(),
                route.count(),
                trace(route.source(), route.working()),
                backup == null ? null : trace(route.source(), backup),
                fate,
                contends);
    }

    private TracedPath trace(String source, Path path) {
        List<String> nodes = replay.nodes(source, path);
        return new TracedPath(path.links(), nodes, path.site(), path.km(), path.ms());
    }
}
