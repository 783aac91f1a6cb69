package org.lambdaplan.formats.internal.text;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.POJONode;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lambdaplan.model.plan.Path;
import org.lambdaplan.model.plan.Route;
import org.lambdaplan.model.plan.Routing;

/**
 * A plan file as a tree. Hundreds of routings would not fit in memory as one, so each becomes its record as soon as it is read,
 * and routings share the paths that they have in common.
 */
public final class PlanTrees {
    private final JsonParser parser;
    private final int currentVersion;
    private final Map<Path, Path> paths = new HashMap<>();
    private boolean needsNoMigration;

    private PlanTrees(JsonParser parser, int currentVersion) {
        this.parser = parser;
        this.currentVersion = currentVersion;
    }

    public static ObjectNode parse(Reading reading, byte[] content, int currentVersion) {
        // Only a program writes a file this large, and so it is Unicode.
        try (JsonParser parser = content.length > Reading.MAX_BYTES
                ? Json.parser(content)
                : Json.parser(Decoder.decode(reading, content, List.of()))) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw reading.file().error("this must be a JSON object, like {...}");
            }
            ObjectNode root = new PlanTrees(parser, currentVersion).object(true);
            if (parser.nextToken() != null) {
                throw reading.line(parser.currentTokenLocation().getLineNr())
                        .error("not valid JSON: more follows the end of its object");
            }
            return root;
        } catch (JsonProcessingException malformed) {
            throw Json.refusal(reading, malformed);
        } catch (IOException notText) {
            throw Reading.unreadable(reading.file(), notText);
        }
    }

    private ObjectNode object(boolean isRoot) throws IOException {
        ObjectNode object = Json.object();
        while (parser.nextValue() != JsonToken.END_OBJECT) {
            String name = parser.currentName();
            if (parser.isExpectedStartArrayToken() && name.equals(isRoot ? "plans" : "routings")) {
                ArrayNode list = object.putArray(name);
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    list.add(
                            isRoot && parser.isExpectedStartObjectToken()
                                    ? object(false)
                                    : compact(Json.nextTree(parser)));
                }
            } else {
                object.set(name, Json.nextTree(parser));
                needsNoMigration |= isRoot && object.path("version").asInt() == currentVersion;
            }
        }
        return object;
    }

    private JsonNode compact(JsonNode json) {
        if (!needsNoMigration || !json.isObject()) {
            return json;
        }
        try {
            Routing routing = Json.bind(json, Routing.class);
            return new POJONode(new Routing(
                    routing.snapshots(),
                    routing.routes().stream().map(this::shared).toList()));
        } catch (JsonMappingException misfit) {
            // Binding the whole file meets it again, and can say where it is.
            return json;
        }
    }

    private Route shared(Route route) {
        Path backup = route.backup();
        return new Route(
                route.connection(), route.count(), shared(route.working()), backup == null ? null : shared(backup));
    }

    private Path shared(Path path) {
        return paths.computeIfAbsent(path, unused -> path);
    }
}
