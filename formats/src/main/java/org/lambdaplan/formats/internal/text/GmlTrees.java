package org.lambdaplan.formats.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** GML. Graph libraries refuse the undeclared parallel links and repeated labels of real files, hence this parser. */
final class GmlTrees {
    private static final Pattern ENTITY =
            Pattern.compile("&(?:#(\\d{1,6})|#[xX](\\p{XDigit}{1,5})|(amp|quot|lt|gt|apos));");
    private static final Map<String, String> NAMED =
            Map.of("amp", "&", "quot", "\"", "lt", "<", "gt", ">", "apos", "'");

    private GmlTrees() {}

    static Tree parse(Reading reading, String text) {
        Tokens tokens = new Tokens(reading, text, "[]");
        List<Tree> entries = new ArrayList<>();
        while (tokens.hasNext()) {
            entries.add(entry(tokens, tokens.next(reading.file()), 1));
        }
        return Tree.branch("", reading.file(), entries);
    }

    private static Tree entry(Tokens tokens, Tokens.Token key, int depth) {
        Reading.requireDepth(key.place(), depth);
        if (key.quoted()
                || !(Character.isLetter(key.text().charAt(0)) || key.text().startsWith("_"))) {
            throw key.place().error("not valid GML: a key is expected, not " + Texts.quoted(key.text()));
        }
        Tokens.Token value = tokens.next(key.place());
        if (value.is("]")) {
            throw key.place().error("not valid GML: " + Texts.quoted(key.text()) + " has no value");
        }
        if (!value.is("[")) {
            return Tree.leaf(
                    key.text(), key.place(), ENTITY.matcher(value.text()).replaceAll(GmlTrees::character));
        }
        List<Tree> entries = new ArrayList<>();
        for (Tokens.Token next = tokens.next(key.place()); !next.is("]"); next = tokens.next(key.place())) {
            entries.add(entry(tokens, next, depth + 1));
        }
        return Tree.branch(key.text(), key.place(), entries);
    }

    private static String character(MatchResult entity) {
        if (entity.group(3) != null) {
            return NAMED.getOrDefault(entity.group(3), "");
        }
        int codePoint =
                entity.group(1) != null ? Integer.parseInt(entity.group(1)) : Integer.parseInt(entity.group(2), 16);
        return Matcher.quoteReplacement(Character.toString(codePoint));
    }
}
