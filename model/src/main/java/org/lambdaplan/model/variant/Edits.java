package org.lambdaplan.model.variant;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.Numbers;
import org.lambdaplan.model.settings.SettingInput;

/** The fields that a change sets and unsets. */
record Edits(Map<String, Object> set, List<String> unset) {
    private static final double LARGEST_EXACT = 1L << 53;

    /** Sorted, immutable and with one form for each number, so that equal changes are equal however they were read. */
    static Edits of(Map<String, Object> set, List<String> unset) {
        Set<String> cleared = new TreeSet<>(unset);
        set.keySet().stream().filter(name -> set.get(name) == null).forEach(cleared::add);
        Map<String, Object> values = plain(set);
        cleared.stream().filter(values::containsKey).findFirst().ifPresent(name -> {
            throw new BadInputException("'" + name + "' is both set and unset");
        });
        return new Edits(values, List.copyOf(cleared));
    }

    static String inWords(Object value) {
        if (value instanceof List<?> items) {
            return "[" + Names.list(items.stream().map(Edits::inWords).toList()) + "]";
        }
        return value instanceof Double number ? Numbers.plain(number) : value.toString();
    }

    List<String> names() {
        return Stream.concat(set.keySet().stream(), unset.stream()).toList();
    }

    boolean touches(String name) {
        return set.containsKey(name) || unset.contains(name);
    }

    void allowOnly(List<String> known) {
        for (String name : names()) {
            if (!known.contains(name)) {
                throw new BadInputException(
                        known.isEmpty() ? "it takes no field '" + name + "'" : Names.unknown("field", name, known));
            }
        }
    }

    SettingInput required(String name) {
        Object value = set.get(name);
        if (value == null) {
            throw new BadInputException("'" + name + "' is missing");
        }
        return new PlainInput(name, value);
    }

    /** The new value, none, or the one before. */
    <T> @Nullable T over(String name, @Nullable T before, Function<SettingInput, T> read) {
        if (set.containsKey(name)) {
            return read.apply(required(name));
        }
        return unset.contains(name) ? null : before;
    }

    @Nullable
    Double number(String name, @Nullable Double before) {
        return over(name, before, SettingInput::number);
    }

    @Nullable
    Integer whole(String name, @Nullable Integer before) {
        return over(name, before, SettingInput::whole);
    }

    <T> List<T> list(String name, List<T> before, Function<SettingInput, T> item) {
        List<T> after =
                over(name, before, given -> given.items().stream().map(item).toList());
        return after == null ? List.of() : after;
    }

    private static Map<String, Object> plain(Map<?, ?> fields) {
        Map<String, Object> copy = new TreeMap<>();
        fields.forEach((name, value) -> {
            if (value != null) {
                copy.put(String.valueOf(name), plain(String.valueOf(name), value));
            }
        });
        return Collections.unmodifiableMap(copy);
    }

    private static Object plain(String name, @Nullable Object value) {
        if (value instanceof Map<?, ?> fields) {
            return plain(fields);
        } else if (value instanceof List<?> items) {
            return items.stream().map(item -> plain(name, item)).toList();
        } else if (value instanceof Long || value instanceof Boolean || value instanceof String) {
            return value;
        } else if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            double exact = number.doubleValue();
            if (exact == Math.rint(exact) && Math.abs(exact) < LARGEST_EXACT) {
                return (long) exact;
            }
            return exact;
        }
        throw new BadInputException("'" + name + "' cannot hold " + value);
    }
}
