package org.lambdaplan.formats.internal.export;

import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.Report;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.plan.FibreCapacity;
import org.lambdaplan.model.plan.Plan;

/** Links as wide as their wavelengths, with the working ones inside: those of the report's moment, where it has one. */
final class CapacityLayer implements NetworkMap.Layer {
    private final Capacities capacities;
    private final @Nullable Loads atMoment;
    private final double widthOfWavelength;

    CapacityLayer(Report report, Plan plan, double widthOfWavelength) {
        capacities = new Capacities(plan);
        atMoment = report.moment() == null || Sheets.routing(report, plan) == null ? null : new Loads(report, plan, 1);
        this.widthOfWavelength = widthOfWavelength;
    }

    @Override
    public String subject() {
        return "capacity";
    }

    @Override
    public void drawLink(Markup svg, Link link, String curve) {
        FibreCapacity forth = capacities.from(link, link.a());
        FibreCapacity back = capacities.from(link, link.b());
        int total = forth.total() + back.total();
        int working = atMoment == null
                ? forth.working() + back.working()
                : Capacities.fibres(link).stream().mapToInt(atMoment::working).sum();
        svg.add(
                "<g><title>{}, {} - {}: {} working, {} spare</title>",
                link.id(),
                link.a(),
                link.b(),
                working,
                total - working);
        svg.add(
                "<path class=\"{}\" stroke-width=\"{}\" d=\"{}\"/>",
                total == 0 ? "idle" : "spare",
                Math.max(1, widthOfWavelength * total),
                curve);
        if (working > 0) {
            svg.add(
                    "<path class=\"working\" stroke-width=\"{}\" d=\"{}\"/>",
                    Math.max(0.6, widthOfWavelength * working),
                    curve);
        }
        svg.add("</g>\n");
    }

    @Override
    public String atSite(String site) {
        return String.valueOf(capacities.at(site).total());
    }
}
