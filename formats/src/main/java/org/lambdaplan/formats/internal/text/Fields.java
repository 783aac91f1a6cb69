package org.lambdaplan.formats.internal.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.Names;

/** The named values of one node, link or snapshot, in any spelling of the names. Knows which were never asked for. */
public final class Fields {
    private static final int SHORTEST_MISSPELT = 4;

    private final Place place;
    private final NumberStyle style;
    private final Map<String, Tree> unread = new LinkedHashMap<>();
    private final List<String> absent = new ArrayList<>();

    private Fields(Place place, NumberStyle style) {
        this.place = place;
        this.style = style;
    }

    public static Fields empty(Place place) {
        return new Fields(place, NumberStyle.POINT);
    }

    public static Fields of(Tree element) {
        Fields fields = empty(element.place());
        (element.children().isEmpty() || element.isList() ? element.fields() : element.children()).forEach(fields::put);
        return fields;
    }

    /** Of columns with the same name the first counts. */
    public static Fields of(Row header, Row row, NumberStyle style) {
        row.requireWithin(header.width());
        Fields fields = new Fields(row.place(), style);
        for (int column = 0; column < row.width(); column++) {
            String name = header.cell(column).text();
            fields.put(
                    name.isEmpty() || fields.unread.containsKey(Texts.key(name)) ? "column " + (column + 1) : name,
                    row.cell(column));
        }
        return fields;
    }

    public Fields put(String name, Cell value) {
        put(new Tree(name, value.place(), value.exact() ? Tree.Kind.NUMBER : Tree.Kind.TEXT, value.text(), List.of()));
        return this;
    }

    private void put(Tree field) {
        if (!field.isValue() || !field.children().isEmpty() || field.hasText()) {
            unread.putIfAbsent(Texts.key(field.name()), field);
        }
    }

    public Place place() {
        return place;
    }

    /** The first of these fields that has a value. */
    public Optional<Tree> take(List<String> names) {
        for (String name : names) {
            Tree field = unread.remove(Texts.key(name));
            if (field != null) {
                return Optional.of(field);
            }
        }
        absent.add(names.get(0));
        return Optional.empty();
    }

    public Optional<Tree> take(String... names) {
        return take(List.of(names));
    }

    public Tree require(List<String> names) {
        return take(names)
                .orElseThrow(() -> place.error("'" + names.get(0) + "' is missing"
                        + (unread.isEmpty()
                                ? ""
                                : " beside "
                                        + Names.list(unread.values().stream()
                                                .map(field -> Texts.quoted(field.name()))
                                                .toList()))));
    }

    public @Nullable Double number(String... names) {
        return take(names)
                .map(field -> style.number(field.cell(), field.name()))
                .orElse(null);
    }

    public @Nullable Integer whole(String... names) {
        return take(names).map(field -> style.whole(field.cell(), field.name())).orElse(null);
    }

    public void warnOfUnread(Reading reading, String owner) {
        unread.values()
                .forEach(field -> reading.warn(owner + " fields that were not used", Texts.quoted(field.name())));
    }

    /** For lambdaplan's own formats, where a misspelt field would quietly change the plan. */
    public void refuseMisspelt() {
        unread.forEach((key, field) -> absent.stream()
                .filter(name -> name.length() >= SHORTEST_MISSPELT && Texts.oneSlipApart(key, Texts.key(name)))
                .findFirst()
                .ifPresent(name -> {
                    throw field.place().error(Names.unknown("field", field.name(), List.of(name)));
                }));
    }
}
