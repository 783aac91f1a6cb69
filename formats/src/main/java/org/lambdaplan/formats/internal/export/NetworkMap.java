package org.lambdaplan.formats.internal.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lambdaplan.formats.Report;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Node;
import org.lambdaplan.model.plan.Plan;

/** Draws plans as SVG, all to the same scale so that they can be compared. */
final class NetworkMap {
    /** What a map shows on its links and at its sites. */
    interface Layer {
        String subject();

        /** {@code curve} is the link's course as SVG path data. */
        void drawLink(Markup svg, Link link, String curve);

        String atSite(String site);

        default void drawOnTop(Markup svg, Positions positions) {}
    }

    private record Box(double left, double top, double right, double bottom) {
        boolean meets(Box other) {
            return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
        }

        /** Whether the line from the middle of {@code node} to {@code end} passes through this box. */
        boolean isCrossed(Box node, Positions.Point end) {
            double x = (node.left + node.right) / 2;
            double y = (node.top + node.bottom) / 2;
            return IntStream.rangeClosed(1, SAMPLES)
                    .mapToObj(step ->
                            new Positions.Point(x + (end.x() - x) * step / SAMPLES, y + (end.y() - y) * step / SAMPLES))
                    .anyMatch(at -> meets(new Box(at.x(), at.y(), at.x(), at.y())));
        }
    }

    private static final double LETTER_WIDTH = 7;
    private static final double LINE_HEIGHT = 13;
    private static final double MOST_BOW = 40;
    private static final int SAMPLES = 40;

    private final Report report;
    private final Positions positions;
    private final double size;
    private final double widthOfWavelength;
    private final Map<String, Integer> demand;
    private final int mostDemand;

    NetworkMap(Report report) {
        this.report = report;
        positions = new Positions(report.network());
        size = Math.max(
                0.35, Math.min(1, Math.sqrt(40.0 / report.network().nodes().size())));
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
        widthOfWavelength = 16 * size / busiest;
        demand = report.shownDemand().bySource();
        mostDemand = demand.values().stream().max(Comparator.naturalOrder()).orElse(1);
    }

    void drawCapacity(Markup svg, Plan plan) {
        draw(svg, plan, new CapacityLayer(report, plan, widthOfWavelength));
    }

    void drawFill(Markup svg, Plan plan, Fills fills) {
        draw(svg, plan, new FillLayer(new Capacities(plan), fills, 7 * size));
    }

    void draw(Markup svg, Plan plan, Layer layer) {
        Capacities capacities = new Capacities(plan);
        svg.add(
                "<svg viewBox=\"0 0 {} {}\" role=\"img\" aria-label=\"Map of the {} for {}\">\n",
                Positions.WIDTH,
                positions.height(),
                layer.subject(),
                plan.scenario());
        report.network().links().stream()
                .collect(Collectors.groupingBy(
                        link -> Set.of(link.a(), link.b()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(parallel -> drawLinks(svg, parallel, layer));
        List<Box> taken = new ArrayList<>();
        List<String> nodes = report.network().nodes().stream()
                .map(Node::id)
                .sorted(Comparator.<String, Boolean>comparing(
                                node -> !plan.sites().contains(node))
                        .thenComparing(node -> -demand.getOrDefault(node, 0)))
                .toList();
        nodes.forEach(node -> taken.add(drawNode(svg, node, plan.sites().contains(node), capacities)));
        for (int index = 0; index < nodes.size(); index++) {
            String node = nodes.get(index);
            boolean site = plan.sites().contains(node);
            drawLabel(
                    svg,
                    site ? node + " (" + layer.atSite(node) + ")" : node,
                    site,
                    taken.get(index),
                    neighbours(node),
                    taken);
        }
        layer.drawOnTop(svg, positions);
        svg.add("</svg>\n");
    }

    /** Parallel links bow apart. */
    private void drawLinks(Markup svg, List<Link> parallel, Layer layer) {
        Positions.Point a = positions.of(parallel.get(0).a());
        Positions.Point b = positions.of(parallel.get(0).b());
        double length = Math.max(1, Math.hypot(b.x() - a.x(), b.y() - a.y()));
        for (int index = 0; index < parallel.size(); index++) {
            Link link = parallel.get(index);
            double bow =
                    (index - (parallel.size() - 1) / 2.0) * Math.min(MOST_BOW, 2 * MOST_BOW / parallel.size()) / length;
            String curve = new Markup()
                    .add(
                            "M{} {}Q{} {} {} {}",
                            a.x(),
                            a.y(),
                            (a.x() + b.x()) / 2 + bow * (a.y() - b.y()),
                            (a.y() + b.y()) / 2 + bow * (b.x() - a.x()),
                            b.x(),
                            b.y())
                    .toString();
            layer.drawLink(svg, link, curve);
        }
    }

    private Box drawNode(Markup svg, String node, boolean site, Capacities capacities) {
        Positions.Point at = positions.of(node);
        double radius =
                site ? 5 + 6 * size : size * (3 + 6 * Math.sqrt((double) demand.getOrDefault(node, 0) / mostDemand));
        svg.add("<g><title>{}: demand {}</title>", node, demand.getOrDefault(node, 0));
        if (site) {
            svg.add(
                    "<rect class=\"site\" x=\"{}\" y=\"{}\" width=\"{}\" height=\"{}\"/>",
                    at.x() - radius,
                    at.y() - radius,
                    2 * radius,
                    2 * radius);
        } else {
            svg.add("<circle class=\"node\" cx=\"{}\" cy=\"{}\" r=\"{}\"/>", at.x(), at.y(), radius);
        }
        if (capacities.isExposed(node)) {
            svg.add("<circle class=\"exposed\" cx=\"{}\" cy=\"{}\" r=\"{}\"/>", at.x(), at.y(), radius + 4);
        }
        svg.add("</g>\n");
        return new Box(at.x() - radius, at.y() - radius, at.x() + radius, at.y() + radius);
    }

    private List<Positions.Point> neighbours(String node) {
        return report.network().links().stream()
                .filter(link -> link.touches(node))
                .map(link -> positions.of(link.otherEnd(node)))
                .toList();
    }

    /** On the free side of its node that the fewest of its links cross. With none free, only a site's label is drawn. */
    private void drawLabel(
            Markup svg, String label, boolean site, Box node, List<Positions.Point> neighbours, List<Box> taken) {
        double width = LETTER_WIDTH * label.length();
        double centred = (node.left + node.right - width) / 2;
        double level = (node.top + node.bottom - LINE_HEIGHT) / 2;
        List<Box> sides = Stream.of(
                        new Positions.Point(node.right + 3, level),
                        new Positions.Point(node.left - 3 - width, level),
                        new Positions.Point(centred, node.top - 2 - LINE_HEIGHT),
                        new Positions.Point(centred, node.bottom + 2))
                .map(corner -> new Box(corner.x(), corner.y(), corner.x() + width, corner.y() + LINE_HEIGHT))
                .filter(side -> side.left >= 0 && side.right <= Positions.WIDTH)
                .sorted(Comparator.comparingLong(side -> neighbours.stream()
                        .filter(neighbour -> side.isCrossed(node, neighbour))
                        .count()))
                .toList();
        sides.stream()
                .filter(side -> taken.stream().noneMatch(side::meets))
                .findFirst()
                .or(() -> sides.stream().filter(side -> site).findFirst())
                .ifPresent(side -> {
                    taken.add(side);
                    svg.add(
                            "<text class=\"{}\" x=\"{}\" y=\"{}\" text-anchor=\"middle\">{}</text>\n",
                            site ? "strong" : "",
                            side.left + width / 2,
                            side.bottom - 2,
                            label);
                });
    }
}
