package org.lambdaplan.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.lambdaplan.formats.PlanFile;
import org.lambdaplan.formats.SettingsFile;
import org.lambdaplan.model.Numbers;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.settings.PlanSettings;

/** {@code lambdaplan plan} as a user types it: a fresh JVM that reads files, chooses K sites and plans. */
record WholeCommand(String launcher) {
    private static final double REPEATED_UNDER_SECONDS = 3;
    private static final int RUNS = 3;
    private static final int MILLIS_BETWEEN_LOOKS = 20;

    Result measure(Case work) throws IOException, InterruptedException {
        List<Result> runs = new ArrayList<>(List.of(run(work)));
        while (runs.get(0).seconds() < REPEATED_UNDER_SECONDS && runs.size() < RUNS) {
            runs.add(run(work));
        }
        return Result.median(runs);
    }

    private Result run(Case work) throws IOException, InterruptedException {
        Path output = Files.createTempFile("lambdaplan-plans", ".json");
        output.toFile().deleteOnExit();
        String k = String.valueOf(work.settings().sites().size());
        List<String> command = new ArrayList<>(List.of(launcher, "plan", "--json", "--k", k));
        command.addAll(List.of("--network", work.networkFile().toString()));
        command.addAll(List.of("--demand", work.demandFile().toString()));
        if (work.demand().needsNoSites()) {
            command.addAll(asInTheCase(work.settings()));
        } else {
            command.addAll(List.of(
                    "--alpha",
                    Numbers.plain(work.settings().alpha()),
                    "--reclaim",
                    work.settings().reclaim().toString()));
        }
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectOutput(output.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        long peak = 0;
        while (!process.waitFor(MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, Trial.peakMiB(process.toHandle()));
        }
        double seconds = Result.secondsSince(start);
        if (process.exitValue() != 0) {
            throw new IOException(String.join(" ", command) + " ended with status " + process.exitValue());
        }
        List<Plan> plans = PlanFile.read(output, null).plans();
        return new Result(
                seconds,
                plans.stream().map(Plan::cost).toList(),
                plans.stream().mapToDouble(Plan::gap).max().orElseThrow(),
                true,
                "K = " + k + ", " + plans.size() + " scenarios, fresh JVM",
                peak);
    }

    /** A matrix has no sites to choose, so it is planned with its case's scenarios and settings. */
    private static List<String> asInTheCase(PlanSettings settings) throws IOException {
        Path file = Files.createTempFile("lambdaplan-settings", ".json");
        file.toFile().deleteOnExit();
        Files.writeString(file, SettingsFile.write(settings).toString());
        return List.of("--settings", file.toString());
    }
}
