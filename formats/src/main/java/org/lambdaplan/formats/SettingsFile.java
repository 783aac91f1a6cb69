package org.lambdaplan.formats;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lambdaplan.formats.internal.text.Decoder;
import org.lambdaplan.formats.internal.text.Json;
import org.lambdaplan.formats.internal.text.JsonTrees;
import org.lambdaplan.formats.internal.text.NumberStyle;
import org.lambdaplan.formats.internal.text.Reading;
import org.lambdaplan.formats.internal.text.Tree;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.settings.Engine;
import org.lambdaplan.model.settings.Location;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Pricing;
import org.lambdaplan.model.settings.Reclaim;
import org.lambdaplan.model.settings.Scenario;

/**
 * Plan settings as JSON: the options of {@code plan} in camel case. An unknown field is an error.
 *
 * @param extras the fields that the caller named as its own, unchecked
 */
public record SettingsFile(PlanSettings settings, ObjectNode extras) {
    private static final Map<String, BiConsumer<PlanSettings.Builder, Tree>> FIELDS = new LinkedHashMap<>();

    static {
        FIELDS.put("k", (to, value) -> to.k(NumberStyle.POINT.whole(value.cell(), "k")));
        FIELDS.put("sites", (to, value) -> to.sites(value.texts()));
        FIELDS.put("candidates", (to, value) -> to.candidates(value.texts()));
        FIELDS.put("fixedSites", (to, value) -> to.fixedSites(value.texts()));
        FIELDS.put("location", (to, value) -> to.location(choice(value, Location::parse)));
        FIELDS.put(
                "scenarios",
                (to, value) -> to.scenarios(value.items().stream()
                        .map(item -> choice(item, Scenario::parse))
                        .toList()));
        FIELDS.put("alpha", (to, value) -> to.alpha(value.number()));
        FIELDS.put("reclaim", (to, value) -> to.reclaim(choice(value, Reclaim::parse)));
        FIELDS.put("costPerKm", (to, value) -> to.costPerKm(value.number()));
        FIELDS.put("maxWorkingKm", (to, value) -> to.maxWorkingKm(value.number()));
        FIELDS.put("maxWorkingMs", (to, value) -> to.maxWorkingMs(value.number()));
        FIELDS.put("maxBackupKm", (to, value) -> to.maxBackupKm(value.number()));
        FIELDS.put("maxBackupMs", (to, value) -> to.maxBackupMs(value.number()));
        FIELDS.put("solver", (to, value) -> to.solver(choice(value, Engine::parse)));
        FIELDS.put("pricing", (to, value) -> to.pricing(choice(value, Pricing::parse)));
        FIELDS.put("seed", (to, value) -> to.seed(choice(value, SettingsFile::seed)));
        FIELDS.put("wavelengthGbps", (to, value) -> to.wavelengthGbps(value.number()));
        FIELDS.put("timeLimit", (to, value) -> to.timeLimit(value.number()));
        FIELDS.put("gap", (to, value) -> to.gap(value.number()));
    }

    public static SettingsFile read(Path file) {
        return read(file.toString(), Reading.load(file, Reading.MAX_BYTES), List.of());
    }

    /** A field that is left out or null has its default. Throws {@link BadInputException}. */
    public static SettingsFile read(String name, byte[] content, Collection<String> extraFields) {
        Reading reading = new Reading(name, ReadOptions.DEFAULT);
        String text = Decoder.decode(reading, content, List.of());
        Tree root = JsonTrees.parseOne(reading, text);
        PlanSettings.Builder builder = PlanSettings.builder();
        for (Tree field : root.fields()) {
            BiConsumer<PlanSettings.Builder, Tree> setter = FIELDS.get(field.name());
            if (setter == null && !extraFields.contains(field.name())) {
                List<String> known = Stream.concat(FIELDS.keySet().stream(), extraFields.stream())
                        .toList();
                throw field.place().error(Names.unknown("setting", field.name(), known));
            }
            if (setter != null && !field.isNull()) {
                setter.accept(builder, field);
            }
        }
        ObjectNode extras = Json.parseObject(reading, text);
        return new SettingsFile(reading.file().check(builder::build), extras.retain(extraFields));
    }

    /** Settings without a value are left out. */
    public static ObjectNode write(PlanSettings settings) {
        return Json.tree(settings);
    }

    private static <T> T choice(Tree value, Function<String, T> parse) {
        String text = value.text();
        return value.place().check(() -> parse.apply(text));
    }

    private static long seed(String text) {
        try {
            return Long.parseLong(text);
        } catch (NumberFormatException notWhole) {
            throw new BadInputException("seed is '" + text + "', which is not a whole number of 64 bits", notWhole);
        }
    }
}
