package org.lambdaplan.model.settings;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.settings.Setting.Presence;

/** A value for each setting of a table. Immutable. */
public final class SettingValues {
    /** A record that is written as its settings, in one flat object. It names their table in a constant {@code TABLE}. */
    public interface Holder {
        /** {@return the record's settings} */
        SettingValues values();
    }

    private final SettingTable table;
    private final Map<String, Object> given;

    SettingValues(SettingTable table, Map<String, Object> given) {
        this.table = table;
        this.given = given;
    }

    /** {@return the settings that it has values for} */
    public SettingTable table() {
        return table;
    }

    /**
     * Looks up a setting that may have no value.
     *
     * @param <T> the type of its value
     * @param setting one of this table
     * @return its value, its default, or null
     * @throws IllegalArgumentException if the setting is another table's
     */
    @SuppressWarnings("unchecked") // A value is only ever entered under its own setting's name.
    public <T> @Nullable T find(Setting<T> setting) {
        T value = (T) given.get(own(setting));
        return value == null ? setting.defaultValue() : value;
    }

    /**
     * Looks up a setting that always has a value.
     *
     * @param <T> the type of its value
     * @param setting one of this table
     * @return its value, or its default
     * @throws IllegalArgumentException if it has neither, or is another table's
     */
    public <T> T get(Setting<T> setting) {
        T value = find(setting);
        if (value == null) {
            throw new IllegalArgumentException("'" + setting + "' has no value");
        }
        return value;
    }

    /**
     * Changes one setting, and leaves its range to {@link #checked()}.
     *
     * @param <T> the type of its value
     * @param setting one of this table
     * @param value null for the default
     * @return the changed values
     * @throws IllegalArgumentException if the setting is another table's
     */
    public <T> SettingValues with(Setting<T> setting, @Nullable T value) {
        Map<String, Object> changed = new LinkedHashMap<>(given);
        changed.compute(own(setting), (name, before) -> value);
        return new SettingValues(table, changed);
    }

    /**
     * Changes several settings, and leaves their ranges to {@link #checked()}.
     *
     * @param values by name, as {@link #changed} gives them
     * @return the changed values
     * @throws BadInputException for a name that the table lacks
     */
    public SettingValues withAll(Map<String, Object> values) {
        List<String> known = table.names();
        for (String name : values.keySet()) {
            if (!known.contains(name)) {
                throw new BadInputException(Names.unknown("setting", name, known));
            }
        }
        Map<String, Object> changed = new LinkedHashMap<>(given);
        changed.putAll(values);
        return new SettingValues(table, changed);
    }

    /**
     * Moves to another table.
     *
     * @param other the table
     * @return these values for the settings that both have, and defaults for its others
     */
    public SettingValues in(SettingTable other) {
        Map<String, Object> shared = new LinkedHashMap<>(given);
        shared.keySet().retainAll(other.names());
        return new SettingValues(other, shared);
    }

    /**
     * Holds every value to its range.
     *
     * @return the same values, with immutable lists and maps
     * @throws BadInputException for the first that is out of range
     */
    public SettingValues checked() {
        return checked("");
    }

    /** Whether the setting was set, if only to its default. */
    boolean isGiven(Setting<?> setting) {
        return given.containsKey(setting.name());
    }

    SettingValues checked(String prefix) {
        Map<String, Object> checked = new LinkedHashMap<>();
        table.settings().forEach(setting -> check(prefix, setting, checked));
        return new SettingValues(table, checked);
    }

    /**
     * Lists what differs from the defaults.
     *
     * @param wanted which settings to look at
     * @return their values by name
     */
    public Map<String, Object> changed(Predicate<Setting<?>> wanted) {
        Map<String, Object> changed = new LinkedHashMap<>();
        for (Setting<?> setting : table.settings()) {
            if (wanted.test(setting) && isChanged(setting)) {
                changed.put(setting.name(), get(setting));
            }
        }
        return Collections.unmodifiableMap(changed);
    }

    /** {@return the nodes that each setting names, however deep in its value} */
    public Map<String, List<String>> nodeNames() {
        Map<String, List<String>> nodes = new LinkedHashMap<>();
        table.settings().forEach(setting -> nodes.put(setting.name(), nodeNames(setting)));
        nodes.values().removeIf(List::isEmpty);
        return nodes;
    }

    /** {@return the fields of the JSON that files and Kafka records hold} */
    public Map<String, @Nullable Object> stored() {
        return written(table.only(setting ->
                        setting.presence() == Presence.WHEN_CHANGED ? isChanged(setting) : find(setting) != null)
                .settings());
    }

    /** {@return a JSON field for every setting, with null for one that has no value} */
    public Map<String, @Nullable Object> complete() {
        return written(table.settings());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SettingValues values && complete().equals(values.complete());
    }

    @Override
    public int hashCode() {
        return complete().hashCode();
    }

    @Override
    public String toString() {
        return stored().toString();
    }

    private String own(Setting<?> setting) {
        if (!table.settings().contains(setting)) {
            throw new IllegalArgumentException("'" + setting + "' is not among " + table.names());
        }
        return setting.name();
    }

    private boolean isChanged(Setting<?> setting) {
        return !Objects.equals(find(setting), setting.defaultValue());
    }

    private <T> List<String> nodeNames(Setting<T> setting) {
        T value = find(setting);
        return value == null ? List.of() : setting.kind().nodeNames(value).toList();
    }

    private <T> void check(String prefix, Setting<T> setting, Map<String, Object> checked) {
        if (given.containsKey(setting.name())) {
            checked.put(setting.name(), setting.kind().check(prefix + setting.name(), get(setting)));
        }
    }

    private Map<String, @Nullable Object> written(List<Setting<?>> settings) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        settings.forEach(setting -> fields.put(setting.name(), written(setting)));
        return fields;
    }

    private <T> @Nullable Object written(Setting<T> setting) {
        T value = find(setting);
        return value == null ? null : setting.kind().write(value);
    }
}
