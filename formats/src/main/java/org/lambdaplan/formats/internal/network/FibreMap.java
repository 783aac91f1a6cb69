package org.lambdaplan.formats.internal.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lambdaplan.formats.internal.text.Cell;
import org.lambdaplan.formats.internal.text.Fields;
import org.lambdaplan.formats.internal.text.Place;
import org.lambdaplan.formats.internal.text.Reading;
import org.lambdaplan.formats.internal.text.Texts;
import org.lambdaplan.model.Limits;
import org.lambdaplan.model.Numbers;

/** Makes links of a map's lines. A line runs between the nodes that it names, or else between those that it touches. */
final class FibreMap {
    /** Each link that a line becomes needs {@code fields} of its own. */
    record Line(String id, Shape shape, Direction direction, Place place, Supplier<Fields> fields) {}

    private record Site(Cell key, String label, Spot spot) {}

    private static final double NEAR_KM = 0.05;
    private static final double FARTHEST_KM = 1;
    private static final double FARTHEST_SHARE = 0.05;

    private final Reading reading;
    private final Topology topology;
    private final boolean projected;
    private final List<Site> points = new ArrayList<>();
    private final SpotIndex<Site> sites;
    private final SpotIndex<Spot> lineEnds;
    private final List<Line> unnamed = new ArrayList<>();

    FibreMap(Reading reading, Topology topology, List<Shape> shapes) {
        this.reading = reading;
        this.topology = topology;
        projected = !shapes.stream().allMatch(Shape::fitsGlobe);
        sites = new SpotIndex<>(projected);
        lineEnds = new SpotIndex<>(projected);
    }

    void addNode(Cell key, String label, Optional<Spot> spot, Fields fields) {
        spot.ifPresent(found -> {
            found.putInto(fields);
            points.add(new Site(key, label, found));
            sites.add(found, points.get(points.size() - 1));
        });
        topology.addNode(key, label, fields);
    }

    /** A map of lines alone has its nodes where the lines that name them end. */
    void addEnds(Cell a, Cell b, Shape shape) {
        List<Spot> drawn = shape.ends();
        addEnd(a, drawn.stream().findFirst());
        addEnd(b, drawn.stream().reduce((first, last) -> last));
    }

    private void addEnd(Cell name, Optional<Spot> spot) {
        Fields fields = Fields.empty(name.place());
        spot.ifPresent(found -> found.putInto(fields));
        topology.addNodeIfNew(name, fields);
        spot.filter(found -> sites.at(found).isEmpty())
                .ifPresent(found -> sites.add(found, new Site(name, name.text(), found)));
    }

    /** The keys of the nodes that a line starts or ends on. */
    List<String> touchedBy(Shape shape) {
        List<Spot> ends = shape.ends();
        return ends.isEmpty()
                ? List.of()
                : Stream.of(ends.get(0), ends.get(ends.size() - 1))
                        .flatMap(end -> sites.at(end).stream())
                        .map(site -> site.key.text())
                        .toList();
    }

    Optional<Span> addLink(Line line, Cell a, Cell b) {
        Optional<Span> link = topology.addLink(line.id, a, b, line.direction, line.fields.get());
        if (!line.shape.lines().isEmpty()) {
            link.ifPresent(span -> draw(span, km(line.shape.lines())));
        }
        return link;
    }

    /** For a line that does not name its ends. It becomes links in {@link #finish}. */
    void addLine(Line line) {
        if (line.shape.lines().isEmpty()) {
            throw line.place.error("this link names no two ends, and has no route that would show them");
        }
        if (unnamed.size() == 2 * Limits.LINKS) {
            throw line.place.error("the network has more than the limit of " + Limits.LINKS + " links");
        }
        unnamed.add(line);
    }

    void finish() {
        for (Line line : unnamed) {
            for (List<Spot> route : line.shape.routes(projected)) {
                countEnd(route.get(0));
                countEnd(route.get(route.size() - 1));
            }
        }
        List<List<List<Spot>>> cut = unnamed.stream().map(this::pieces).toList();
        for (int index = 0; index < unnamed.size(); index++) {
            addPieces(unnamed.get(index), cut.get(index));
        }
    }

    /** Two show that lines meet there. */
    private void countEnd(Spot end) {
        if (lineEnds.at(end).size() < 2) {
            lineEnds.add(end, end);
        }
    }

    /** Cuts a line wherever one of its positions is a node, or the end of another line. Lines that only cross stay apart. */
    private List<List<Spot>> pieces(Line line) {
        List<List<Spot>> pieces = new ArrayList<>();
        for (List<Spot> route : line.shape.routes(projected)) {
            int start = 0;
            Spot end = route.get(route.size() - 1);
            for (int index = 1; index < route.size() - 1; index++) {
                Spot spot = route.get(index);
                if (!(sites.at(spot).isEmpty() && lineEnds.at(spot).isEmpty())
                        && spot.kmTo(route.get(start), projected) > 2 * Shape.TOUCHING_KM
                        && spot.kmTo(end, projected) > 2 * Shape.TOUCHING_KM) {
                    pieces.add(route.subList(start, index + 1));
                    countEnd(spot);
                    start = index;
                    reading.warn(
                            "lines were cut where they pass a node or the end of another line",
                            "line " + line.place.line());
                }
            }
            pieces.add(route.subList(start, route.size()));
        }
        return pieces;
    }

    private void addPieces(Line line, List<List<Spot>> pieces) {
        double whole = km(pieces);
        for (int index = 0; index < pieces.size(); index++) {
            List<Spot> piece = pieces.get(index);
            double km = Shape.km(piece, projected);
            Cell a = nodeAt(piece.get(0), km, line.place);
            Cell b = nodeAt(piece.get(piece.size() - 1), km, line.place);
            String id = line.id.isEmpty() || pieces.size() == 1 ? line.id : line.id + "/" + (index + 1);
            topology.addLink(id, a, b, line.direction, line.fields.get()).ifPresent(span -> {
                draw(span, km);
                if (whole > km) {
                    span.shorten(km / whole);
                }
            });
        }
    }

    private Cell nodeAt(Spot end, double lineKm, Place place) {
        List<Site> nearest = sites.at(end);
        if (nearest.isEmpty()) {
            nearest = points.stream()
                    .filter(site -> projected || Math.abs(site.spot.y() - end.y()) < 0.1)
                    .sorted(Comparator.comparingDouble(site -> site.spot.kmTo(end, projected)))
                    .limit(2)
                    .toList();
        }
        double gap = nearest.isEmpty()
                ? Double.POSITIVE_INFINITY
                : nearest.get(0).spot.kmTo(end, projected);
        if (gap > Math.max(NEAR_KM, Math.min(FARTHEST_KM, FARTHEST_SHARE * lineKm))) {
            return junction(end, place);
        }
        if (nearest.size() > 1 && nearest.get(1).spot.kmTo(end, projected) <= 2 * gap + Shape.TOUCHING_KM) {
            throw place.error("this line could end at " + Texts.quoted(nearest.get(0).label) + " or at "
                    + Texts.quoted(nearest.get(1).label) + ": name its ends in the properties 'from' and 'to'");
        }
        if (gap > Shape.TOUCHING_KM) {
            reading.warn("lines that stop just short of a point were joined to it", nearest.get(0).label);
        }
        return nearest.get(0).key;
    }

    /** On a map with points, only a place where lines meet is believed to be one too. */
    private Cell junction(Spot end, Place place) {
        if (!points.isEmpty() && lineEnds.at(end).size() < 2) {
            Site nearest = points.stream()
                    .min(Comparator.comparingDouble(site -> site.spot.kmTo(end, projected)))
                    .orElseThrow();
            throw place.error("this line ends at " + end
                    + ", where there is no point and no other line. The nearest point, "
                    + Texts.quoted(nearest.label) + ", is " + Numbers.plain(rounded(nearest.spot.kmTo(end, projected)))
                    + " km away: draw the line to a point, or name its ends in the properties 'from' and 'to'");
        }
        Cell key = Cell.typed("at " + end, place);
        addEnd(key, Optional.of(end));
        reading.warn(
                "lines end where the map has no point, so those places are named by their coordinates", key.text());
        if (!points.isEmpty()) {
            topology.passThrough(key);
        }
        return key;
    }

    /** A projection stretches lengths, some by half and more. */
    private void draw(Span span, double km) {
        span.drawnKm = projected ? null : rounded(km);
        if (!projected && span.length == null) {
            reading.warn("lines that state no length are as long as they are drawn");
        }
    }

    private double km(List<List<Spot>> lines) {
        return lines.stream().mapToDouble(line -> Shape.km(line, projected)).sum();
    }

    private static double rounded(double km) {
        return Math.round(km * 1000) / 1000.0;
    }
}
