package org.lambdaplan.formats.internal.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lambdaplan.model.Limits;
import org.lambdaplan.model.Names;

/** Finds the name that a typed one means: itself, or the only one that differs just in letter case, width or spacing. */
public final class NameIndex {
    private final Map<String, String> names = new LinkedHashMap<>();
    private final Map<String, List<String>> byFolded = new HashMap<>();

    public NameIndex(Collection<String> names) {
        names.forEach(this::add);
    }

    public void add(String name) {
        if (names.putIfAbsent(name, name) == null) {
            byFolded.computeIfAbsent(folded(name), unused -> new ArrayList<>()).add(name);
        }
    }

    public Optional<String> find(String typed) {
        // The index's own string, so that a long series holds each name once.
        String same = names.get(typed);
        if (same != null) {
            return Optional.of(same);
        }
        // Our own tables put an apostrophe before a name that a spreadsheet would take for a formula.
        if (typed.matches("(?s)'\\s*[=+\\-@].*")) {
            return find(typed.substring(1));
        }
        List<String> alike = byFolded.getOrDefault(folded(typed), List.of());
        return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
    }

    public String require(String kind, Cell typed) {
        if (typed.isEmpty()) {
            throw typed.error("the " + kind + " is missing");
        }
        String shown = typed.text().substring(0, Math.min(typed.text().length(), Limits.NAME_LENGTH));
        return find(typed.text()).orElseThrow(() -> typed.error(Names.unknown(kind, shown, names.keySet())));
    }

    /** The first of a repeated name keeps it. The others become {@code name (2)} and so on. */
    public static List<String> madeUnique(List<String> names) {
        Set<String> taken = new HashSet<>(names);
        Map<String, Integer> uses = new HashMap<>();
        List<String> unique = new ArrayList<>();
        for (String name : names) {
            String candidate = name;
            if (uses.putIfAbsent(name, 1) != null) {
                do {
                    candidate = name + " (" + uses.merge(name, 1, Integer::sum) + ")";
                } while (!taken.add(candidate));
            }
            unique.add(candidate);
        }
        return unique;
    }

    /** East Asian keyboards type Latin letters at full width. */
    private static String folded(String name) {
        return Texts.folded(Normalizer.normalize(name, Normalizer.Form.NFKC));
    }
}
