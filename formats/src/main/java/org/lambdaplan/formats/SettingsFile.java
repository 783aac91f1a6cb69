package org.lambdaplan.formats;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.lambdaplan.formats.internal.text.Decoder;
import org.lambdaplan.formats.internal.text.Json;
import org.lambdaplan.formats.internal.text.JsonTrees;
import org.lambdaplan.formats.internal.text.Reading;
import org.lambdaplan.formats.internal.text.TreeInput;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.SettingValues;

/**
 * Plan settings as JSON: the options of {@code plan} in camel case. A field that is left out or null has its default, and
 * an unknown field is an error.
 *
 * @param settings the checked settings
 * @param extras the fields that the caller named as its own, unchecked
 */
public record SettingsFile(PlanSettings settings, ObjectNode extras) {
    /**
     * Reads a file.
     *
     * @param file the settings
     * @return the settings, with no extras
     * @throws BadInputException if the file cannot be read, or a setting is unknown or out of range
     */
    public static SettingsFile read(Path file) {
        return read(file, List.of());
    }

    /**
     * Reads a file, and keeps some of its fields as they are written.
     *
     * @param file the settings
     * @param extraFields the names of fields that the caller reads. One that is a setting is read as that too
     * @return the settings, and those of the caller's fields that are there
     * @throws BadInputException if the file cannot be read, or a setting is unknown or out of range
     */
    public static SettingsFile read(Path file, Collection<String> extraFields) {
        return read(file.toString(), Reading.load(file, Reading.MAX_BYTES), extraFields);
    }

    /**
     * Reads settings that stand among other fields.
     *
     * @param name what messages call the content
     * @param content one JSON object
     * @param extraFields the names of fields that the caller reads
     * @return the settings, and those of the caller's fields that are there
     * @throws BadInputException if the content is no JSON object, or a setting is unknown or out of range
     */
    public static SettingsFile read(String name, byte[] content, Collection<String> extraFields) {
        Reading reading = Reading.withoutOptions(name);
        String text = Decoder.decode(reading, content, List.of());
        SettingValues values = PlanSettings.TABLE.read(new TreeInput(JsonTrees.parseOne(reading, text)), extraFields);
        ObjectNode extras = Json.parseObject(reading, text);
        return new SettingsFile(reading.file().check(() -> PlanSettings.of(values)), extras.retain(extraFields));
    }

    /**
     * Writes what {@link #read} reads.
     *
     * @param settings any settings
     * @return their JSON, without those that have no value, and without {@link PlanSettings#others} at their defaults
     */
    public static ObjectNode write(PlanSettings settings) {
        return Json.tree(settings);
    }
}
