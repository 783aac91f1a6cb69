package org.lambdaplan.formats.internal.export;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.Report;
import org.lambdaplan.formats.internal.text.Json;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Node;
import org.lambdaplan.model.network.SampleDemand;
import org.lambdaplan.model.plan.FibreCapacity;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.SiteCapacity;
import org.lambdaplan.model.replay.Resource;

/** Each plan's nodes as points and links as lines (RFC 7946). What has no longitude and latitude has no geometry. */
public final class GeoJson {
    private GeoJson() {}

    public static String write(Report report) {
        ObjectNode collection = Json.object().put("type", "FeatureCollection").put("name", report.title());
        SampleDemand sample = report.sample();
        if (sample != null) {
            collection.put("description", sample.label());
        }
        ArrayNode features = collection.putArray("features");
        Map<String, Node> nodes = report.network().nodesById();
        Map<String, Double> lengths = report.network().kmByLink();
        Map<String, Integer> demand = report.shownDemand().bySource();
        for (Plan plan : report.plans().plans()) {
            Capacities capacities = new Capacities(plan);
            FeatureFigures figures = new FeatureFigures(report, plan, capacities);
            for (Node node : nodes.values()) {
                SiteCapacity servers = capacities.at(node.id());
                ObjectNode properties = feature(features, plan, "node", node, point(node))
                        .put("demand", demand.getOrDefault(node.id(), 0))
                        .put("site", plan.sites().contains(node.id()))
                        .put("exposed", capacities.isExposed(node.id()))
                        .put("workingServers", servers.working())
                        .put("servers", servers.total())
                        .put("buy", servers.buy());
                figures.addTo(properties, List.of(Resource.site(node.id())));
            }
            for (Link link : report.network().links()) {
                FibreCapacity forth = capacities.from(link, link.a());
                FibreCapacity back = capacities.from(link, link.b());
                ObjectNode properties = feature(
                                features,
                                plan,
                                "link",
                                link,
                                line(
                                        Objects.requireNonNull(nodes.get(link.a())),
                                        Objects.requireNonNull(nodes.get(link.b()))))
                        .put("km", lengths.get(link.id()))
                        .put("workingWavelengths", forth.working() + back.working())
                        .put("wavelengths", forth.total() + back.total())
                        .put("wavelengthsFromA", forth.total())
                        .put("wavelengthsFromB", back.total())
                        .put("buy", forth.buy() + back.buy());
                figures.addTo(properties, Capacities.fibres(link));
            }
        }
        if (!report.network().riskGroups().isEmpty()) {
            report.network().riskGroups().stream().map(Json::tree).forEach(collection.putArray("riskGroups")::add);
        }
        return Json.document(collection);
    }

    /** Returns its properties, which start with those of network JSON, so that the map reads back as the network. */
    private static ObjectNode feature(
            ArrayNode features, Plan plan, String kind, Record subject, @Nullable ObjectNode geometry) {
        ObjectNode feature = features.addObject().put("type", "Feature");
        feature.set("geometry", geometry);
        ObjectNode properties = feature.putObject("properties");
        SampleDemand sample = plan.sample();
        if (sample != null) {
            properties.put("sample", sample.label());
        }
        return properties
                .put("scenario", plan.scenario().toString())
                .put("kind", kind)
                .<ObjectNode>setAll(Json.tree(subject).remove(List.of("lon", "lat")));
    }

    private static @Nullable ObjectNode point(Node node) {
        if (node.lon() == null || node.lat() == null) {
            return null;
        }
        return geometry("Point", List.of(wrapped(node.lon()), node.lat()));
    }

    /** A link over the date line is cut there, or maps would draw it round the world. */
    private static @Nullable ObjectNode line(Node a, Node b) {
        if (a.lon() == null || a.lat() == null || b.lon() == null || b.lat() == null) {
            return null;
        }
        double from = wrapped(a.lon());
        double to = wrapped(b.lon());
        List<Double> start = List.of(from, a.lat());
        List<Double> end = List.of(to, b.lat());
        if (Math.abs(to - from) <= 180 || Math.abs(to - from) == 360) {
            return geometry("LineString", List.of(start, end));
        }
        double edge = Math.copySign(180, from);
        double lat = a.lat() + (b.lat() - a.lat()) * (edge - from) / wrapped(to - from);
        return geometry(
                "MultiLineString", List.of(List.of(start, List.of(edge, lat)), List.of(List.of(-edge, lat), end)));
    }

    private static ObjectNode geometry(String type, List<?> coordinates) {
        return Json.object().put("type", type).setAll(Json.tree(Map.of("coordinates", coordinates)));
    }

    private static double wrapped(double longitude) {
        return Math.IEEEremainder(longitude, 360);
    }
}
