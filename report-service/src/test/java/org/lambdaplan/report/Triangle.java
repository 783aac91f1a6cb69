package org.lambdaplan.report;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.lambdaplan.messaging.NetworkSettings;
import org.lambdaplan.messaging.message.BaselineSet;
import org.lambdaplan.messaging.message.Failed;
import org.lambdaplan.messaging.message.Planned;
import org.lambdaplan.messaging.message.Round;
import org.lambdaplan.messaging.message.SnapshotAccepted;
import org.lambdaplan.messaging.message.Superseded;
import org.lambdaplan.messaging.message.TopologySet;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.network.Demand;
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
import org.lambdaplan.model.settings.Rules;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.model.settings.Settings;
import org.lambdaplan.model.settings.TrafficClass;

/** Demand at A, sites at B and C, and the log's records about them. Snapshot {@code sN} is taken at hour N. */
public final class Triangle {
    public static final String ID = "triangle";
    public static final Instant START = Instant.parse("2026-01-05T00:00:00Z");
    public static final Scenario STAY = Scenario.LINK_NO_RELOCATION;
    public static final Scenario MOVE = Scenario.LINK_SITE_RELOCATION;
    public static final Network NETWORK = new Network(
            "Triangle",
            List.of(Node.named("A"), Node.named("B"), Node.named("C")),
            List.of(Link.between("AB", "A", "B"), Link.between("AC", "A", "C"), Link.between("BC", "B", "C")),
            List.<RiskGroup>of());

    private static final List<Scenario> SCENARIOS = List.of(STAY, MOVE);
    private static final List<String> SITES = List.of("B", "C");

    private Triangle() {}

    /** Works at B. Backs up round the triangle to B, or with relocation to C. */
    public static Plan plan(Scenario scenario, int units) {
        boolean moves = scenario.relocates();
        var ab = new FibreCapacity("AB", "A", "B", units, units, units);
        var ac = new FibreCapacity("AC", "A", "C", 0, units, units);
        var cb = new FibreCapacity("BC", "C", "B", 0, units, units);
        var b = new SiteCapacity("B", units, units, units);
        List<FibreCapacity> fibres = moves ? List.of(ab, ac) : List.of(ab, ac, cb);
        List<SiteCapacity> servers = moves ? List.of(b, new SiteCapacity("C", 0, units, units)) : List.of(b);
        Path backup = moves ? Path.of(List.of("AC"), "C") : Path.of(List.of("AC", "BC"), "B");
        return new Plan(
                scenario,
                SITES,
                4.0 * units,
                (long) fibres.size() * units,
                (long) servers.size() * units,
                4.0 * units,
                0,
                null,
                "lp_solve",
                0.1,
                Rules.DEFAULT,
                fibres,
                servers,
                List.of(new Route("A", units, Path.of(List.of("AB"), "B"), backup)),
                List.of(),
                List.of());
    }

    /** Without sites, under duplex: 2 gold units from A to B, 5 of bulk without a backup, and 1 from B to C. */
    public static Plan connections() {
        Rules rules = PlanSettings.builder()
                .set(Settings.DUPLEX, true)
                .set(
                        Settings.CLASSES,
                        Map.of(
                                "gold",
                                TrafficClass.with(Protection.DEDICATED),
                                "bulk",
                                TrafficClass.with(Protection.NONE)))
                .build()
                .rules();
        List<Route> routes = List.of(
                new Route(new ConnectionId("A", "B", "gold"), 2, toTarget("AB"), toTarget("AC", "BC")),
                new Route(new ConnectionId("A", "B", "bulk"), 5, toTarget("AB"), null),
                new Route(new ConnectionId("B", "C", null), 1, toTarget("BC"), toTarget("AB", "AC")));
        List<FibreCapacity> fibres = List.of(
                new FibreCapacity("AB", "A", "B", 7, 8, 8), new FibreCapacity("AB", "B", "A", 7, 8, 8),
                new FibreCapacity("AC", "A", "C", 0, 3, 3), new FibreCapacity("AC", "C", "A", 0, 3, 3),
                new FibreCapacity("BC", "B", "C", 1, 3, 3), new FibreCapacity("BC", "C", "B", 1, 3, 3));
        return new Plan(
                Scenario.LINK_RELOCATION,
                List.of(),
                28,
                28,
                0,
                28,
                0,
                null,
                "lp_solve",
                0.1,
                rules,
                fibres,
                List.of(),
                routes,
                List.of(),
                List.of());
    }

    private static Path toTarget(String... links) {
        return Path.of(List.of(links), null);
    }

    public static Instant hour(int hour) {
        return START.plusSeconds(3_600L * hour);
    }

    public static TopologySet topology(long epoch) {
        return new TopologySet(ID, epoch, START, NETWORK, List.of());
    }

    public static SnapshotAccepted accepted(int snapshot) {
        return new SnapshotAccepted(
                ID, 1, "s" + snapshot, hour(snapshot), hour(snapshot), "wavelengths", false, Map.of("A", (double)
                        snapshot));
    }

    public static Round round(long round, int snapshot) {
        var settings = NetworkSettings.DEFAULT.withPlan(
                PlanSettings.builder().sites(SITES).scenarios(SCENARIOS).build());
        return new Round(
                ID,
                1,
                round,
                "s" + snapshot,
                hour(snapshot),
                hour(snapshot),
                hour(snapshot),
                Round.Cause.SNAPSHOT,
                "v1",
                NETWORK,
                settings,
                new Demand(Map.of("A", snapshot)),
                new Round.SiteDecision(SITES, false, null, "given", null),
                List.of(),
                null,
                null,
                null);
    }

    public static Planned planned(long round, int snapshot, Scenario scenario) {
        return new Planned(ID, 1, round, "s" + snapshot, hour(snapshot), SCENARIOS, plan(scenario, snapshot));
    }

    public static Failed failed(long round, int snapshot, Scenario scenario) {
        return new Failed(ID, 1, round, "s" + snapshot, hour(snapshot), scenario, "no route", Failed.Kind.IMPOSSIBLE);
    }

    public static Superseded superseded(int snapshot, int by) {
        return new Superseded(ID, 1, List.of("s" + snapshot), "s" + by, false, hour(by));
    }

    public static BaselineSet baseline(int snapshot, Scenario built) {
        List<Plan> plans = List.of(plan(STAY, snapshot), plan(MOVE, snapshot));
        return new BaselineSet(ID, 1, hour(snapshot), new BaselineSet.Baseline("s" + snapshot, snapshot, built, plans));
    }
}
