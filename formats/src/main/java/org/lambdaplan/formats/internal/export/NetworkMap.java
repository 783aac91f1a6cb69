package org.lambdaplan.formats.internal.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.Node;

/** Draws a network as SVG, with a layer on its links and sites. */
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

    /** Of the marks, from 1 in a small network down. */
    final double size;

    private final Network network;
    private final Positions positions;
    private final Map<String, Integer> demand;
    private final int mostDemand;

    /** Nodes grow with their {@code demand}. */
    NetworkMap(Network network, Map<String, Integer> demand) {
        this.network = network;
        this.demand = demand;
        positions = new Positions(network);
        size = Math.max(0.35, Math.min(1, Math.sqrt(40.0 / network.nodes().size())));
        mostDemand = demand.values().stream().max(Comparator.naturalOrder()).orElse(1);
    }

    void draw(Markup svg, String name, List<String> sites, Predicate<String> exposed, Layer layer) {
        svg.add(
                "<svg viewBox=\"0 0 {} {}\" role=\"img\" aria-label=\"Map of the {} for {}\">\n",
                Positions.WIDTH,
                positions.height(),
                layer.subject(),
                name);
        network.links().stream()
                .collect(Collectors.groupingBy(
                        link -> Set.of(link.a(), link.b()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(parallel -> drawLinks(svg, parallel, layer));
        List<Box> taken = new ArrayList<>();
        List<String> nodes = network.nodes().stream()
                .map(Node::id)
                .sorted(Comparator.<String, Boolean>comparing(node -> !sites.contains(node))
                        .thenComparing(node -> -demand.getOrDefault(node, 0)))
                .toList();
        nodes.forEach(node -> taken.add(drawNode(svg, node, sites.contains(node), exposed.test(node))));
        for (int index = 0; index < nodes.size(); index++) {
            String node = nodes.get(index);
            boolean site = sites.contains(node);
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

    /** Parallel links bow apart. One over a world map's seam leaves at one edge, and comes back at the other. */
    private void drawLinks(Markup svg, List<Link> parallel, Layer layer) {
        Positions.Point a = positions.of(parallel.get(0).a());
        Positions.Point b = positions.of(parallel.get(0).b());
        Positions.Point nearB = positions.nearest(b, a);
        for (int index = 0; index < parallel.size(); index++) {
            double bow = (index - (parallel.size() - 1) / 2.0) * Math.min(MOST_BOW, 2 * MOST_BOW / parallel.size());
            layer.drawLink(
                    svg,
                    parallel.get(index),
                    curve(a, nearB, bow) + (nearB.equals(b) ? "" : curve(positions.nearest(a, b), b, bow)));
        }
    }

    private static String curve(Positions.Point a, Positions.Point b, double bow) {
        double share = bow / Math.max(1, Math.hypot(b.x() - a.x(), b.y() - a.y()));
        return new Markup()
                .add(
                        "M{} {}Q{} {} {} {}",
                        a.x(),
                        a.y(),
                        (a.x() + b.x()) / 2 + share * (a.y() - b.y()),
                        (a.y() + b.y()) / 2 + share * (b.x() - a.x()),
                        b.x(),
                        b.y())
                .toString();
    }

    private Box drawNode(Markup svg, String node, boolean site, boolean exposed) {
        Positions.Point at = positions.of(node);
        double radius =
                site ? 5 + 6 * size : size * (3 + 6 * Math.sqrt((double) demand.getOrDefault(node, 0) / mostDemand));
        svg.add("<g><title>{}{}</title>", node, demand.isEmpty() ? "" : ": demand " + demand.getOrDefault(node, 0));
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
        if (exposed) {
            svg.add("<circle class=\"exposed\" cx=\"{}\" cy=\"{}\" r=\"{}\"/>", at.x(), at.y(), radius + 4);
        }
        svg.add("</g>\n");
        return new Box(at.x() - radius, at.y() - radius, at.x() + radius, at.y() + radius);
    }

    private List<Positions.Point> neighbours(String node) {
        return network.links().stream()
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
