package org.lambdaplan.formats.internal.export;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.lambdaplan.model.compare.AvailabilityNotes;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.plan.Availability;
import org.lambdaplan.model.plan.DowntimeCause;
import org.lambdaplan.model.plan.Plan;

/** The links and sites that cause most downtime, and marks that show only while the page's address names them. */
final class DowntimeLayer implements NetworkMap.Layer {
    static final String STYLE =
            ".mark { opacity: 0; pointer-events: none; fill: none; stroke: #1b9e77; stroke-width: 6; scroll-margin: 12em }"
                    + " .mark:target { opacity: .85 }\n";

    private static final double WIDEST = 10;

    private record Mark(Collection<String> links, Collection<String> nodes) {}

    private final Plan plan;
    private final double mostMinutes;
    private final Map<String, String> curves = new HashMap<>();
    private final Map<String, Mark> marks = new LinkedHashMap<>();

    DowntimeLayer(Plan plan, Availability availability) {
        this.plan = plan;
        mostMinutes = availability.causes().stream()
                .filter(cause -> cause.failures().stream().anyMatch(id -> id.startsWith("link:")))
                .mapToDouble(DowntimeCause::minutes)
                .reduce(Double.MIN_NORMAL, Math::max);
    }

    /** Returns the anchor that shows them. */
    String mark(Collection<String> links, Collection<String> nodes) {
        String anchor = "at-" + plan.scenario() + "-" + marks.size();
        marks.put(anchor, new Mark(links, nodes));
        return anchor;
    }

    @Override
    public String subject() {
        return "causes of downtime";
    }

    @Override
    public void drawLink(Markup svg, Link link, String curve) {
        curves.put(link.id(), curve);
        double minutes = AvailabilitySheets.minutesOf("link:" + link.id(), plan).orElse(0.0);
        svg.add(
                "<g><title>{}, {} - {}{}</title>",
                link.id(),
                link.a(),
                link.b(),
                minutes > 0 ? ": " + inWords(minutes) : "");
        svg.add(
                "<path stroke=\"{}\" stroke-width=\"{}\" d=\"{}\"/></g>\n",
                minutes > 0 ? "#d55e00" : "#aab4be",
                1 + WIDEST * minutes / mostMinutes,
                curve);
    }

    @Override
    public String atSite(String site) {
        return AvailabilitySheets.minutesOf("site:" + site, plan)
                .map(DowntimeLayer::inWords)
                .orElse("site");
    }

    @Override
    public void drawOnTop(Markup svg, Positions positions) {
        marks.forEach((anchor, mark) -> {
            svg.add("<g class=\"mark\" id=\"{}\">", anchor);
            mark.links.forEach(link -> svg.add("<path d=\"{}\"/>", curves.getOrDefault(link, "")));
            mark.nodes.stream()
                    .map(positions::of)
                    .forEach(at -> svg.add("<circle cx=\"{}\" cy=\"{}\" r=\"16\"/>", at.x(), at.y()));
            svg.add("</g>\n");
        });
    }

    private static String inWords(double minutes) {
        return AvailabilityNotes.minutes(minutes) + " min";
    }
}
