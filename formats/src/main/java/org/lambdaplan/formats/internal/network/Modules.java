package org.lambdaplan.formats.internal.network;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lambdaplan.formats.internal.text.Fields;
import org.lambdaplan.formats.internal.text.JsonTrees;
import org.lambdaplan.formats.internal.text.Reading;
import org.lambdaplan.formats.internal.text.Texts;
import org.lambdaplan.formats.internal.text.Tree;
import org.lambdaplan.model.network.CapacityModule;

/** The modules of one link or node: in a list, as JSON in one cell, or in columns like {@code module size}. */
final class Modules {
    static final String OF_LINKS = "pair";
    static final String OF_NODES = "rack";
    static final String ADVICE =
            "If it describes equipment that is bought in steps, give 'module size' and 'module cost'";
    static final List<String> ID = List.of("id", "module", "module id", "name", "type");

    private static final Pattern LIST = Pattern.compile("modules?");
    private static final String NAME = "(?<name>module|fib(?:re|er)pair|rack)s?";
    private static final Pattern COLUMN = Pattern.compile(NAME
            + "(?<number>\\d{0,2})(?<field>id|name|size|capacity|cost|price|installed|max(?:imum)?)(?<after>\\d{0,2})");
    private static final Pattern COUNT_FIRST =
            Pattern.compile("(?<field>installed|max(?:imum)?)" + NAME + "(?<number>\\d{0,2})(?<after>)");

    /** NetworkX puts this before a list of one item in GML. */
    private static final String LIST_MARK = "_networkx_list_start";

    private final Reading reading;
    private final Blanks blanks;

    Modules(Reading reading, Blanks blanks) {
        this.reading = reading;
        this.blanks = blanks;
    }

    /** A module without an id is named by the {@code stem} and its size. With {@code strict}, a list must be one. */
    List<CapacityModule> take(Fields owner, String stem, boolean strict) {
        List<Fields> listed = new ArrayList<>();
        if (strict || owner.unread().stream().anyMatch(Modules::holdsModules)) {
            owner.takeAll(LIST).forEach(field -> items(field).forEach(item -> listed.add(Fields.of(item))));
            // So that a misspelling of the name is noticed.
            owner.take("modules");
        }
        listed.addAll(columns(owner));
        return listed.stream().map(fields -> module(fields, stem)).toList();
    }

    CapacityModule module(Fields fields, String stem) {
        Optional<String> id = fields.take(ID).map(Tree::text);
        Integer size = blanks.whole(fields, "size", "capacity", "module size");
        Double cost = blanks.number(fields, "cost", "price", "module cost");
        int installed = Objects.requireNonNullElse(blanks.whole(fields, "installed", "modules installed"), 0);
        Integer max = blanks.whole(fields, "max", "maximum", "max modules");
        fields.refuseMisspelt();
        if (size == null || (cost == null && (max == null || max != installed))) {
            throw fields.place()
                    .error("a module needs a 'size' and a 'cost', and "
                            + id.map(Texts::quoted).orElse("this one") + " has no " + (size == null ? "size" : "cost"));
        }
        fields.warnOfUnread(reading, "module");
        return fields.place()
                .check(() -> new CapacityModule(
                        id.orElse(stem + "-" + size), size, cost == null ? 0 : cost, installed, max));
    }

    /** Other tools' files have fields of this name for other things, like a count or a part number. */
    private static boolean holdsModules(Tree field) {
        return LIST.matcher(Texts.key(field.name())).matches()
                && (!field.isValue()
                        || field.text().matches("(?s)[\\[{].*")
                        || field.text().equals(LIST_MARK));
    }

    private List<Tree> items(Tree field) {
        if (!field.isValue()) {
            return field.isList() ? field.items() : List.of(field);
        }
        String text = field.text();
        if (text.equals(LIST_MARK)) {
            return List.of();
        }
        if (!holdsModules(field)) {
            throw field.place().error("'modules' must be a list, like [{\"size\": 96, \"cost\": 400}]");
        }
        // Python writes its lists with single quotes.
        String json = text.contains("\"") ? text : text.replace('\'', '"').replaceAll(": None(?=[,}])", ": null");
        return items(JsonTrees.parseOne(new Reading(field.place() + ", in 'modules'", reading.options()), json));
    }

    /** One module for each name and number in the columns' headings. */
    private List<Fields> columns(Fields owner) {
        Map<String, Map<String, Tree>> kinds = new LinkedHashMap<>();
        for (Tree field : owner.unread()) {
            Stream.of(COLUMN, COUNT_FIRST)
                    .map(pattern -> pattern.matcher(Texts.key(field.name())))
                    .filter(Matcher::matches)
                    .filter(heading -> field.isValue())
                    .forEach(heading -> kinds.computeIfAbsent(
                                    heading.group("name") + heading.group("number") + heading.group("after"),
                                    unused -> new LinkedHashMap<>())
                            .put(heading.group("field"), field));
        }
        List<Fields> modules = new ArrayList<>();
        kinds.forEach((kind, columns) -> {
            // An inventory's "rack size" or "module name" alone is nothing to buy.
            boolean priced = columns.containsKey("cost") || columns.containsKey("price");
            if (priced || (kind.startsWith("module") && columns.containsKey("size"))) {
                Fields module = owner.sibling();
                columns.forEach((name, field) ->
                        blanks.take(owner, field.name()).ifPresent(value -> module.put(name, value.cell())));
                if (!module.unread().isEmpty()) {
                    owner.take(kind)
                            .filter(name -> !Blanks.isBlank(name.cell()))
                            .ifPresent(name -> module.put("id", name.cell()));
                    modules.add(module);
                }
            }
        });
        return modules;
    }
}
