package org.lambdaplan.formats;

import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lambdaplan.formats.internal.demand.Measure;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Names;

/** Answers to what a file can leave open. A reader that needs one says so, and never guesses silently. */
public final class ReadOptions {
    public static final List<String> KEYS = List.of("unit", "label", "encoding", "decimal", "dates", "zone");
    public static final ReadOptions DEFAULT = of(Map.of());

    private final Map<String, String> values = new HashMap<>();

    private ReadOptions() {}

    /**
     * Takes {@code unit} (wavelengths, or bps to Tbps), {@code label} (the Prometheus label that names the node), {@code
     * encoding}, {@code decimal} (point or comma), {@code dates} (dmy or mdy) and {@code zone}. Other keys are ignored.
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

    public Optional<String> get(String key) {
        return Optional.ofNullable(values.get(key));
    }

    private static String checked(String key, String value) {
        try {
            return switch (key) {
                case "unit" -> Measure.parse(value).name();
                case "encoding" -> Charset.forName(value).name();
                case "decimal" -> Names.choose("decimal mark", value, new String[] {"point", "comma"});
                case "dates" -> Names.choose("date order", value, new String[] {"dmy", "mdy"});
                case "zone" -> ZoneId.of(value).getId();
                default -> value;
            };
        } catch (IllegalArgumentException | DateTimeException unknown) {
            String example = key.equals("zone") ? "Europe/Paris" : "windows-1250";
            throw new BadInputException("unknown " + key + " '" + value + "': use a name like " + example, unknown);
        }
    }
}
