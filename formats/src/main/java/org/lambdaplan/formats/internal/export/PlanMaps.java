package org.lambdaplan.formats.internal.export;

import org.lambdaplan.formats.Report;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.plan.Plan;

/** Draws a report's plans, all to the same scale so that they can be compared. */
final class PlanMaps {
    private final Report report;
    private final NetworkMap map;
    private final double widthOfWavelength;

    PlanMaps(Report report) {
        this.report = report;
        map = new NetworkMap(report.network(), report.shownDemand().bySource());
        int busiest = 1;
        for (Plan plan : report.plans().plans()) {
            Capacities capacities = new Capacities(plan);
            for (Link link : report.network().links()) {
                busiest = Math.max(
                        busiest,
                        capacities.from(link, link.a()).total()
                                + capacities.from(link, link.b()).total());
            }
        }
        widthOfWavelength = 16 * map.size / busiest;
    }

    void drawCapacity(Markup svg, Plan plan) {
        draw(svg, plan, new CapacityLayer(report, plan, widthOfWavelength));
    }

    void drawFill(Markup svg, Plan plan, Fills fills) {
        draw(svg, plan, new FillLayer(new Capacities(plan), fills, 7 * map.size));
    }

    void draw(Markup svg, Plan plan, NetworkMap.Layer layer) {
        map.draw(svg, plan.scenario().toString(), plan.sites(), new Capacities(plan)::isExposed, layer);
    }
}
