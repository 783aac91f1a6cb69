package org.lambdaplan.model.availability;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.availability.PairSearch.Pair;
import org.lambdaplan.model.availability.RiskGraph.Edge;
import org.lambdaplan.model.availability.RiskGraph.End;
import org.lambdaplan.model.availability.RiskGraph.Way;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.ConnectionAvailability;
import org.lambdaplan.model.plan.Improvement;
import org.lambdaplan.model.plan.Improvement.LinkToAdd;
import org.lambdaplan.model.plan.Improvement.Measure;
import org.lambdaplan.model.plan.Path;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.Route;
import org.lambdaplan.model.replay.Replay;
import org.lambdaplan.model.settings.Protection;
import org.lambdaplan.model.settings.Rules;
import org.lambdaplan.model.settings.Treatment;

/** Works out what would raise the availability of connections, from the least drastic measure to the most. */
final class Improvements {
    /** A measure is offered if it meets the target first, or leaves no more than this of the last one's downtime. */
    private static final double WORTHWHILE = 0.95;

    private final Network network;
    private final Plan plan;
    private final Replay replay;
    private final Risks risks;
    private final RiskGraph graph;
    private final Map<String, Double> lengths;
    private final Map<Integer, Predicate<ConnectionId>> cutOff = new HashMap<>();
    private @Nullable NewLinks newLinks;

    Improvements(Network network, Plan plan, Replay replay, Risks risks) {
        this.network = network;
        this.plan = plan;
        this.replay = replay;
        this.risks = risks;
        graph = new RiskGraph(network, plan, risks, replay.failures());
        lengths = network.kmByLink();
    }

    /** Without {@code search}, only what keeps the routes. */
    List<Improvement> of(ConnectionAvailability now, List<Route> routes, double wanted, boolean search) {
        Offers offers = new Offers(now, wanted);
        offers.add(new Improvement(Measure.DEDICATED, now.high(), now.high() >= wanted, null, null, null));
        if (!search) {
            return offers.made;
        }
        ConnectionId id = now.connection();
        Treatment treatment = plan.rules().treatment(id.trafficClass(), plan.scenario());
        PairSearch paths = new PairSearch(
                graph, graph.position(id.source()), ends(id, treatment), treatment, risk -> cutsOff(risk, id));
        boolean unprotected = treatment.protection() == Protection.NONE;
        boolean mustStay = id.target() == null && !plan.scenario().relocates();
        boolean stays = mustStay
                || (id.target() == null && !unprotected && routes.stream().anyMatch(Improvements::staysAtItsSite));
        Pair within = paths.best(stays);
        if (within != null) {
            Measure shorter = isShorter(within, routes) ? Measure.SHORTER_REACH : Measure.OTHER_PATHS;
            offers.add(unprotected ? Measure.DEDICATED : shorter, within, null);
        }
        Pair apart = stays ? paths.best(false) : null;
        if (apart != null
                && apart.working().end().node() != apart.backup().end().node()) {
            offers.add(Measure.SECOND_SITE, apart, null);
        }
        Pair start = apart == null ? within : apart;
        if (start != null && offers.best < wanted) {
            newLinks = newLinks == null ? new NewLinks(network, risks, graph) : newLinks;
            NewLinks.Found found = newLinks.best(paths, start, 1 - wanted);
            if (found != null) {
                offers.add(Measure.NEW_LINK, found.pair(), toAdd(found.link()));
            }
        }
        return offers.made;
    }

    private List<End> ends(ConnectionId id, Treatment treatment) {
        return id.target() != null
                ? List.of(new End(graph.position(id.target()), new int[0]))
                : treatment.usable(plan.sites()).stream()
                        .map(site -> new End(graph.position(site), risks.ofSite(site)))
                        .toList();
    }

    private boolean cutsOff(int risk, ConnectionId id) {
        return risk != graph.riskOfTrial()
                && cutOff.computeIfAbsent(risk, unused -> replay.cutOffBy(risks.failures.get(risk)))
                        .test(id);
    }

    private static boolean staysAtItsSite(Route route) {
        return route.backup() == null
                || Objects.equals(route.backup().site(), route.working().site());
    }

    private boolean isShorter(Pair pair, List<Route> routes) {
        double workingSaved = longest(routes, Route::working) - pair.working().km();
        double backupSaved = longest(routes, Route::backup) - pair.backup().km();
        return Math.min(workingSaved, backupSaved) > -1e-6 && Math.max(workingSaved, backupSaved) > 1e-6;
    }

    private double longest(List<Route> routes, Function<Route, @Nullable Path> which) {
        double most = 0;
        for (Route route : routes) {
            Path path = which.apply(route);
            List<String> links = path == null ? List.of() : path.links();
            most = Math.max(
                    most,
                    links.stream()
                            .mapToDouble(link -> lengths.getOrDefault(link, Double.NaN))
                            .sum());
        }
        return most;
    }

    private LinkToAdd toAdd(Edge link) {
        return new LinkToAdd(
                link.id(), name(link.a()), name(link.b()), known(link.km()), 1 - Risks.chance(link.hazard()));
    }

    private String name(int node) {
        return network.nodes().get(node).id();
    }

    private static @Nullable Double known(double km) {
        return Double.isNaN(km) ? null : Math.round(1000 * km) / 1000.0;
    }

    /** The measures for one connection that are worth telling. */
    private final class Offers {
        final List<Improvement> made = new ArrayList<>();
        double best;

        private final boolean anycast;
        private final double wanted;

        Offers(ConnectionAvailability now, double wanted) {
            anycast = now.target() == null;
            best = now.low();
            this.wanted = wanted;
        }

        void add(Measure measure, Pair pair, @Nullable LinkToAdd link) {
            double availability = 1 - pair.down();
            add(new Improvement(
                    measure, availability, availability >= wanted, path(pair.working()), path(pair.backup()), link));
        }

        void add(Improvement next) {
            if (1 - next.availability() < WORTHWHILE * (1 - best) || (next.meetsTarget() && best < wanted)) {
                made.add(next);
                best = next.availability();
            }
        }

        private Path path(Way way) {
            Double km = known(way.km());
            return new Path(
                    way.edges().stream().map(Edge::id).toList(),
                    anycast ? name(way.end().node()) : null,
                    km,
                    km == null ? null : known(km / Rules.KM_PER_MS));
        }
    }
}
