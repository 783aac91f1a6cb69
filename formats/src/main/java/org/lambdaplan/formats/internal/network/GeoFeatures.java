package org.lambdaplan.formats.internal.network;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lambdaplan.formats.internal.text.Cell;
import org.lambdaplan.formats.internal.text.Document;
import org.lambdaplan.formats.internal.text.Fields;
import org.lambdaplan.formats.internal.text.NameIndex;
import org.lambdaplan.formats.internal.text.Reading;
import org.lambdaplan.formats.internal.text.Tree;

/** GeoJSON, from a GIS or from lambdaplan's own export. Points are nodes, and lines are links. */
final class GeoFeatures {
    /** A feature, or one of the Open Fibre Data Standard's nodes and spans. */
    record Feature(Tree tree, Optional<Tree> properties, Shape shape) {
        Fields fields() {
            Fields fields = properties.map(Fields::of).orElseGet(() -> Fields.empty(tree.place()));
            tree.find("id").filter(Tree::isValue).ifPresent(id -> fields.put("id", id.cell()));
            if (isExported()) {
                fields.takeAll(PLAN_FIGURES);
            }
            return fields;
        }

        Optional<String> text(String property) {
            return properties.flatMap(found -> found.textAt(property));
        }

        boolean isExported() {
            return text("scenario").isPresent()
                    && text("kind").filter(kind -> kind.matches("node|link")).isPresent();
        }
    }

    private static final List<String> NAMES = List.of(
            "name",
            "label",
            "node name",
            "site name",
            "title",
            "node",
            "site",
            "pop",
            "city",
            "code",
            "id",
            "node id",
            "site id");

    private static final Pattern PLAN_FIGURES = Pattern.compile(
            "scenario|kind|demand|site|exposed|(?:working)?(?:servers|wavelengths)|wavelengthsfrom[ab]|buy"
                    + "|moment|(?:working|load)atmoment|sizedby|built|modules(?:bought|room)|fill");

    private final Reading reading;
    private final Topology topology;
    private final List<Feature> points = new ArrayList<>();
    private final List<Feature> lines = new ArrayList<>();

    private GeoFeatures(Reading reading, Topology topology) {
        this.reading = reading;
        this.topology = topology;
    }

    static void read(Reading reading, Document document, Topology topology) {
        Tree root = document.trees().get(0);
        List<Feature> features = document.trees().stream()
                .flatMap(tree -> tree.has("features") ? tree.get("features").items().stream() : Stream.of(tree))
                .map(tree -> new Feature(
                        tree,
                        tree.find("properties")
                                .filter(found -> !found.children().isEmpty()),
                        Shape.of(tree.find("geometry"))))
                .toList();
        root.textAt("name").ifPresent(topology::name);
        if (root.has("features")) {
            topology.leftovers.sections(root, "features", "crs", "bbox", "riskGroups");
        }
        if (features.stream().anyMatch(Ofds::isFeature)) {
            Ofds.readFeatures(reading, features, topology);
            return;
        }
        GeoFeatures map = new GeoFeatures(reading, topology);
        Optional<String> scenario =
                features.stream().filter(Feature::isExported).findFirst().flatMap(first -> first.text("scenario"));
        scenario.ifPresent(unused ->
                reading.warn("this is a plan's map: its network was read, but not its demand and capacities"));
        features.stream()
                .filter(feature ->
                        !feature.isExported() || feature.text("scenario").equals(scenario))
                .forEach(map::sort);
        if (map.lines.isEmpty() && scenario.isEmpty()) {
            throw reading.file()
                    .error(
                            "the map has no lines, so it has no links: put the points and the lines into one GeoJSON file");
        }
        Map<String, Optional<Span>> spans = map.add();
        NetworkJson.readGroups(reading, root.find("riskGroups").map(Tree::items).orElse(List.of()), spans, topology);
    }

    private void sort(Feature feature) {
        if (feature.shape.point().isPresent()) {
            points.add(feature);
        } else if (!feature.shape.lines().isEmpty() || Ends.of(feature.fields()).isPresent()) {
            lines.add(feature);
        } else if (feature.tree.find("geometry").isEmpty()
                && feature.fields().take(NAMES).isPresent()) {
            points.add(feature);
        } else {
            reading.warn(
                    "features that are neither one point nor a line were left out",
                    "line " + feature.tree.place().line());
        }
    }

    /** Returns the links that name their ends, by their ids. */
    private Map<String, Optional<Span>> add() {
        FibreMap map = new FibreMap(
                reading,
                topology,
                Stream.concat(points.stream(), lines.stream())
                        .map(Feature::shape)
                        .toList());
        List<Cell> keys = addPoints(map);
        Optional<PointNames> names = PointNames.usedBy(lines, points, keys, map);
        Map<String, Optional<Span>> spans = new LinkedHashMap<>();
        for (Feature feature : lines) {
            Fields fields = feature.fields();
            Optional<Ends> ends = Ends.of(fields);
            FibreMap.Line line = line(feature, feature.isExported() ? Direction.TWO_WAY : Direction.UNSTATED);
            if (ends.isEmpty() || (names.isEmpty() && !points.isEmpty())) {
                ends.ifPresent(
                        unused -> reading.warn(
                                "the ends that the lines name are no point's name or id, so lines run between the points that they touch"));
                map.addLine(line);
                continue;
            }
            Cell a = ends.get().takeA(fields);
            Cell b = ends.get().takeB(fields);
            if (names.isPresent()) {
                a = names.get().key(a);
                b = names.get().key(b);
                List<String> touched = map.touchedBy(feature.shape);
                if (touched.size() == 2 && !touched.containsAll(List.of(a.text(), b.text()))) {
                    reading.warn(
                            "lines that are drawn between other points than they name run between those named",
                            a.text() + " - " + b.text());
                }
            } else {
                map.addEnds(a, b, feature.shape);
            }
            spans.put(line.id(), map.addLink(line, a, b));
        }
        map.finish();
        return spans;
    }

    /** Returns their keys. */
    private List<Cell> addPoints(FibreMap map) {
        List<Fields> nodes = points.stream().map(Feature::fields).toList();
        List<String> labels = new ArrayList<>();
        for (Fields node : nodes) {
            labels.add(node.take(NAMES).map(Tree::text).orElseGet(() -> {
                reading.warn("points without a property 'name' are named by their position in the file");
                return "point " + (labels.size() + 1);
            }));
            node.take("id");
        }
        List<Cell> keys = new ArrayList<>();
        for (String key : NameIndex.madeUnique(labels)) {
            int index = keys.size();
            keys.add(Cell.typed(key, nodes.get(index).place()));
            map.addNode(
                    keys.get(index), labels.get(index), points.get(index).shape.point(), nodes.get(index));
        }
        return keys;
    }

    /** Its fields are those that neither name it nor its ends, nor are {@code used} already. */
    static FibreMap.Line line(Feature feature, Direction direction, String... used) {
        String id = feature.fields().take(Attributes.LINK_ID).map(Tree::text).orElse("");
        return new FibreMap.Line(id, feature.shape, direction, feature.tree.place(), () -> {
            Fields fields = feature.fields();
            fields.take(Attributes.LINK_ID);
            List.of(used).forEach(fields::take);
            Ends.of(fields).ifPresent(ends -> List.of(ends.a(), ends.b()).forEach(fields::take));
            return fields;
        });
    }
}
