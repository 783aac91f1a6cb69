package org.lambdaplan.formats;

import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.internal.text.Measure;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Limits;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.Node;
import org.lambdaplan.model.settings.Pairs;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Settings;
import org.lambdaplan.model.settings.UnknownNodes;

/** Answers to what a file can leave open. A reader that needs one says so, and never guesses silently. */
public final class ReadOptions {
    public static final List<String> KEYS =
            List.of("unit", "label", "encoding", "decimal", "dates", "zone", "pairs", "modules");
    public static final ReadOptions DEFAULT = of(Map.of());

    private final Map<String, String> values = new HashMap<>();
    private Map<String, String> aliases = Map.of();
    private UnknownNodes unknownNodes = UnknownNodes.REFUSE;
    private @Nullable Set<String> classes;
    private boolean duplex;
    private double wavelengthGbps = PlanSettings.TABLE.defaults().get(Settings.WAVELENGTH_GBPS);
    private Runnable watch = () -> {};

    private ReadOptions() {}

    /**
     * Takes {@code unit} (wavelengths, or bps to Tbps), {@code label} (the Prometheus label that names the node, or
     * {@code SOURCE,TARGET}), {@code encoding}, {@code decimal} (point or comma), {@code dates} (dmy or mdy), {@code zone},
     * {@code pairs} (keep or sum) and {@code modules} (true to read SNDlib's). Other keys are ignored.
     *
     * @param given the answers by key; a blank one counts as not given
     * @throws BadInputException if an answer is not among those that its key allows
     */
    public static ReadOptions of(Map<String, String> given) {
        ReadOptions options = new ReadOptions();
        for (String key : KEYS) {
            String value = given.get(key);
            if (value != null && !value.isBlank()) {
                options.values.put(key, checked(key, value.strip()));
            }
        }
        return options;
    }

    /**
     * Looks up an answer.
     *
     * @param key one of {@link #KEYS}
     * @return the answer in its standard spelling, if one was given
     */
    public Optional<String> get(String key) {
        return Optional.ofNullable(values.get(key));
    }

    /**
     * Says how the names in demand are matched to a network's nodes.
     *
     * @param nodeByAlias other names of nodes. The demand under a node's names adds up
     * @param unknown what becomes of any other name
     * @return these options, with those two replaced
     * @throws BadInputException if there are too many aliases
     */
    public ReadOptions withNames(Map<String, String> nodeByAlias, UnknownNodes unknown) {
        Limits.requireRange("the number of aliases", nodeByAlias.size(), 0, Limits.NAMES);
        ReadOptions options = copy();
        options.aliases = Map.copyOf(nodeByAlias);
        options.unknownNodes = unknown;
        return options;
    }

    /**
     * As {@link #withNames(Map, UnknownNodes)}.
     *
     * @param settings those whose {@code aliases} and {@code unknownNodes} hold
     * @return these options, with those two replaced
     * @throws BadInputException if there are too many aliases
     */
    public ReadOptions withNames(PlanSettings settings) {
        return withNames(settings.get(Settings.ALIASES), settings.get(Settings.UNKNOWN_NODES));
    }

    /**
     * Lets the caller end a long read, as a server must before its memory runs out.
     *
     * @param check runs after every few thousand values that a reader takes in, and ends the read by throwing a {@link
     *     BadInputException}
     * @return these options, with that check
     */
    public ReadOptions withWatch(Runnable check) {
        ReadOptions options = copy();
        options.watch = check;
        return options;
    }

    /** {@return the check of {@link #withWatch}, or one that does nothing} */
    public Runnable watch() {
        return watch;
    }

    /**
     * Says what a matrix or a list of pairs stands for. Without this it is summed, with a warning, unless the file
     * says what it means: by a snapshot's {@code connections}, a column {@code class}, or an empty target.
     *
     * @param pairs point-to-point demand, or each source's total
     * @return these options, with that replaced
     */
    public ReadOptions withPairs(Pairs pairs) {
        ReadOptions options = copy();
        options.values.put("pairs", pairs.toString());
        return options;
    }

    /**
     * Says which classes demand may name. Without this, any name passes as it is written.
     *
     * @param declared their names
     * @return these options, with those replaced
     */
    public ReadOptions withClasses(Collection<String> declared) {
        ReadOptions options = copy();
        options.classes = Collections.unmodifiableSet(new TreeSet<>(declared));
        return options;
    }

    /**
     * Says whether the plans are duplex. If not, a file that lists each pair once gets a warning.
     *
     * @param bothWays whether a unit flows in both directions
     * @return these options, with that replaced
     */
    public ReadOptions withDuplex(boolean bothWays) {
        ReadOptions options = copy();
        options.duplex = bothWays;
        return options;
    }

    /**
     * Takes what settings say of SNDlib's modules: the rate that turns their capacities into wavelengths, and duplex, under which
     * a routing cost is split over a link's two fibres.
     *
     * @param settings those of the plans
     * @return these options, with those two replaced
     */
    public ReadOptions withRates(PlanSettings settings) {
        ReadOptions options = withDuplex(settings.get(Settings.DUPLEX));
        options.wavelengthGbps = settings.wavelengthGbps();
        return options;
    }

    /**
     * Says whether SNDlib's capacities and prices are read.
     *
     * @param wanted as the key {@code modules}
     * @return these options, with that replaced
     */
    public ReadOptions withModules(boolean wanted) {
        ReadOptions options = copy();
        options.values.put("modules", String.valueOf(wanted));
        return options;
    }

    /** {@return whether SNDlib's capacities and prices are read} */
    public boolean modules() {
        return "true".equals(values.get("modules"));
    }

    /** {@return the rate of one wavelength, for modules whose capacity is a rate} */
    public double wavelengthGbps() {
        return wavelengthGbps;
    }

    /**
     * Takes all that settings say of demand: the names, the classes, duplex, and the reading of pairs where these
     * options have none. A K of zero keeps pairs.
     *
     * @param settings those of the plans
     * @return these options, with those replaced
     * @throws BadInputException if there are too many aliases
     */
    public ReadOptions withSettings(PlanSettings settings) {
        ReadOptions options = withNames(settings)
                .withClasses(settings.get(Settings.CLASSES).keySet())
                .withRates(settings);
        return pairs().or(() -> Optional.ofNullable(settings.values().find(Settings.PAIRS)))
                .or(() -> Optional.ofNullable(settings.k()).filter(k -> k == 0).map(none -> Pairs.KEEP))
                .map(options::withPairs)
                .orElse(options);
    }

    /** {@return what a matrix or a list of pairs stands for, where that is set} */
    public Optional<Pairs> pairs() {
        return get("pairs").map(code -> Pairs.valueOf(code.toUpperCase(Locale.ROOT)));
    }

    /** {@return the classes that demand may name, where they are known} */
    public Optional<Set<String>> classes() {
        return Optional.ofNullable(classes);
    }

    /** {@return whether the plans are duplex} */
    public boolean duplex() {
        return duplex;
    }

    /** {@return the node of each alias} */
    public Map<String, String> aliases() {
        return aliases;
    }

    /** {@return what becomes of a name that is neither a node nor an alias} */
    public UnknownNodes unknownNodes() {
        return unknownNodes;
    }

    /**
     * Checks the aliases. A reader does not: to it, one that does not fit is no alias.
     *
     * @param network whose nodes they must name
     * @throws BadInputException if one names no node, or is the name of another node
     */
    public void requireFits(Network network) {
        Set<String> nodes = network.nodes().stream().map(Node::id).collect(Collectors.toCollection(TreeSet::new));
        new TreeMap<>(aliases).forEach((alias, node) -> {
            if (!nodes.contains(node)) {
                throw new BadInputException("the alias '" + alias + "': " + Names.unknown("node", node, nodes));
            }
            if (nodes.contains(alias) && !alias.equals(node)) {
                throw new BadInputException("'" + alias + "' is a node, so it cannot be an alias of '" + node + "'");
            }
        });
    }

    private ReadOptions copy() {
        ReadOptions copy = new ReadOptions();
        copy.values.putAll(values);
        copy.aliases = aliases;
        copy.unknownNodes = unknownNodes;
        copy.classes = classes;
        copy.duplex = duplex;
        copy.wavelengthGbps = wavelengthGbps;
        copy.watch = watch;
        return copy;
    }

    private static String checked(String key, String value) {
        try {
            return switch (key) {
                case "unit" -> Measure.parse(value).name();
                case "encoding" -> Charset.forName(value).name();
                case "decimal" -> Names.choose("decimal mark", value, new String[] {"point", "comma"});
                case "dates" -> Names.choose("date order", value, new String[] {"dmy", "mdy"});
                case "pairs" ->
                    Names.choose("reading of pairs", value, Pairs.values()).toString();
                case "modules" -> Names.choose("value of modules", value, new String[] {"true", "false"});
                case "zone" -> ZoneId.of(value).getId();
                default -> value;
            };
        } catch (IllegalArgumentException | DateTimeException unknown) {
            String example = key.equals("zone") ? "Europe/Paris" : "windows-1250";
            throw new BadInputException("unknown " + key + " '" + value + "': use a name like " + example, unknown);
        }
    }
}
