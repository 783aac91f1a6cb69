package org.lambdaplan.ingest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.SettingsFile;
import org.lambdaplan.messaging.NetworkSettings;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Names;

/** Reads the flat settings that users write: the options of {@code plan}, and those for planning over time. */
final class SettingsReader {
    private static final List<String> OVER_TIME = List.of(
            "planFor",
            "windowHours",
            "percentile",
            "headroom",
            "moveThreshold",
            "stableRoutes",
            "baselineInstalled",
            "costAgainstK");

    private final ObjectNode fields;

    private SettingsReader(ObjectNode fields) {
        this.fields = fields;
    }

    /** What is left out, or null, takes its default. */
    static NetworkSettings read(byte[] json) {
        SettingsFile file = SettingsFile.read("settings", json, OVER_TIME);
        SettingsReader reader = new SettingsReader(file.extras());
        NetworkSettings usual = NetworkSettings.DEFAULT;
        return new NetworkSettings(
                file.settings(),
                reader.field("planFor", JsonNode::isTextual, "latest, peak or percentile")
                        .map(text -> Names.choose("planFor", text.asText(), NetworkSettings.PlanFor.values()))
                        .orElse(usual.planFor()),
                reader.number("windowHours", usual.windowHours()),
                reader.number("percentile", usual.percentile()),
                reader.number("headroom", usual.headroom()),
                reader.number("moveThreshold", usual.moveThreshold()),
                reader.flag("stableRoutes", usual.stableRoutes()),
                reader.flag("baselineInstalled", usual.baselineInstalled()),
                reader.range("costAgainstK"));
    }

    private double number(String name, double otherwise) {
        return field(name, JsonNode::isNumber, "a number")
                .map(JsonNode::asDouble)
                .orElse(otherwise);
    }

    private boolean flag(String name, boolean otherwise) {
        return field(name, JsonNode::isBoolean, "true or false")
                .map(JsonNode::asBoolean)
                .orElse(otherwise);
    }

    private NetworkSettings.@Nullable KRange range(String name) {
        Predicate<JsonNode> isRange = value -> value.size() == 2
                && value.path("from").isInt()
                && value.path("to").isInt();
        return field(name, isRange, "a range such as {\"from\": 2, \"to\": 6}")
                .map(value -> new NetworkSettings.KRange(
                        value.path("from").asInt(), value.path("to").asInt()))
                .orElse(null);
    }

    private Optional<JsonNode> field(String name, Predicate<JsonNode> fits, String expected) {
        if (!fields.hasNonNull(name)) {
            return Optional.empty();
        }
        if (!fits.test(fields.get(name))) {
            throw new BadInputException("settings: " + name + " must be " + expected);
        }
        return Optional.of(fields.get(name));
    }
}
