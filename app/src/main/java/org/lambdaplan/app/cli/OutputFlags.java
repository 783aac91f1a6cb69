package org.lambdaplan.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.PlanFile;
import org.lambdaplan.formats.Report;
import picocli.CommandLine.Option;

/** How {@code plan} and {@code export} show their plans. */
final class OutputFlags {
    @Option(names = "--json", description = "Prints the plan file in place of the tables.")
    private boolean json;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Repeatable. Writes .json, .csv, .xlsx, .geojson or .html, or into a folder all of them.")
    private List<Path> targets = new ArrayList<>();

    @Option(
            names = "--moment",
            paramLabel = "ID",
            description = "Of plans for many snapshots, shows the routes and loads of the one with this id or time.")
    private @Nullable String moment;

    boolean json() {
        return json;
    }

    boolean keepsPlans() {
        return !targets.isEmpty() || moment != null;
    }

    Outputs outputs(List<Path> inputs) {
        return new Outputs(targets, inputs);
    }

    Report.@Nullable Moment moment(InputFlags.Inputs inputs) {
        return inputs.chosen().moment(moment);
    }

    /** The files are written even where the terminal fails. */
    void show(Report report, Outputs outputs, Terminal terminal) {
        try {
            if (json) {
                terminal.print(out -> PlanFile.write(report, out));
            } else {
                terminal.print(
                        PlanText.of(report) + EstimatesText.of(report.plans().plans()));
            }
        } finally {
            outputs.write(report, terminal);
        }
    }
}
