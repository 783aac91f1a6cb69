package org.lambdaplan.model.replay;

import java.util.List;
import java.util.Map;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.Node;
import org.lambdaplan.model.plan.Exposure;
import org.lambdaplan.model.plan.FibreCapacity;
import org.lambdaplan.model.plan.Path;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.Route;
import org.lambdaplan.model.plan.SiteCapacity;
import org.lambdaplan.model.settings.Rules;
import org.lambdaplan.model.settings.Scenario;

/** A ring A-B-C-D with sites at A and C, a spur S on B, and a valid plan for two units at S that tests may spoil. */
final class Square {
    List<Link> links = List.of(link("A", "B"), link("B", "C"), link("C", "D"), link("D", "A"), link("S", "B"));
    Demand demand = new Demand(Map.of("S", 2));
    Scenario scenario = Scenario.LINK_SITE_RELOCATION;
    Rules rules = Rules.DEFAULT;
    Path working = Path.of(List.of("SB", "AB"), "A");
    Path backup = Path.of(List.of("SB", "BC"), "C");
    List<FibreCapacity> fibres = List.of(
            new FibreCapacity("SB", "S", "B", 2, 2, 2),
            new FibreCapacity("AB", "B", "A", 2, 2, 2),
            new FibreCapacity("BC", "B", "C", 0, 2, 2));
    List<Exposure> exposed = List.of(new Exposure("S", 2, "link:SB"));
    long wavelengths = 6;
    double cost = 10;
    double lowerBound = 9;
    double gap = 0.1;

    Network network() {
        return new Network(
                "square",
                List.of("A", "B", "C", "D", "S").stream().map(Node::named).toList(),
                links,
                List.of());
    }

    Plan plan() {
        return new Plan(
                scenario,
                List.of("A", "C"),
                cost,
                wavelengths,
                4,
                lowerBound,
                gap,
                null,
                "test",
                0,
                rules,
                fibres,
                List.of(new SiteCapacity("A", 2, 2, 2), new SiteCapacity("C", 0, 2, 2)),
                List.of(new Route("S", 2, working, backup)),
                exposed,
                List.of());
    }

    private static Link link(String a, String b) {
        return Link.between(a + b, a, b).withKm(100.0);
    }
}
