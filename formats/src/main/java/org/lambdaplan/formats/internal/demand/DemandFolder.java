package org.lambdaplan.formats.internal.demand;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.ReadOptions;
import org.lambdaplan.formats.Snapshot;
import org.lambdaplan.formats.Unit;
import org.lambdaplan.formats.internal.text.Content;
import org.lambdaplan.formats.internal.text.Place;
import org.lambdaplan.formats.internal.text.Reading;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.network.Network;

/** Several files, or the files of folders, as one series. */
public final class DemandFolder {
    private static final Pattern DIGITS = Pattern.compile("\\d++");
    private static final Pattern LEFT_BY_SYSTEM = Pattern.compile("(?i)\\..*|~\\$.*|thumbs\\.db|desktop\\.ini");

    private record Origin(Path file, Snapshot snapshot) {}

    /** A year of matrices would otherwise repeat one warning a hundred thousand times. */
    private static final class Warning {
        final Path firstFile;
        final Set<String> items = new LinkedHashSet<>();
        int files;

        Warning(Path firstFile) {
            this.firstFile = firstFile;
        }

        String text(String what) {
            String others = files == 1 ? "" : " and " + (files - 1) + (files == 2 ? " more file" : " more files");
            return firstFile + others + ": " + what + (items.isEmpty() ? "" : ": " + Names.list(items));
        }
    }

    private final Reading whole;
    private final Room room;
    private final SharedKeys keys = new SharedKeys();
    private final List<Snapshot> snapshots = new ArrayList<>();
    private final Map<String, Origin> byId = new HashMap<>();
    private final Map<String, Warning> warnings = new LinkedHashMap<>();
    private final Set<String> formats = new LinkedHashSet<>();
    private boolean hasPairs;
    private boolean looksDuplex;

    private DemandFolder(Reading whole) {
        this.whole = whole;
        room = new Room(whole);
    }

    public static DemandReader.Result read(List<Path> paths, @Nullable Network network, ReadOptions options) {
        DemandFolder series = new DemandFolder(new Reading(Names.list(paths), options));
        for (Path path : paths) {
            for (Path file : Files.isDirectory(path) ? series.filesIn(path) : List.of(path)) {
                Reading reading = new Reading(file.toString(), options);
                series.add(file, DemandReader.read(reading, Content.of(reading, file), network), reading);
            }
        }
        if (series.snapshots.isEmpty()) {
            throw new BadInputException("there are no files in " + Names.list(paths));
        }
        return series.result();
    }

    /** In the order of their names, with {@code day9} before {@code day10}. */
    private List<Path> filesIn(Path folder) {
        Map<String, Path> files = new TreeMap<>();
        try (Stream<Path> inside = Files.list(folder)) {
            for (Path entry : inside.sorted().toList()) {
                String name = String.valueOf(entry.getFileName());
                if (LEFT_BY_SYSTEM.matcher(name).matches()) {
                    continue;
                }
                if (Files.isRegularFile(entry)) {
                    files.put(withEqualNumbers(name) + '\0' + name, entry);
                } else {
                    whole.warn("only the files directly in a folder are read, so these were left out", name);
                }
            }
        } catch (IOException failure) {
            throw Reading.unreadable(new Place(folder.toString(), 0), failure);
        }
        return List.copyOf(files.values());
    }

    private static String withEqualNumbers(String name) {
        return DIGITS.matcher(name)
                .replaceAll(number -> "0".repeat(Math.max(0, 20 - number.group().length())) + number.group());
    }

    private void add(Path file, DemandReader.Result read, Reading reading) {
        formats.add(read.format());
        hasPairs |= read.hasPairs();
        looksDuplex |= read.looksDuplex();
        reading.warningsByKind().forEach((what, items) -> {
            Warning warning = warnings.computeIfAbsent(what, unused -> new Warning(file));
            warning.items.addAll(items);
            warning.files++;
        });
        for (Snapshot own : read.snapshots()) {
            Snapshot snapshot = keys.share(own);
            Origin first = snapshot.id() == null ? null : byId.putIfAbsent(snapshot.id(), new Origin(file, snapshot));
            if (first == null) {
                room.takeSnapshot();
                room.take(snapshot.values().size() + snapshot.connections().size());
                snapshots.add(snapshot);
            } else if (!first.snapshot.equals(snapshot)) {
                // A server keeps the first snapshot of an id, so a different second one would be lost.
                throw new BadInputException(file + ": snapshot '" + snapshot.id()
                        + "' differs from the one of the same id or time in " + first.file);
            }
        }
    }

    private DemandReader.Result result() {
        long timed = snapshots.stream().filter(one -> one.time() != null).count();
        if (timed > 0 && timed < snapshots.size()) {
            whole.warn("only some snapshots have a time, so all are taken in the order given");
        }
        long kindsOfUnit = snapshots.stream()
                .filter(one -> Stream.concat(one.values().values().stream(), one.connections().values().stream())
                        .anyMatch(value -> value > 0))
                .map(one -> one.unit() == Unit.WAVELENGTHS)
                .distinct()
                .count();
        if (kindsOfUnit > 1) {
            whole.warn("some snapshots are rates and others count as wavelengths: check that each file names its unit");
        }
        List<String> texts = new ArrayList<>();
        warnings.forEach((what, warning) -> texts.add(warning.text(what)));
        texts.addAll(whole.warnings());
        return new DemandReader.Result(
                DemandReader.inTimeOrder(snapshots), String.join(", ", formats), texts, hasPairs, looksDuplex);
    }
}
