package org.lambdaplan.formats;

import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.exc.ValueInstantiationException;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.internal.text.Decoder;
import org.lambdaplan.formats.internal.text.Json;
import org.lambdaplan.formats.internal.text.Place;
import org.lambdaplan.formats.internal.text.Reading;
import org.lambdaplan.formats.internal.text.Texts;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.Node;
import org.lambdaplan.model.plan.CostAtK;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.PlanSet;
import org.lambdaplan.model.settings.Rules;
import org.lambdaplan.model.settings.Scenario;

/** Plan files. Every later release reads them, and fields that this one does not know are ignored. */
public final class PlanFile {
    private static final int VERSION = 1;
    private static final int MAX_BYTES = 256 << 20;

    private PlanFile() {}

    public static String write(PlanSet plans) {
        ObjectNode json = Json.object().put("version", VERSION);
        Optional.ofNullable(plans.siteChoice()).ifPresent(choice -> json.set("siteChoice", Json.tree(choice)));
        json.putArray("plans")
                .addAll(plans.plans().stream().map(PlanFile::toJson).toList());
        return Json.document(json);
    }

    /** Cost against the number of sites. */
    public static String writeCurve(List<CostAtK> curve) {
        return Json.document(Json.object().put("version", VERSION).setAll(Json.tree(Map.of("costAgainstK", curve))));
    }

    /** {@code lpValue} and {@code backup} are explicit nulls where absent. Other absent fields are left out. */
    public static ObjectNode toJson(Plan plan) {
        ObjectNode json = Json.tree(plan);
        json.putIfAbsent("lpValue", json.nullNode());
        json.path("routes").forEach(route -> ((ObjectNode) route).putIfAbsent("backup", json.nullNode()));
        return json;
    }

    public static PlanSet read(String name, byte[] content) {
        return read(name, content, null);
    }

    /**
     * Other tools write plans without {@code rules} or {@code buy}. Those get the default rules, and buy what {@code
     * network} does not have installed.
     */
    public static PlanSet read(Path file, @Nullable Network network) {
        return read(file.toString(), Reading.load(file, MAX_BYTES), network);
    }

    private static PlanSet read(String name, byte[] content, @Nullable Network network) {
        Reading reading = new Reading(name, ReadOptions.DEFAULT);
        ObjectNode json = Json.parseObject(reading, Decoder.decode(reading, content, List.of()));
        reading.file().requireVersion(json.path("version").asDouble(VERSION), VERSION);
        if (!json.path("plans").isArray() || json.path("plans").isEmpty()) {
            throw reading.file().error("this is not a plan file: it has no list of 'plans'");
        }
        Installed installed = new Installed(network);
        for (int index = 0; index < json.path("plans").size(); index++) {
            complete(
                    new Place(name + ", plans[" + index + "]", 0),
                    json.path("plans").get(index),
                    installed);
        }
        try {
            return Json.bind(json, PlanSet.class);
        } catch (JsonMappingException misfit) {
            throw new Place(name + ", " + path(misfit), 0).error(cause(misfit));
        }
    }

    private static void complete(Place place, JsonNode json, Installed installed) {
        ObjectNode plan =
                require(place, json, "scenario sites cost wavelengths servers lowerBound gap links siteServers routes");
        place.check(() -> Scenario.parse(plan.path("scenario").asText()));
        plan.putIfAbsent("rules", Json.tree(Rules.DEFAULT));
        plan.putIfAbsent("solver", plan.textNode("unknown"));
        plan.putIfAbsent("exposed", plan.arrayNode());
        plan.putIfAbsent("remedies", plan.arrayNode());
        require(place, plan.path("rules"), "alpha reclaim");
        for (JsonNode fibre : plan.path("links")) {
            int there = installed.wavelengths(
                    fibre.path("link").asText(), fibre.path("from").asText());
            completePurchase(require(place, fibre, "link from to working total"), there);
        }
        for (JsonNode site : plan.path("siteServers")) {
            completePurchase(
                    require(place, site, "site working total"),
                    installed.servers(site.path("site").asText()));
        }
        for (JsonNode route : plan.path("routes")) {
            require(place, require(place, route, "source count working").path("working"), "links site");
            if (route.hasNonNull("backup")) {
                require(place, route.path("backup"), "links site");
            }
        }
        plan.path("exposed").forEach(exposure -> require(place, exposure, "source units failure"));
    }

    private static void completePurchase(ObjectNode capacity, int installed) {
        capacity.putIfAbsent(
                "buy", capacity.numberNode(Math.max(0, capacity.path("total").asInt() - installed)));
    }

    private static ObjectNode require(Place place, JsonNode json, String fields) {
        for (String field : fields.split(" ", -1)) {
            if (!json.hasNonNull(field)) {
                throw place.error("'" + field + "' is missing in " + Texts.quoted(json.toString()));
            }
        }
        return (ObjectNode) json;
    }

    private static String path(JsonMappingException misfit) {
        return misfit.getPath().stream()
                .map(step -> step.getFieldName() == null ? "[" + step.getIndex() + "]" : "." + step.getFieldName())
                .collect(Collectors.joining())
                .replaceFirst("^\\.", "");
    }

    private static String cause(JsonMappingException misfit) {
        if (misfit.getCause() instanceof BadInputException refusal) {
            return String.valueOf(refusal.getMessage());
        }
        return misfit instanceof ValueInstantiationException
                ? "a list or one of its items is null"
                : "the value is of the wrong kind, or a count is not a whole number";
    }

    private record Installed(Map<String, Link> links, Map<String, Node> nodes) {
        Installed(@Nullable Network network) {
            this(network == null ? Map.of() : network.linksById(), network == null ? Map.of() : network.nodesById());
        }

        int wavelengths(String link, String from) {
            return Optional.ofNullable(links.get(link))
                    .map(found -> found.installedFrom(from))
                    .orElse(0);
        }

        int servers(String site) {
            return Optional.ofNullable(nodes.get(site))
                    .map(Node::installedServers)
                    .orElse(0);
        }
    }
}
