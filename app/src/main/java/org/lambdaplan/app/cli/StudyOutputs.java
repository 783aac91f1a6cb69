package org.lambdaplan.app.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.lambdaplan.formats.Export;
import org.lambdaplan.formats.StudyReport;
import org.lambdaplan.model.Names;
import picocli.CommandLine.Option;

/** How {@code compare} and {@code growth} show their reports. */
final class StudyOutputs {
    @Option(names = "--json", description = "Prints JSON in place of the tables.")
    private boolean json;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Repeatable. Writes .json, .csv, .xlsx or .html, or into a folder all of them.")
    private List<Path> targets = new ArrayList<>();

    private final Map<Path, Export> files = new LinkedHashMap<>();
    private List<Path> inputs = List.of();

    /** Checks the names before the work, which may be long. In a folder, the files are named {@code stem}. */
    void prepare(String stem, List<Path> inputFiles) {
        inputs = inputFiles;
        files.putAll(Outputs.formats(targets, stem, StudyReport.FORMATS));
        files.keySet().forEach(file -> Outputs.requireWritable(file, inputs));
    }

    /** The files are written even where the terminal fails. */
    void show(StudyReport report, Supplier<String> tables, Terminal terminal) {
        try {
            terminal.print(json ? new String(report.write(Export.JSON), StandardCharsets.UTF_8) : tables.get());
        } finally {
            Map<Path, byte[]> contents = new LinkedHashMap<>();
            files.forEach((file, format) -> {
                contents.put(file, report.write(format));
                if (format == Export.CSV) {
                    report.otherTables()
                            .forEach((table, content) -> contents.put(Outputs.beside(file, table), content));
                }
            });
            contents.forEach((file, content) -> {
                Outputs.requireWritable(file, inputs);
                Outputs.write(file, content);
            });
            if (!contents.isEmpty()) {
                terminal.note("Wrote " + Names.list(contents.keySet()));
            }
        }
    }
}
