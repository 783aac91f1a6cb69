package org.lambdaplan.formats.internal.demand;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.internal.text.Cell;
import org.lambdaplan.formats.internal.text.Measure;
import org.lambdaplan.formats.internal.text.NameIndex;
import org.lambdaplan.formats.internal.text.Reading;
import org.lambdaplan.formats.internal.text.Texts;
import org.lambdaplan.model.Limits;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.Node;
import org.lambdaplan.model.settings.Pairs;
import org.lambdaplan.model.settings.UnknownNodes;

/** What the readers of one demand file share: the nodes that its names must be, and the unit that the user set. */
final class Sources {
    private static final String REMEDIES = ". Name its node with --alias NAME=NODE, or leave unknown nodes out with"
            + " --unknown-nodes skip (in a network's settings, \"aliases\" and \"unknownNodes\")";

    private static final Pattern ANY_SITE = Pattern.compile("(?i)\\*|any(?:cast| site)?");

    final Reading reading;

    private final List<String> ids;
    private final List<String> names = new ArrayList<>();
    private final Map<String, String> aliases;
    private final boolean skips;
    private final NameIndex index;
    private final Optional<Measure> chosen;
    private final @Nullable Pairs pairs;
    private final @Nullable NameIndex classes;
    private boolean hasPairs;

    Sources(Reading reading, @Nullable Network network) {
        this.reading = reading;
        ids = network == null
                ? List.of()
                : network.nodes().stream().map(Node::id).toList();
        aliases = fitting(reading.options().aliases(), Set.copyOf(ids));
        skips = network != null && reading.options().unknownNodes() == UnknownNodes.SKIP;
        names.addAll(ids);
        names.addAll(new TreeSet<>(aliases.keySet()));
        index = new NameIndex(names);
        chosen = reading.option("unit").map(Measure::parse);
        pairs = reading.options().pairs().orElse(null);
        classes = reading.options().classes().map(NameIndex::new).orElse(null);
    }

    /** Empty without a network. */
    List<String> ids() {
        return ids;
    }

    /** The nodes' own names, and their aliases. */
    List<String> names() {
        return names;
    }

    Map<String, String> aliases() {
        return aliases;
    }

    boolean takesOtherNames() {
        return skips || !aliases.isEmpty();
    }

    boolean isLeftOut(String name) {
        return skips && index.find(name).isEmpty();
    }

    /** The spelling of the node or alias that a name means, or else the name itself. */
    String spelt(String name) {
        return index.find(name).orElse(name);
    }

    /** The node that a name means, if any. All matching of names to nodes happens here. */
    Optional<String> find(String name) {
        return index.find(name).map(known -> aliases.getOrDefault(known, known));
    }

    boolean isKnown(Cell name) {
        return find(name.text()).isPresent();
    }

    /** Without a network, anything that is neither a value nor a time may be a node. */
    boolean mayBeNode(Cell name) {
        return ids.isEmpty()
                ? !name.isEmpty() && name.text().chars().anyMatch(Character::isLetter) && !startsWithValue(name)
                : isKnown(name);
    }

    /** The name that a source's demand is kept under: a node's, an alias, or one that {@link Aliasing} leaves out. */
    String node(Cell name) {
        Optional<String> known = index.find(name.text());
        if (known.isPresent()) {
            return known.get();
        }
        if (name.isEmpty() || name.text().length() > Limits.NAME_LENGTH) {
            return index.require("node", name);
        }
        if (ids.isEmpty() || skips) {
            return name.text();
        }
        String outdated = reading.options().aliases().get(name.text());
        throw name.error((outdated == null
                        ? Names.unknown("node", name.text(), names)
                        : "the alias " + name + " is for " + Texts.quoted(outdated) + ", which is no node")
                + REMEDIES);
    }

    /** Whether demand keeps its target. {@code explicit} is as in {@link Listing}. */
    boolean keepsTargets(boolean explicit) {
        return pairs == null ? explicit : pairs == Pairs.KEEP;
    }

    /** Whether a reader has met pairs that the user may keep or sum. */
    boolean hasPairs() {
        return hasPairs;
    }

    void notePairs() {
        hasPairs = true;
    }

    /** Whether a target leaves the choice of the site open. */
    boolean isAnySite(Cell target) {
        return target.isEmpty() || (ANY_SITE.matcher(target.text()).matches() && !isKnown(target));
    }

    boolean isSameNode(String one, @Nullable String other) {
        return other != null && find(one).orElse(one).equals(find(other).orElse(other));
    }

    boolean declaresClasses() {
        return reading.options()
                .classes()
                .filter(declared -> !declared.isEmpty())
                .isPresent();
    }

    /** The declared class that a cell means, or null for none. */
    @Nullable
    String trafficClass(@Nullable Cell name) {
        if (name == null || name.isEmpty()) {
            return null;
        }
        if (name.text().length() > Limits.NAME_LENGTH) {
            throw name.error("the class is longer than " + Limits.NAME_LENGTH + " characters");
        }
        return classes == null
                ? name.text()
                : classes.find(name.text())
                        .orElseThrow(() -> name.error(Names.unknown(
                                        "class",
                                        name.text(),
                                        reading.options().classes().orElseThrow())
                                + ". Declare it with --class 'NAME={}' (in the settings, \"classes\")"));
    }

    /** The user's unit, or else the file's, or else none. */
    Optional<Measure> measure(@Nullable Measure stated) {
        if (stated != null && chosen.isPresent() && !chosen.get().equals(stated)) {
            reading.warn("values were read as " + chosen.get().name() + ", as asked, although the file says "
                    + stated.name());
        }
        return chosen.isPresent() ? chosen : Optional.ofNullable(stated);
    }

    /** The same map where all fit, since each snapshot of a long series refers to it. */
    private static Map<String, String> fitting(Map<String, String> aliases, Set<String> nodes) {
        Map<String, String> fitting = new HashMap<>(aliases);
        boolean lost = fitting.entrySet()
                .removeIf(alias -> nodes.contains(alias.getKey()) || !nodes.contains(alias.getValue()));
        return lost ? Map.copyOf(fitting) : aliases;
    }

    private static boolean startsWithValue(Cell name) {
        return Times.looksLikeDate(name) || name.text().matches("[-+]?\\d[\\d.,]*(?:[eE][-+]?\\d+| ?\\p{L}+(?:/s|ps))");
    }
}
