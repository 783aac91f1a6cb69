package org.lambdaplan.formats.internal.text;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A JSON, XML, GML or SNDlib element that knows its line. XML attributes are children like any other. */
public final class Tree {
    enum Kind {
        OBJECT,
        LIST,
        TEXT,
        NUMBER,
        NULL
    }

    private final String name;
    private final Place place;
    private final Kind kind;
    private final String text;
    private final List<Tree> children;

    Tree(String name, Place place, Kind kind, String text, List<Tree> children) {
        this.name = name;
        this.place = place;
        this.kind = kind;
        this.text = text;
        this.children = children;
    }

    static Tree leaf(String name, Place place, String text) {
        return new Tree(name, place, Kind.TEXT, text, List.of());
    }

    static Tree branch(String name, Place place, List<Tree> children) {
        return new Tree(name, place, Kind.OBJECT, "", children);
    }

    public String name() {
        return name;
    }

    public Place place() {
        return place;
    }

    public boolean isNull() {
        return kind == Kind.NULL;
    }

    public boolean isList() {
        return kind == Kind.LIST;
    }

    public boolean isValue() {
        return kind != Kind.OBJECT && kind != Kind.LIST;
    }

    public boolean hasText() {
        return !text.isBlank();
    }

    public List<Tree> children() {
        return children;
    }

    public List<Tree> fields() {
        return requireKind(kind == Kind.OBJECT, "an object, like {...}").children;
    }

    public List<Tree> items() {
        return requireKind(isList(), "a list, like [...]").children;
    }

    public List<String> texts() {
        return items().stream().map(Tree::text).toList();
    }

    public Cell cell() {
        requireKind(isValue() || hasText(), "a single value");
        return new Cell(Texts.clean(text), place, kind == Kind.NUMBER);
    }

    public String text() {
        return cell().text();
    }

    public double number() {
        return NumberStyle.POINT.number(cell(), name);
    }

    /** A JSON value as a number, a boolean or text. A whole number of 64 bits is not rounded. */
    public Object scalar() {
        if (kind == Kind.NUMBER) {
            if (text.matches("-?\\d{1,19}") && new BigInteger(text).bitLength() < Long.SIZE) {
                return Long.valueOf(text);
            }
            return number();
        }
        return text.equals("true") || text.equals("false") ? (Object) Boolean.valueOf(text) : text();
    }

    /** The children with this name, in any letter case. */
    public List<Tree> all(String childName) {
        return children.stream()
                .filter(child -> child.name.equalsIgnoreCase(childName) && !child.isNull())
                .toList();
    }

    /** The first element down this path of names. */
    public Optional<Tree> find(String... path) {
        Optional<Tree> found = Optional.of(this);
        for (String step : path) {
            found = found.flatMap(parent -> parent.all(step).stream().findFirst());
        }
        return found;
    }

    /** The text down this path, where there is any. */
    public Optional<String> textAt(String... path) {
        return find(path).filter(Tree::isValue).map(Tree::text).filter(found -> !found.isEmpty());
    }

    public boolean has(String childName) {
        return children.stream().anyMatch(child -> child.name.equalsIgnoreCase(childName));
    }

    public Tree get(String childName) {
        return find(childName).orElseThrow(() -> place.error("'" + childName + "' is missing"));
    }

    /** Warns of the children that no reader looks at. */
    public void warnOfOthers(Reading reading, String what, String... known) {
        children.stream()
                .filter(child -> Arrays.stream(known).noneMatch(child.name::equalsIgnoreCase))
                .filter(child -> !child.children.isEmpty())
                .forEach(child -> reading.warn(what, child.name));
    }

    private Tree requireKind(boolean fits, String expected) {
        if (!fits) {
            throw place.error((name.isEmpty() ? "this" : Texts.quoted(name)) + " must be " + expected);
        }
        return this;
    }
}
