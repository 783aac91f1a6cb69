package org.lambdaplan.model.variant;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.IfAbsent;
import org.lambdaplan.model.settings.SettingTable;

/**
 * One step of a {@link Variant}. What it does not name follows the parent.
 *
 * @param kind what it does
 * @param id the link, node or risk group; null for sites, settings and all demand
 * @param set new values by field, as JSON has them: text, numbers, booleans, lists and maps. A list or map replaces the parent's whole
 * @param unset the fields that lose the parent's value. A null in {@code set} is moved here
 */
public record Change(
        ChangeKind kind,
        @Nullable String id,
        @IfAbsent("{}") Map<String, Object> set,
        @IfAbsent("[]") List<String> unset) {

    /**
     * Checks all that does not depend on a parent. Settings depend on its table: see {@link #requireSettingsOf}.
     *
     * @throws BadInputException if the id or a field is missing, unknown to this kind, or out of range
     */
    public Change {
        Edits edits = Edits.of(Objects.requireNonNullElse(set, Map.of()), Objects.requireNonNullElse(unset, List.of()));
        set = edits.set();
        unset = edits.unset();
        ChangeCheck.require(kind, id, edits);
    }

    /**
     * Makes a change that unsets nothing.
     *
     * @param kind what it does
     * @param id the link, node or risk group, or null
     * @param set new values by field
     * @throws BadInputException if the id or a field is missing, unknown to this kind, or out of range
     */
    public static Change of(ChangeKind kind, @Nullable String id, Map<String, Object> set) {
        return new Change(kind, id, set, List.of());
    }

    /**
     * Checks the settings that it changes, if any.
     *
     * @param table the settings that there are
     * @throws BadInputException if one is unknown, of the wrong kind, or out of range
     */
    public void requireSettingsOf(SettingTable table) {
        if (isOfSettings()) {
            SettingEdits.apply(table.defaults(), edits());
        }
    }

    /** {@return the change in words, such as {@code set link L3: cost 2, no max}} */
    public String describe() {
        List<String> fields = new ArrayList<>();
        set.forEach((name, value) -> fields.add(name + " " + Edits.inWords(value)));
        unset.forEach(name -> fields.add("no " + name));
        return kind.toString().replace('-', ' ')
                + (id == null ? "" : " " + id)
                + (fields.isEmpty() ? "" : ": " + String.join(", ", fields));
    }

    /** {@return whether it changes settings, of which the sites are some} */
    @JsonIgnore
    public boolean isOfSettings() {
        return kind == ChangeKind.SET_SITES || kind == ChangeKind.SET_SETTINGS;
    }

    Edits edits() {
        return new Edits(set, unset);
    }
}
