package org.lambdaplan.model.availability;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.availability.EveryState.Held;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.Node;
import org.lambdaplan.model.network.RiskGroup;
import org.lambdaplan.model.plan.FibreCapacity;
import org.lambdaplan.model.plan.Path;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.Route;
import org.lambdaplan.model.plan.SiteCapacity;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Protection;
import org.lambdaplan.model.settings.Reclaim;
import org.lambdaplan.model.settings.Rules;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.model.settings.Settings;
import org.lambdaplan.model.settings.TrafficClass;

/** A ring with chords and a spur, and random routes of every kind, with the capacities that single failures need. */
record RandomPlan(Network network, Plan plan) {
    static final double TARGET = 0.9999;

    private static final List<String> SITES = List.of("N0", "N2");
    private static final List<Scenario> SCENARIOS = List.of(
            Scenario.LINK_RELOCATION,
            Scenario.LINK_SITE_RELOCATION,
            Scenario.LINK_RELOCATION,
            Scenario.DEDICATED,
            Scenario.LINK_SITE_NODE_RELOCATION,
            Scenario.LINK_SITE_RELOCATION,
            Scenario.UNPROTECTED);

    /** Failures are rare, frequent or mixed, by the seed. */
    static RandomPlan of(int seed) {
        Random random = new Random(7919L * seed);
        boolean frequent = seed % 4 >= 2;
        Network network = network(random, frequent, seed % 2 == 1);
        Rules rules = PlanSettings.builder()
                .reclaim(List.of(Reclaim.SERVERS, Reclaim.ALL, Reclaim.NONE).get(seed % 3))
                .set(Settings.DUPLEX, seed % 5 >= 3)
                .set(Settings.CUTS_PER_1000_KM, frequent ? 60.0 : 2.0)
                .set(Settings.REPAIR_HOURS, frequent ? 40.0 : 12.0)
                .set(Settings.SITE_AVAILABILITY, frequent ? 0.9 : 0.99982)
                .set(
                        Settings.CLASSES,
                        Map.of(
                                "gold",
                                aiming(Protection.DEDICATED),
                                "silver",
                                aiming(Protection.SHARED),
                                "bulk",
                                aiming(Protection.NONE)))
                .build()
                .rules();
        List<Route> routes = new ArrayList<>();
        for (int connection = 0; connection < 9; connection++) {
            int source = random.nextInt(5);
            String target = random.nextBoolean() ? "N" + (source + 1 + random.nextInt(5 - source)) : null;
            String kind = connection < 4
                    ? null
                    : List.of("gold", "bulk", "silver", "silver", "silver").get(connection - 4);
            ConnectionId id = new ConnectionId(target == null ? "N" + random.nextInt(6) : "N" + source, target, kind);
            for (int split = random.nextInt(2); split >= 0; split--) {
                Path working = path(network, id, List.of(), random);
                Path backup = random.nextInt(10) == 0 ? null : path(network, id, working.links(), random);
                routes.add(new Route(id, 1 + random.nextInt(4), working, backup));
            }
        }
        return new RandomPlan(network, sized(network, SCENARIOS.get(seed % 7), SITES, rules, routes));
    }

    static TrafficClass aiming(Protection protection) {
        return new TrafficClass(protection, null, null, null, null, List.of(), TARGET);
    }

    /** A plan whose totals are the highest loads over single links, and over sites where the scenario has those fail. */
    static Plan sized(Network network, Scenario scenario, List<String> sites, Rules rules, List<Route> routes) {
        List<FibreCapacity> fibres = new ArrayList<>();
        List<SiteCapacity> servers = new ArrayList<>();
        EveryState states = new EveryState(network, plan(scenario, sites, rules, fibres, servers, routes));
        Map<Held, Integer> highest = new HashMap<>(states.play(Set.of()).loads());
        List<String> parts = new ArrayList<>();
        network.links().forEach(link -> parts.add("link:" + link.id()));
        sites.stream().filter(site -> scenario.sitesFail()).forEach(site -> parts.add("site:" + site));
        parts.forEach(part ->
                states.play(Set.of(part)).loads().forEach((held, load) -> highest.merge(held, load, Math::max)));
        highest.forEach((held, total) -> {
            if (held.isServer()) {
                servers.add(new SiteCapacity(held.at(), 0, total, total));
            } else {
                Link link = Objects.requireNonNull(
                        network.linksById().get(held.part().substring("link:".length())));
                fibres.add(new FibreCapacity(link.id(), held.at(), link.otherEnd(held.at()), 0, total, total));
            }
        });
        return plan(scenario, sites, rules, fibres, servers, routes);
    }

    private static Plan plan(
            Scenario scenario,
            List<String> sites,
            Rules rules,
            List<FibreCapacity> fibres,
            List<SiteCapacity> servers,
            List<Route> routes) {
        return new Plan(
                scenario, sites, 0, 0, 0, 0, 0, null, "test", 0, rules, fibres, servers, routes, List.of(), List.of());
    }

    private static Network network(Random random, boolean frequent, boolean mixed) {
        List<Node> nodes = new ArrayList<>(IntStream.range(0, 6)
                .mapToObj(node -> Node.named("N" + node).onGlobe(6 * random.nextDouble(), 45 + 4 * random.nextDouble()))
                .toList());
        double up = frequent ? 0.95 : 0.9995;
        nodes.set(0, nodes.get(0).withAvailability(null, mixed ? 1 - 1e-6 : null));
        int failing = 1 + random.nextInt(4);
        nodes.set(failing, nodes.get(failing).withAvailability(up, null));
        List<Link> links = new ArrayList<>();
        for (String ends : List.of("01", "12", "23", "34", "40", "45", "13", random.nextBoolean() ? "24" : "01")) {
            Link link = Link.between("L" + links.size(), "N" + ends.charAt(0), "N" + ends.charAt(1))
                    .withKm(100.0 + random.nextInt(900));
            links.add(
                    mixed && random.nextBoolean()
                            ? link.withAvailability(1 - Math.pow(10, -1 - 5 * random.nextDouble()))
                            : link);
        }
        List<String> some = random.nextBoolean() ? List.of("N2") : List.of();
        RiskGroup duct = new RiskGroup(
                "duct",
                List.of("L1", "L6"),
                random.nextInt(4) == 0 ? List.of("N3") : List.of(),
                some,
                random.nextInt(4) == 0 ? null : up);
        return new Network("random", nodes, links, List.of(duct));
    }

    /** It keeps off the given links where it can. */
    private static Path path(Network network, ConnectionId id, List<String> avoided, Random random) {
        String end = id.target() == null ? SITES.get(random.nextInt(2)) : id.target();
        List<Link> order = new ArrayList<>(network.links());
        Collections.shuffle(order, random);
        order.sort(Comparator.comparing(link -> avoided.contains(link.id())));
        List<String> links = Objects.requireNonNull(walk(order, id.source(), end, new HashSet<>()));
        return Path.of(links, id.target() == null ? end : null);
    }

    private static @Nullable List<String> walk(List<Link> links, String at, String end, Set<String> seen) {
        if (at.equals(end)) {
            return new ArrayList<>();
        }
        seen.add(at);
        for (Link link : links) {
            List<String> rest = link.touches(at) && !seen.contains(link.otherEnd(at))
                    ? walk(links, link.otherEnd(at), end, seen)
                    : null;
            if (rest != null) {
                rest.add(0, link.id());
                return rest;
            }
        }
        return null;
    }
}
