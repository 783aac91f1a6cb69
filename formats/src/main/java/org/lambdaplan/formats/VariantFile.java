package org.lambdaplan.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lambdaplan.formats.internal.text.Decoder;
import org.lambdaplan.formats.internal.text.Json;
import org.lambdaplan.formats.internal.text.JsonTrees;
import org.lambdaplan.formats.internal.text.Reading;
import org.lambdaplan.formats.internal.text.Texts;
import org.lambdaplan.formats.internal.text.Tree;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.SettingTable;
import org.lambdaplan.model.variant.Change;
import org.lambdaplan.model.variant.ChangeKind;
import org.lambdaplan.model.variant.Variant;

/**
 * A variant as JSON: {@code version}, {@code name} and {@code changes}. Of the fields that a server adds beside those, {@code title}
 * takes the name's place, and the others are ignored.
 */
public final class VariantFile {
    private static final int VERSION = 1;
    private static final List<String> OF_CHANGE = List.of("kind", "id", "set", "unset");

    private VariantFile() {}

    /**
     * Reads a file. Without a name of its own, the variant has the file's.
     *
     * @param file the variant
     * @param table the settings that it may change, such as {@link PlanSettings#TABLE}
     * @throws BadInputException with a message that starts with the file and the line
     */
    public static Variant read(Path file, SettingTable table) {
        String stem = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        return read(file.toString(), stem, Reading.load(file, Reading.MAX_BYTES), table);
    }

    /**
     * Reads a file's content.
     *
     * @param name what messages call the content, and the variant's name where it states none
     * @param content one JSON object
     * @param table the settings that it may change, such as {@link PlanSettings#TABLE}
     * @throws BadInputException with a message that starts with {@code name} and the line
     */
    public static Variant read(String name, byte[] content, SettingTable table) {
        return read(name, name, content, table);
    }

    /**
     * Writes what {@link #read(Path, SettingTable)} reads.
     *
     * @param variant any
     * @return the file's text
     */
    public static String write(Variant variant) {
        return Json.document(Json.object().put("version", VERSION).setAll(Json.tree(variant)));
    }

    private static Variant read(String name, String unnamed, byte[] content, SettingTable table) {
        Reading reading = Reading.withoutOptions(name);
        Tree root = JsonTrees.parseOne(reading, Decoder.decode(reading, content, List.of()));
        root.find("version").ifPresent(version -> version.place().requireVersion(version.number(), VERSION));
        List<Change> changes = root
                .find("changes")
                .orElseThrow(() -> reading.file().error("this is not a variant: it has no list of 'changes'"))
                .items()
                .stream()
                .map(change -> change(change, table))
                .toList();
        return reading.file()
                .check(() -> new Variant(
                        root.textAt("title").or(() -> root.textAt("name")).orElse(unnamed), changes));
    }

    private static Change change(Tree given, SettingTable table) {
        for (Tree field : given.fields()) {
            if (OF_CHANGE.stream().noneMatch(field.name()::equalsIgnoreCase)) {
                throw field.place()
                        .error("a change has " + Names.list(OF_CHANGE) + ", not " + Texts.quoted(field.name())
                                + ": new values go inside 'set'");
            }
        }
        String kind = given.get("kind").text();
        String id = given.find("id").map(Tree::text).orElse(null);
        List<String> unset =
                new ArrayList<>(given.find("unset").map(Tree::texts).orElse(List.of()));
        List<Tree> fields = given.find("set").map(Tree::fields).orElse(List.of());
        fields.stream().filter(Tree::isNull).map(Tree::name).forEach(unset::add);
        Map<String, Object> set = values(fields);
        return given.place().check(() -> {
            Change change = new Change(ChangeKind.parse(kind), id, set, unset);
            change.requireSettingsOf(table);
            return change;
        });
    }

    private static Map<String, Object> values(List<Tree> fields) {
        Map<String, Object> values = new HashMap<>();
        fields.stream().filter(field -> !field.isNull()).forEach(field -> values.put(field.name(), value(field)));
        return values;
    }

    private static Object value(Tree tree) {
        if (tree.isNull()) {
            throw tree.place().error("an item of a list is null");
        } else if (tree.isList()) {
            return tree.items().stream().map(VariantFile::value).toList();
        }
        return tree.isValue() ? tree.scalar() : values(tree.fields());
    }
}
