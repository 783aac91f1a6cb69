package org.lambdaplan.app.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.lambdaplan.app.CommandFailure;
import org.lambdaplan.formats.Export;
import org.lambdaplan.formats.Report;
import org.lambdaplan.formats.ReportTable;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Names;

/** The files of {@code plan --out}. Their names are checked before the solve, which may be long. */
final class Outputs {
    private interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private final Map<Path, Function<Report, Content>> writers = new LinkedHashMap<>();
    private final Map<Path, ReportTable> tables = new HashMap<>();

    Outputs(List<Path> targets, List<Path> inputs) {
        if (!targets.isEmpty()) {
            formats(targets, "plan", List.of(Export.values())).forEach(this::add);
            writers.keySet().forEach(file -> requireWritable(file, inputs));
        }
    }

    /** A name without an extension is a folder, and gets a file named {@code stem} in every format. */
    static Map<Path, Export> formats(List<Path> targets, String stem, List<Export> offered) {
        Map<Path, Export> files = new LinkedHashMap<>();
        for (Path target : targets) {
            String name = String.valueOf(target.getFileName());
            int dot = name.lastIndexOf('.');
            if (dot < 0 || Files.isDirectory(target)) {
                offered.forEach(format -> files.put(target.resolve(stem + "." + format.extension()), format));
            } else {
                files.put(
                        target, Names.choose("output format", name.substring(dot + 1), offered.toArray(Export[]::new)));
            }
        }
        return files;
    }

    /** CSV holds one table to a file, so the others go beside the first. */
    static Path beside(Path file, String table) {
        return file.resolveSibling(String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "-" + table + "$0"));
    }

    static void requireWritable(Path file, List<Path> inputs) {
        Path folder = file.toAbsolutePath().getParent();
        while (folder != null && !Files.exists(folder)) {
            folder = folder.getParent();
        }
        if (folder == null || !Files.isDirectory(folder) || !Files.isWritable(folder) || Files.isDirectory(file)) {
            throw new BadInputException("cannot write " + file + ": choose a folder that you may write to");
        }
        if (inputs.stream().anyMatch(input -> isSame(input, file))) {
            throw new BadInputException("writing " + file + " would replace an input: choose another name");
        }
    }

    static void write(Path file, byte[] content) {
        write(file, out -> out.write(content));
    }

    /** Whole or not at all, so that a full disk cannot spoil the file that was there. */
    private static void write(Path file, Content content) {
        Path draft = file.resolveSibling(
                "." + file.getFileName() + "." + ProcessHandle.current().pid());
        try {
            Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            try {
                try (OutputStream out = Files.newOutputStream(draft)) {
                    content.writeTo(out);
                }
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException failure) {
            throw new CommandFailure("cannot write " + file + ": " + failure.getMessage(), failure);
        }
    }

    void write(Report report, Terminal terminal) {
        tables.forEach(
                (file, table) -> writers.computeIfPresent(file, (same, writer) -> table.isIn(report) ? writer : null));
        writers.forEach((file, writer) -> write(file, writer.apply(report)));
        if (!writers.isEmpty()) {
            terminal.note("Wrote " + Names.list(writers.keySet()));
        }
    }

    private void add(Path file, Export format) {
        writers.put(file, report -> out -> format.write(report, out));
        for (ReportTable table : ReportTable.values()) {
            if (format == Export.CSV && table != ReportTable.COMPARISON) {
                Path beside = beside(file, table.toString());
                writers.put(beside, report -> out -> out.write(table.csv(report)));
                tables.put(beside, table);
            }
        }
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException missing) {
            return false;
        }
    }
}
