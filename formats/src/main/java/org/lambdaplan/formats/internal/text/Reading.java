package org.lambdaplan.formats.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lambdaplan.formats.ReadOptions;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Names;

/** One pass over one file: its name, the user's options, the limits, and the warnings so far. */
public final class Reading {
    public static final int MAX_BYTES = 32 << 20;
    static final int MAX_VALUES = 2_000_000;
    static final int MAX_DEPTH = 64;
    private static final int VALUES_BETWEEN_WATCHES = 20_000;

    private final String name;
    private final ReadOptions options;
    private final Map<String, Set<String>> warnings = new LinkedHashMap<>();
    private long values;
    private long unwatched;

    /** Whether kept pairs are each listed one way only, though the options do not say duplex. */
    public boolean looksDuplex;

    /** Whether the file has capacities and prices that are read only on request, and were not. */
    public boolean hasUnreadModules;

    /** Whether the text is not UTF-8, and nothing showed its code page. */
    boolean codePageGuessed;

    /** Whether the user can give options for this file. If not, no message may advise one. */
    boolean takesOptions = true;

    public static Reading withoutOptions(String name) {
        Reading reading = new Reading(name, ReadOptions.DEFAULT);
        reading.takesOptions = false;
        return reading;
    }

    public Reading(String name, ReadOptions options) {
        this.name = name;
        this.options = options;
    }

    public static byte[] load(Path file, int mostBytes) {
        Place place = new Place(file.toString(), 0);
        if (Files.isDirectory(file)) {
            throw place.error("this is a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] content = in.readNBytes(mostBytes + 1);
            requireSize(place, content.length, mostBytes);
            return content;
        } catch (IOException failure) {
            throw unreadable(place, failure);
        }
    }

    public static BadInputException unreadable(Place place, IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return place.error("no such file");
        }
        return place.error(
                failure instanceof AccessDeniedException
                        ? "no permission to read it"
                        : "cannot be read: " + failure.getMessage());
    }

    static void requireSize(Place place, long bytes, int most) {
        if (bytes > most) {
            throw place.error("the content is larger than the limit of " + (most >> 20) + " MiB");
        }
    }

    /** How to set an option, for a message that both the command line and the API show. */
    public static String hint(String option, String value) {
        return "--" + option + " " + value + " (over HTTP, ?" + option + "=" + value + ")";
    }

    public ReadOptions options() {
        return options;
    }

    public Optional<String> option(String key) {
        return options.get(key);
    }

    public Place file() {
        return line(0);
    }

    Place line(int line) {
        return new Place(name, line);
    }

    /** Notes values that take memory, and now and then lets the caller's watch end the read. */
    public void hold(long moreValues) {
        unwatched += Math.max(0, moreValues);
        if (unwatched >= VALUES_BETWEEN_WATCHES) {
            unwatched = 0;
            options.watch().run();
        }
    }

    public void count(Place place, long moreValues) {
        hold(moreValues);
        values += moreValues;
        if (values > MAX_VALUES) {
            throw place.error("the file has more than the limit of " + MAX_VALUES + " values");
        }
    }

    /** The limit is on values that are held at once, and a stream lets go of each row before the next. */
    void startCountAgain() {
        values = 0;
    }

    static void requireDepth(Place place, int depth) {
        if (depth > MAX_DEPTH) {
            throw place.error("nesting is deeper than the limit of " + MAX_DEPTH + " levels");
        }
    }

    public void warn(String what) {
        warnings.computeIfAbsent(what, unused -> new LinkedHashSet<>());
    }

    /** Each kind of warning is given once, with the items that it applies to. */
    public void warn(String what, String item) {
        warnings.computeIfAbsent(what, unused -> new LinkedHashSet<>()).add(item);
    }

    /** The items of each kind of warning. */
    public Map<String, Set<String>> warningsByKind() {
        return Collections.unmodifiableMap(warnings);
    }

    public List<String> warnings() {
        return warnings.entrySet().stream()
                .map(warning -> name + ": " + warning.getKey()
                        + (warning.getValue().isEmpty() ? "" : ": " + Names.list(warning.getValue())))
                .toList();
    }
}
