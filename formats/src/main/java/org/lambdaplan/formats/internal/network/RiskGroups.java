package org.lambdaplan.formats.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lambdaplan.formats.internal.text.Cell;
import org.lambdaplan.formats.internal.text.Fields;
import org.lambdaplan.formats.internal.text.NameIndex;
import org.lambdaplan.formats.internal.text.Reading;
import org.lambdaplan.formats.internal.text.Texts;
import org.lambdaplan.formats.internal.text.Tree;
import org.lambdaplan.model.Limits;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.RiskGroup;

/** The groups that a file declares, and those that its links name. A group that gets lost makes protection false. */
final class RiskGroups {
    private static final String WORD = "(?:srlg|srg|riskgroup|sharedrisk(?:link)?group|sharedrisk)s?";
    /** Also {@code SRLG 2}, and the custom field {@code cf_srlg} of an inventory. */
    static final Pattern FIELD = Pattern.compile(
            "(?:cf|link|fib(?:re|er)|te)?" + WORD + "(?:ids?|names?|list|values?|groups?|numbers?)?\\d*+");

    private static final Pattern ABOUT_GROUPS =
            Pattern.compile("(?!.*(?:count|prob|num)).*(?:srlg|riskgroup|sharedrisk).*|srgs?");
    private static final Pattern PYTHON_LIST = Pattern.compile("^(?:set)?\\(([^()]*)\\)$|^[\\[{](.*)[\\]}]$");
    private static final Pattern MAYBE_BETWEEN = Pattern.compile("(?: and |[ /+&.:])++");

    private final Reading reading;
    private final Uptimes uptimes;
    private final Map<String, Double> availabilities = new HashMap<>();
    private final Map<String, RiskGroup> declared = new LinkedHashMap<>();
    private final List<String> named = new ArrayList<>();
    private final NameIndex spellings = new NameIndex(List.of());

    RiskGroups(Reading reading, Uptimes uptimes) {
        this.uptimes = uptimes;
        this.reading = reading;
    }

    /** Whether a field, section or sheet of this name must not be passed over. */
    static boolean isAbout(String name) {
        return ABOUT_GROUPS.matcher(Texts.key(name)).matches();
    }

    void declare(Cell id, List<String> nodes, List<String> sites) {
        requireRoom(id, declared.size());
        if (declared.put(id.text(), id.place().check(() -> new RiskGroup(id.text(), List.of(), nodes, sites)))
                != null) {
            throw id.error("risk group id " + id + " is used twice");
        }
    }

    /** Puts the span into the groups that its fields name. */
    void join(Span span, Fields fields) {
        List<String> joined = new ArrayList<>();
        for (Tree field : fields.takeAll(FIELD)) {
            List<Cell> names =
                    field.isList() ? field.items().stream().map(Tree::cell).toList() : split(field.cell());
            names.stream().filter(name -> !name.isEmpty()).forEach(name -> joined.add(join(span, name)));
        }
        rate(joined, fields, "riskGroupAvailability", "srlg availability", "srg availability");
    }

    /** Takes the availability of groups from the field of one of these names: one figure for all, or one for each. */
    void rate(List<String> groups, Fields fields, String... names) {
        uptimes.field(fields, names).ifPresent(field -> {
            List<Cell> figures = field.isValue()
                    ? Stream.of(field.text().split("[;|]", -1))
                            .map(text -> Cell.typed(text, field.place()))
                            .toList()
                    : field.isList()
                            ? field.items().stream().map(Uptimes::cell).toList()
                            : List.of(Uptimes.cell(field));
            if (groups.isEmpty() || (figures.size() != 1 && figures.size() != groups.size())) {
                reading.warn(
                        "availabilities of risk groups were not used, since they are neither one for all the groups named there nor one for each",
                        "line " + field.place().line());
                return;
            }
            for (int index = 0; index < groups.size(); index++) {
                Cell figure = figures.get(Math.min(index, figures.size() - 1));
                Double share = Blanks.isBlank(figure) ? null : uptimes.share(figure, field.name());
                String group = groups.get(index);
                if (share != null) {
                    if (!availabilities.getOrDefault(group, share).equals(share)) {
                        reading.warn("where a risk group is given several availabilities, the lowest holds", group);
                    }
                    availabilities.merge(group, share, Math::min);
                }
            }
        });
    }

    /** Returns the group's id. */
    String join(Span span, Cell name) {
        // A column of numbers with gaps comes out of pandas as 101.0.
        String typed = name.text().replaceFirst("^(\\d++)\\.0$", "$1");
        String group = spellings.find(typed).orElseGet(() -> {
            requireRoom(name, named.size());
            spellings.add(typed);
            named.add(typed);
            return typed;
        });
        if (!group.equals(typed)) {
            reading.warn("names that differ only in letter case or spacing are one risk group", group);
        }
        span.riskGroups.add(group);
        return group;
    }

    /** {@code links} are what the {@code spans} became. */
    List<RiskGroup> build(List<Span> spans, List<Link> links) {
        Map<String, List<String>> members = new LinkedHashMap<>();
        Stream.concat(declared.keySet().stream(), named.stream()).forEach(id -> members.put(id, new ArrayList<>()));
        for (int index = 0; index < links.size(); index++) {
            for (String group : spans.get(index).riskGroups) {
                members.computeIfAbsent(group, unused -> new ArrayList<>())
                        .add(links.get(index).id());
            }
        }
        List<RiskGroup> groups = new ArrayList<>();
        members.forEach((id, ofGroup) -> {
            RiskGroup given = declared.get(id);
            if (given != null) {
                groups.add(new RiskGroup(id, ofGroup, given.nodes(), given.sites(), availabilities.get(id)));
            } else if (!ofGroup.isEmpty()) {
                groups.add(new RiskGroup(id, ofGroup, List.of(), List.of(), availabilities.get(id)));
                List<String> parts = MAYBE_BETWEEN.splitAsStream(id).toList();
                if (parts.size() > 1 && (ofGroup.size() == 1 || parts.stream().anyMatch(members::containsKey))) {
                    reading.warn(
                            "each of these is one risk group. If it is meant as several, put ; between them",
                            Texts.quoted(id));
                }
            }
        });
        return groups;
    }

    /** Names between commas, semicolons or bars, a list as Python prints it, or numbers between spaces. */
    static List<Cell> split(Cell list) {
        if (Blanks.isBlank(list) || list.text().equals("_networkx_list_start")) {
            return List.of();
        }
        return Arrays.stream(
                        PYTHON_LIST.matcher(list.text()).replaceFirst("$1$2").split("[,;|]"))
                .map(name -> name.strip().replaceFirst("^(['\"])(.*)\\1$", "$2"))
                .flatMap(RiskGroups::splitNumbered)
                .map(name -> Cell.typed(name, list.place()))
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** {@code 101 102} and {@code D1/D2} are two names each, but {@code Duct 7} and {@code 2024/17} are one. */
    private static Stream<String> splitNumbered(String name) {
        List<String> spaced = List.of(name.split("(?: and |[ +&]|(?<= )/(?= ))++", -1));
        if (spaced.size() > 1 && spaced.stream().allMatch(part -> part.chars().anyMatch(Character::isDigit))) {
            return spaced.stream();
        }
        List<String> slashed = List.of(name.split("/", -1));
        List<String> shapes = slashed.stream()
                .map(part -> part.replaceAll("\\d", "0"))
                .distinct()
                .toList();
        return shapes.size() == 1 && shapes.get(0).contains("0") ? slashed.stream() : Stream.of(name);
    }

    private static void requireRoom(Cell id, int groups) {
        if (groups == Limits.RISK_GROUPS) {
            throw id.error("the network has more than the limit of " + Limits.RISK_GROUPS + " risk groups");
        }
    }
}
