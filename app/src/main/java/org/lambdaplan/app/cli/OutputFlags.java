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

    @Option(
            names = "--what-if",
            paramLabel = "FAILURE",
            split = ",(?=(?:link|site|node|group):)",
            splitSynopsisLabel = ",",
            description =
                    "Shows what happens while all of these are down, like link:L7,site:Rome,node:Lyon,group:duct.")
    private List<String> failures = new ArrayList<>();

    boolean json() {
        return json;
    }

    boolean keepsPlans() {
        return !targets.isEmpty() || moment != null || !failures.isEmpty();
    }

    Outputs outputs(List<Path> inputs) {
        return new Outputs(targets, inputs);
    }

    Report.@Nullable Moment moment(InputFlags.Inputs inputs) {
        return inputs.chosen().moment(moment);
    }

    /** The tables of the plans do not wait for their availability. The files are written even where the terminal fails. */
    void show(Report report, AvailabilityStep availability, Outputs outputs, Terminal terminal) {
        Report whole = report;
        try {
            if (!json) {
                terminal.print(
                        PlanText.of(report) + EstimatesText.of(report.plans().plans()));
            }
        } finally {
            try {
                whole = availability.addTo(report);
                print(whole, terminal);
            } finally {
                outputs.write(whole, terminal);
            }
        }
    }

    private void print(Report report, Terminal terminal) {
        if (json) {
            terminal.print(out -> PlanFile.write(report, failures, out));
        } else {
            terminal.print(AvailabilityText.of(report));
            terminal.print(WhatIfText.of(report, failures));
        }
    }
}
