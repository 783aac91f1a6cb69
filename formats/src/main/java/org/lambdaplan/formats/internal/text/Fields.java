package org.lambdaplan.formats.internal.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.Names;

/** The named values of one node, link or snapshot, in any spelling of the names. Knows which were never asked for. */
public final class Fields {
    private static final int SHORTEST_MISSPELT = 4;
    /** One slip from {@code latitude} and {@code installed}, but meant. */
    private static final Set<String> OTHER_WORDS = Set.of("altitude", "installer");

    private final Place place;
    private final NumberStyle style;
    private final Map<String, Tree> unread = new LinkedHashMap<>();
    private final List<Tree> repeats = new ArrayList<>();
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
        (element.children().isEmpty() || element.isList() ? element.fields() : element.children()).forEach(fields::add);
        return fields;
    }

    public static Fields of(Row header, Row row, NumberStyle style) {
        row.requireWithin(header.width());
        Fields fields = new Fields(row.place(), style);
        for (int column = 0; column < row.width(); column++) {
            String name = header.cell(column).text();
            fields.add(field(name.isEmpty() ? "column " + (column + 1) : name, row.cell(column)));
        }
        return fields;
    }

    /** Empty ones in the same place, whose numbers are written in the same way. */
    public Fields sibling() {
        return new Fields(place, style);
    }

    /** Leaves a field that is there already as it is. */
    public Fields put(String name, Cell value) {
        if (!value.isEmpty()) {
            unread.putIfAbsent(Texts.key(name), field(name, value));
        }
        return this;
    }

    private static Tree field(String name, Cell value) {
        return new Tree(
                name, value.place(), value.exact() ? Tree.Kind.NUMBER : Tree.Kind.TEXT, value.text(), List.of());
    }

    /** Of fields with the same name the first counts, except for {@link #takeAll}. GML writes a list that way. */
    private void add(Tree field) {
        boolean filled = !field.isValue() || !field.children().isEmpty() || field.hasText();
        if (filled && unread.putIfAbsent(Texts.key(field.name()), field) != null) {
            repeats.add(field);
        }
    }

    public NumberStyle style() {
        return style;
    }

    /** The fields that have a value and were not taken yet. */
    public List<Tree> unread() {
        return List.copyOf(unread.values());
    }

    /** Every field whose name, as {@link Texts#key} spells it, matches. */
    public List<Tree> takeAll(Pattern key) {
        Predicate<Tree> wanted = field -> key.matcher(Texts.key(field.name())).matches();
        List<Tree> taken = Stream.concat(unread.values().stream(), repeats.stream())
                .filter(wanted)
                .toList();
        unread.values().removeIf(wanted);
        repeats.removeIf(wanted);
        return taken;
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
        repeats.stream()
                .filter(field -> !unread.containsKey(Texts.key(field.name())))
                .forEach(field -> reading.warn(
                        owner + " fields that are given twice, where only the first counts",
                        Texts.quoted(field.name())));
    }

    /** For lambdaplan's own formats, where a misspelt field would quietly change the plan. */
    public void refuseMisspelt() {
        refuseMisspelt(absent.stream()
                .filter(name -> name.length() >= SHORTEST_MISSPELT)
                // An availability changes no plan, so a slip in its name is only warned of.
                .filter(name -> !Texts.key(name).contains("availability"))
                .toList());
    }

    /** Refuses a field that was not taken and is one typing slip from one of {@code names}. */
    public void refuseMisspelt(List<String> names) {
        unread.forEach((key, field) -> names.stream()
                .filter(name -> !OTHER_WORDS.contains(key) && Texts.oneSlipApart(key, Texts.key(name)))
                .findFirst()
                .ifPresent(name -> {
                    throw field.place().error(Names.unknown("field", field.name(), List.of(name)));
                }));
    }
}
