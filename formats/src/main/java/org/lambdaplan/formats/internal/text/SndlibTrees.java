package org.lambdaplan.formats.internal.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** SNDlib's native format, reshaped into the tree of its XML format so that one reader serves both. */
public final class SndlibTrees {
    private static final String EQUIPMENT = "capacities and prices";

    private SndlibTrees() {}

    static Tree parse(Reading reading, String text) {
        Tokens tokens = new Tokens(reading, text, "()");
        List<Tree> sections = new ArrayList<>();
        List<Tree> structure = new ArrayList<>();
        while (tokens.hasNext()) {
            Tokens.Token title = tokens.next(reading.file());
            if (!tokens.next(title.place()).is("(")) {
                throw title.place().error("a section like 'NODES (' is expected, not " + Texts.quoted(title.text()));
            }
            Tree body = group(tokens, title.place(), 1);
            switch (title.text().toUpperCase(Locale.ROOT)) {
                case "META" -> sections.add(section("meta", body, SndlibTrees::setting));
                case "NODES" -> structure.add(Tree.branch("nodes", body.place(), nodes(body.children())));
                case "LINKS" -> structure.add(section("links", body, SndlibTrees::link));
                case "DEMANDS" -> sections.add(section("demands", body, SndlibTrees::demand));
                default -> sections.add(Tree.branch(title.text(), body.place(), body.children()));
            }
        }
        sections.add(Tree.branch("networkStructure", reading.file(), structure));
        return Tree.branch("network", reading.file(), sections);
    }

    private static Tree group(Tokens tokens, Place opened, int depth) {
        Reading.requireDepth(opened, depth);
        List<Tree> items = new ArrayList<>();
        for (Tokens.Token next = tokens.next(opened); !next.is(")"); next = tokens.next(opened)) {
            items.add(next.is("(") ? group(tokens, next.place(), depth + 1) : Tree.leaf("", next.place(), next.text()));
        }
        return Tree.branch("", opened, items);
    }

    /** One entry on each line. */
    private static Tree section(String name, Tree body, Function<List<Tree>, Tree> entry) {
        Map<Place, List<Tree>> lines = body.children().stream()
                .collect(Collectors.groupingBy(Tree::place, LinkedHashMap::new, Collectors.toList()));
        return Tree.branch(
                name, body.place(), lines.values().stream().map(entry).toList());
    }

    private static Tree setting(List<Tree> line) {
        String[] sides = line.stream()
                .filter(Tree::isValue)
                .map(Tree::text)
                .collect(Collectors.joining(" "))
                .split("=", 2);
        return Tree.leaf(sides[0].strip(), line.get(0).place(), sides[sides.length - 1]);
    }

    private static List<Tree> nodes(List<Tree> items) {
        List<Tree> nodes = new ArrayList<>();
        int next = 0;
        while (next < items.size()) {
            Tree id = items.get(next++);
            List<Tree> fields = new ArrayList<>(List.of(named("id", id)));
            if (next < items.size() && !items.get(next).isValue()) {
                fields.add(Tree.branch("coordinates", id.place(), pair(items.get(next++), "x", "y")));
            }
            nodes.add(Tree.branch("node", id.place(), fields));
        }
        return nodes;
    }

    private static Tree link(List<Tree> line) {
        requireShape(line, 2, "a link is written as: L1 ( Porto Lisbon ) 0 0 0 0 ( )");
        List<Tree> fields = new ArrayList<>(pair(line.get(1), "source", "target"));
        fields.add(named("id", line.get(0)));
        if (line.size() > 2) {
            fields.add(Tree.branch(EQUIPMENT, line.get(2).place(), line.subList(2, line.size())));
        }
        return Tree.branch("link", line.get(0).place(), fields);
    }

    /** A link's capacities and prices as the XML format has them. They are checked only where they are wanted. */
    public static Tree equipment(Tree link) {
        List<Tree> items = link.find(EQUIPMENT).map(Tree::children).orElse(null);
        if (items == null) {
            return link;
        }
        Place place = link.place();
        if (items.size() != 5
                || items.get(4).isValue()
                || items.get(4).children().size() % 2 != 0) {
            throw place.error(
                    "after its ends, a link has its pre-installed capacity, the cost of that, a routing cost, a"
                            + " setup cost, and then in brackets each module's capacity and cost: 0 0 0 0 ( 40 300 160 900 )");
        }
        List<Tree> offers = items.get(4).children();
        List<Tree> modules = new ArrayList<>();
        for (int next = 0; next < offers.size(); next += 2) {
            modules.add(module("addModule", offers.get(next), offers.get(next + 1)));
        }
        return Tree.branch(
                "link",
                place,
                List.of(
                        module("preInstalledModule", items.get(0), items.get(1)),
                        named("routingCost", items.get(2)),
                        named("setupCost", items.get(3)),
                        Tree.branch("additionalModules", place, modules)));
    }

    private static Tree module(String name, Tree capacity, Tree cost) {
        return Tree.branch(name, capacity.place(), List.of(named("capacity", capacity), named("cost", cost)));
    }

    private static Tree demand(List<Tree> line) {
        requireShape(line, 4, "a demand is written as: D1 ( Porto Lisbon ) 1 40.0 UNLIMITED");
        List<Tree> fields = new ArrayList<>(pair(line.get(1), "source", "target"));
        fields.add(named("demandValue", line.get(3)));
        return Tree.branch("demand", line.get(0).place(), fields);
    }

    /** A second pair of names on the line would be a second entry, which must not get lost. */
    private static void requireShape(List<Tree> line, int leastItems, String example) {
        if (line.size() < leastItems
                || line.stream().filter(item -> !item.isValue()).count() > (leastItems == 2 ? 2 : 1)) {
            throw line.get(0).place().error(example + ", one on each line");
        }
    }

    private static List<Tree> pair(Tree group, String first, String second) {
        if (group.children().size() != 2) {
            throw group.place().error("( " + first + " " + second + " ) is expected here");
        }
        return List.of(
                named(first, group.children().get(0)),
                named(second, group.children().get(1)));
    }

    private static Tree named(String name, Tree word) {
        return Tree.leaf(name, word.place(), word.text());
    }
}
