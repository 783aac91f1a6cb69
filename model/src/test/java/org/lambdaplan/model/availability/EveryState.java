package org.lambdaplan.model.availability;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.Node;
import org.lambdaplan.model.plan.Path;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.Route;
import org.lambdaplan.model.settings.Protection;
import org.lambdaplan.model.settings.Reclaim;
import org.lambdaplan.model.settings.Settings;

/** Availability from the model's words, by listing every state. It uses neither the replay nor the code under test. */
final class EveryState {
    /** A fibre is held at the node that it leaves. {@code part} is what fails: {@code link:ID} or {@code site:ID}. */
    record Held(String part, String at) {
        boolean isServer() {
            return part.startsWith("site:");
        }
    }

    record Event(String id, double down, Set<String> parts) {}

    /** The routes are by index. */
    record State(Map<Held, Integer> loads, Set<Integer> broken, Set<Integer> contending) {
        Set<Integer> down() {
            Set<Integer> all = new HashSet<>(broken);
            all.addAll(contending);
            return all;
        }
    }

    /** Shares of the time, summed over units. */
    record Downtime(Map<ConnectionId, Double> least, Map<ConnectionId, Double> most) {
        double sumOfMost() {
            return most.values().stream().mapToDouble(one -> one).sum();
        }
    }

    private record Unit(
            Protection protection,
            List<Held> working,
            @Nullable List<Held> backup) {}

    final List<Event> events = new ArrayList<>();

    private final Network network;
    private final Plan plan;
    private final List<Unit> units = new ArrayList<>();
    private final Map<Held, Integer> totals = new HashMap<>();

    EveryState(Network network, Plan plan) {
        this.network = network;
        this.plan = plan;
        for (Link link : network.links()) {
            double km = Objects.requireNonNullElse(link.km(), 0.0);
            double x = plan.rules().get(Settings.CUTS_PER_1000_KM)
                    * km
                    / 1000
                    * plan.rules().get(Settings.REPAIR_HOURS)
                    / 8760;
            add(
                    "link:" + link.id(),
                    Objects.requireNonNullElse(link.availability(), 1 / (1 + x)),
                    List.of(link.id()),
                    List.of(),
                    List.of());
        }
        for (Node node : network.nodes()) {
            if (plan.sites().contains(node.id())) {
                double up = Objects.requireNonNullElse(
                        node.siteAvailability(), plan.rules().get(Settings.SITE_AVAILABILITY));
                add("site:" + node.id(), up, List.of(), List.of(node.id()), List.of());
            }
            add("node:" + node.id(), node.availability(), List.of(), List.of(), List.of(node.id()));
        }
        network.riskGroups()
                .forEach(group ->
                        add("group:" + group.id(), group.availability(), group.links(), group.sites(), group.nodes()));
        for (Route route : plan.routes()) {
            Protection protection = plan.rules()
                    .treatment(route.trafficClass(), plan.scenario())
                    .protection();
            Path backup = protection == Protection.NONE ? null : route.backup();
            units.add(new Unit(protection, held(route, route.working()), backup == null ? null : held(route, backup)));
        }
        plan.links().forEach(fibre -> totals.put(new Held("link:" + fibre.link(), fibre.from()), fibre.total()));
        plan.siteServers().forEach(site -> totals.put(new Held("site:" + site.site(), site.site()), site.total()));
    }

    /** With one failure that never happens, or none. */
    Downtime downtime(String never) {
        List<Event> possible =
                events.stream().filter(event -> !event.id.equals(never)).toList();
        Downtime sums = new Downtime(new LinkedHashMap<>(), new LinkedHashMap<>());
        plan.routes().forEach(route -> {
            sums.least.put(route.connection(), 0.0);
            sums.most.put(route.connection(), 0.0);
        });
        Map<Set<String>, Double> chances = new HashMap<>();
        for (int bits = 0; bits < 1 << possible.size(); bits++) {
            double chance = 1;
            Set<String> down = new HashSet<>();
            for (int i = 0; i < possible.size(); i++) {
                boolean fails = (bits >> i & 1) == 1;
                chance *= fails ? possible.get(i).down : 1 - possible.get(i).down;
                down.addAll(fails ? possible.get(i).parts : Set.of());
            }
            chances.merge(down, chance, Double::sum);
        }
        chances.forEach((down, chance) -> {
            State state = play(down);
            state.broken.stream()
                    .map(plan.routes()::get)
                    .forEach(route -> sums.least.merge(route.connection(), chance * route.count(), Double::sum));
            state.down().stream()
                    .map(plan.routes()::get)
                    .forEach(route -> sums.most.merge(route.connection(), chance * route.count(), Double::sum));
        });
        return sums;
    }

    State during(Event... together) {
        Set<String> down = new HashSet<>();
        List.of(together).forEach(event -> down.addAll(event.parts));
        return play(down);
    }

    State play(Set<String> down) {
        State state = new State(new HashMap<>(), new HashSet<>(), new HashSet<>());
        Map<Integer, List<Held>> taken = new HashMap<>();
        for (int index = 0; index < units.size(); index++) {
            Unit unit = units.get(index);
            boolean hit = unit.working.stream().anyMatch(one -> down.contains(one.part));
            boolean moves =
                    hit && unit.backup != null && unit.backup.stream().noneMatch(one -> down.contains(one.part));
            boolean dedicated = unit.protection == Protection.DEDICATED;
            Reclaim reclaim = plan.rules().reclaim();
            List<Held> holds = new ArrayList<>(unit.working);
            if (hit && !dedicated) {
                holds.removeIf(one -> down.contains(one.part)
                        || reclaim == Reclaim.ALL
                        || (reclaim == Reclaim.SERVERS && one.isServer()));
            }
            if (unit.backup != null && (moves || dedicated)) {
                List<Held> more = unit.backup.stream()
                        .filter(one -> one.isServer() || !holds.contains(one))
                        .toList();
                holds.addAll(more);
                taken.put(index, dedicated ? List.of() : more);
            }
            if (hit && !moves) {
                state.broken.add(index);
            }
            int count = plan.routes().get(index).count();
            holds.forEach(one -> state.loads.merge(one, count, Integer::sum));
        }
        taken.forEach((index, more) -> {
            if (more.stream().anyMatch(one -> state.loads.getOrDefault(one, 0) > totals.getOrDefault(one, 0))) {
                state.contending.add(index);
            }
        });
        return state;
    }

    private void add(String id, @Nullable Double up, List<String> links, List<String> sites, List<String> nodes) {
        Set<String> parts = new HashSet<>();
        network.links().stream()
                .filter(link -> links.contains(link.id()) || nodes.contains(link.a()) || nodes.contains(link.b()))
                .forEach(link -> parts.add("link:" + link.id()));
        sites.forEach(site -> parts.add("site:" + site));
        nodes.forEach(node -> parts.add("site:" + node));
        if (up != null && up < 1) {
            events.add(new Event(id, 1 - up, parts));
        }
    }

    private List<Held> held(Route route, Path path) {
        List<Held> held = new ArrayList<>();
        String at = route.source();
        for (String id : path.links()) {
            held.add(new Held("link:" + id, at));
            at = Objects.requireNonNull(network.linksById().get(id)).otherEnd(at);
            if (plan.rules().duplex()) {
                held.add(new Held("link:" + id, at));
            }
        }
        if (route.target() == null) {
            held.add(new Held("site:" + at, at));
        }
        return held;
    }
}
