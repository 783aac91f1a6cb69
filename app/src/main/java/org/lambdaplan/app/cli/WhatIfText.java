package org.lambdaplan.app.cli;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.lambdaplan.formats.Report;
import org.lambdaplan.model.availability.WhatIf;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.replay.Fate;
import org.lambdaplan.model.replay.Tariff;

/** What becomes of each plan's units while some failures last. */
final class WhatIfText {
    private WhatIfText() {}

    static String of(Report report, List<String> failures) {
        if (failures.isEmpty()) {
            return "";
        }
        TextTable table =
                new TextTable("<Scenario", "Rerouted", "Relocated", "Contending", "No intact path", "Cut off");
        StringBuilder details = new StringBuilder();
        Report.Moment moment = report.moment();
        for (Plan plan : report.plans().plans()) {
            if (moment != null && plan.routingOf(moment.snapshot()).isEmpty()) {
                table.addRemark(plan.scenario(), "leaves this snapshot out");
                continue;
            }
            WhatIf whatIf = WhatIf.of(report.network(), plan.withRoutes(report.routes(plan)), failures);
            table.add(
                    plan.scenario(),
                    whatIf.units(Fate.REROUTED),
                    whatIf.units(Fate.RELOCATED),
                    whatIf.contendingUnits(),
                    whatIf.units(Fate.LOST),
                    whatIf.units(Fate.CUT_OFF));
            details.append(down(plan, whatIf))
                    .append(shortages(plan, whatIf))
                    .append(uncounted(report.network(), plan, whatIf));
        }
        String when = moment != null
                ? ", at snapshot " + moment.snapshot()
                : report.hasSeries() ? ", on the first routing" : "";
        return "\nUnits hit by " + String.join(" + ", failures) + when + "\n" + table + details;
    }

    private static String down(Plan plan, WhatIf whatIf) {
        Map<ConnectionId, Integer> down = whatIf.hits().stream()
                .filter(hit -> hit.fate() == Fate.LOST || hit.fate() == Fate.CUT_OFF)
                .collect(Collectors.toMap(
                        WhatIf.RouteHit::connection, WhatIf.RouteHit::units, Integer::sum, TreeMap::new));
        return down.isEmpty() ? "" : "\nDown under " + plan.scenario() + ": " + listed(down) + "\n";
    }

    private static String shortages(Plan plan, WhatIf whatIf) {
        TextTable table =
                new TextTable("<Too little spare capacity under " + plan.scenario(), "Wanted", "Room", "<Who contends");
        whatIf.shortages()
                .forEach(one -> table.add(one.resource(), one.wanted(), one.room(), listed(one.contenders())));
        return whatIf.shortages().isEmpty() ? "" : "\n" + table;
    }

    private static String uncounted(Network network, Plan plan, WhatIf whatIf) {
        Tariff tariff = new Tariff(network, plan.rules());
        return whatIf.shortages().stream().anyMatch(one -> tariff.installed(one.resource()) > one.total())
                ? "Only the plan's own capacity counts here. More is installed, which the server's what-if counts too.\n"
                : "";
    }

    private static String listed(Map<ConnectionId, Integer> units) {
        return units.entrySet().stream()
                .map(one -> one.getValue() + " from " + one.getKey())
                .collect(Collectors.joining(", "));
    }
}
