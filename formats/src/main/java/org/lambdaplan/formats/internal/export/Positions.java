package org.lambdaplan.formats.internal.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.Node;

/** Where to draw each node: by geography, else by the file's plane coordinates, else by a spring layout. */
final class Positions {
    record Point(double x, double y) {}

    static final double WIDTH = 1000;
    private static final double MOST_HEIGHT = 760;
    private static final double MARGIN = 70;
    private static final int ROUNDS = 200;

    private final Map<String, Point> points = new LinkedHashMap<>();
    private final double height;

    /** How wide the whole earth is drawn; endless without geography. */
    private final double earth;

    Positions(Network network) {
        Map<String, Point> given = geographic(network);
        double narrowing = Math.cos(Math.toRadians(
                given.values().stream().mapToDouble(Point::y).average().orElse(0)));
        double degrees = given.isEmpty() ? Double.POSITIVE_INFINITY : 360;
        given.replaceAll((node, at) -> new Point(narrowing * at.x, at.y));
        if (given.isEmpty()) {
            for (Node node : network.nodes()) {
                if (node.x() != null && node.y() != null) {
                    given.put(node.id(), new Point(node.x(), -node.y()));
                }
            }
        }
        Map<String, Point> all = given.size() == network.nodes().size() ? given : sprung(network, given);
        DoubleSummaryStatistics xs = all.values().stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics ys = all.values().stream().mapToDouble(Point::y).summaryStatistics();
        double scale = Math.min((WIDTH - 2 * MARGIN) / extent(xs), (MOST_HEIGHT - MARGIN) / extent(ys));
        earth = scale * narrowing * degrees;
        height = MARGIN + scale * (ys.getMax() - ys.getMin());
        all.forEach((node, at) -> points.put(
                node,
                new Point(
                        WIDTH / 2 + scale * (at.x - (xs.getMin() + xs.getMax()) / 2),
                        MARGIN / 2 + scale * (at.y - ys.getMin()))));
    }

    Point of(String node) {
        return Objects.requireNonNull(points.get(node));
    }

    /** The point, or its copy beyond the seam where that is nearer to {@code other}. */
    Point nearest(Point point, Point other) {
        double apart = other.x - point.x;
        return Math.abs(apart) > earth / 2 ? new Point(point.x + Math.copySign(earth, apart), point.y) : point;
    }

    double height() {
        return height;
    }

    private static double extent(DoubleSummaryStatistics values) {
        return Math.max(1e-9, values.getMax() - values.getMin());
    }

    /** In degrees, with the seam in the widest gap between two longitudes, so that a network round the Pacific is in one piece. */
    private static Map<String, Point> geographic(Network network) {
        Map<String, Point> points = new LinkedHashMap<>();
        for (Node node : network.nodes()) {
            if (node.lon() != null && node.lat() != null) {
                points.put(node.id(), new Point(Math.IEEEremainder(node.lon(), 360), -node.lat()));
            }
        }
        double[] longitudes =
                points.values().stream().mapToDouble(Point::x).sorted().toArray();
        int last = longitudes.length - 1;
        IntStream.rangeClosed(0, last)
                .boxed()
                .max(Comparator.comparingDouble(
                        index -> longitudes[index] - (index == 0 ? longitudes[last] - 360 : longitudes[index - 1])))
                .ifPresent(west ->
                        points.replaceAll((node, at) -> at.x < longitudes[west] ? new Point(at.x + 360, at.y) : at));
        return points;
    }

    /** Fruchterman and Reingold's layout for the nodes without a position. The others stay where they are. */
    private static Map<String, Point> sprung(Network network, Map<String, Point> given) {
        List<String> ids = network.nodes().stream().map(Node::id).toList();
        Map<String, Integer> index =
                IntStream.range(0, ids.size()).boxed().collect(Collectors.toMap(ids::get, position -> position));
        DoubleSummaryStatistics xs =
                given.values().stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics ys =
                given.values().stream().mapToDouble(Point::y).summaryStatistics();
        double size = given.size() < 2 ? 1 : Math.max(extent(xs), extent(ys));
        double spacing = size / Math.sqrt(ids.size()) / (given.size() < 2 ? 1 : 4);
        Random random = new Random(1);
        Point[] at = ids.stream()
                .map(id -> given.getOrDefault(
                        id,
                        new Point(
                                xs.getAverage() + size * (random.nextDouble() - 0.5),
                                ys.getAverage() + size * (random.nextDouble() - 0.5))))
                .toArray(Point[]::new);
        List<List<Integer>> neighbours =
                ids.stream().<List<Integer>>map(id -> new ArrayList<>()).toList();
        for (Link link : network.links()) {
            int a = index.getOrDefault(link.a(), 0);
            int b = index.getOrDefault(link.b(), 0);
            neighbours.get(a).add(b);
            neighbours.get(b).add(a);
        }
        Point centre = new Point(xs.getAverage(), ys.getAverage());
        for (int round = ROUNDS; round > 0; round--) {
            for (int node = 0; node < at.length; node++) {
                if (!given.containsKey(ids.get(node))) {
                    at[node] = moved(at[node], at, neighbours.get(node), centre, spacing, 0.2 * size * round / ROUNDS);
                }
            }
        }
        Map<String, Point> points = new LinkedHashMap<>();
        ids.forEach(id -> points.put(id, at[points.size()]));
        return points;
    }

    /** A weak pull to the centre keeps separate parts of the network in the picture. */
    private static Point moved(
            Point from, Point[] all, List<Integer> neighbours, Point centre, double spacing, double longestStep) {
        double x = 0.5 * (centre.x - from.x);
        double y = 0.5 * (centre.y - from.y);
        for (Point other : all) {
            double dx = from.x - other.x;
            double dy = from.y - other.y;
            double push = spacing * spacing / Math.max(dx * dx + dy * dy, 1e-18);
            x += push * dx;
            y += push * dy;
        }
        for (int neighbour : neighbours) {
            double dx = all[neighbour].x - from.x;
            double dy = all[neighbour].y - from.y;
            x += Math.hypot(dx, dy) / spacing * dx;
            y += Math.hypot(dx, dy) / spacing * dy;
        }
        double shortening = Math.min(1, longestStep / Math.max(Math.hypot(x, y), 1e-18));
        return new Point(from.x + shortening * x, from.y + shortening * y);
    }
}
