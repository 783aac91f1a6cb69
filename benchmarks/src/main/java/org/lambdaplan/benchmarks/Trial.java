package org.lambdaplan.benchmarks;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.lambdaplan.model.settings.Location;
import org.lambdaplan.model.settings.Scenario;

/** One contender on one case, in a JVM of its own with the product's flags, so that its peak memory is its own. */
public final class Trial {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final double WARM_UP_SECONDS = 2.5;
    private static final double MEASURING_SECONDS = 1;
    private static final double RUN_ONCE_OVER_SECONDS = 4;
    private static final int MOST_RUNS = 15;

    private final Process process;
    private final Path output;

    Trial(Path cases, String name, Object... contender) throws IOException {
        output = Files.createTempFile("lambdaplan-trial", ".json");
        output.toFile().deleteOnExit();
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + SolverBenchmark.inRepository("app/src/main/jvm.options"),
                "-cp",
                System.getProperty("java.class.path"),
                Trial.class.getName(),
                output.toString(),
                cases.toString(),
                name));
        List.of(contender).forEach(word -> command.add(word.toString()));
        process = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }

    CompletableFuture<Result> result() {
        return process.onExit().thenApply(ended -> {
            try {
                return JSON.readValue(output.toFile(), Result.class);
            } catch (IOException e) {
                throw new IllegalStateException("a trial ended with status " + ended.exitValue() + " and no result", e);
            }
        });
    }

    void stop() {
        process.destroy();
        process.onExit().join();
    }

    public static void main(String[] words) throws IOException {
        Case work = Case.read(Path.of(words[1]), words[2]);
        Result result = switch (words[3]) {
            case "cold" -> median(() -> ProductRuns.cold(work, Integer.parseInt(words[4])));
            case "stream" ->
                lastAfterWarmUp(
                        () -> ProductRuns.stream(work, Boolean.parseBoolean(words[4]), Boolean.parseBoolean(words[5])));
            case "sites" -> median(() -> ProductRuns.sites(work, Location.parse(words[4])));
            case "joint" -> ProductRuns.joint(work);
            case "C" -> OneIntegerProgram.run(work, Scenario.parse(words[4]), words[5], Double.parseDouble(words[6]));
            case "A" -> median(() -> PaperMethod.run(work, Double.parseDouble(words[4])));
            case "B" ->
                median(() -> CandidateList.run(
                        work,
                        Scenario.parse(words[4]),
                        words[5],
                        Integer.parseInt(words[6]),
                        Double.parseDouble(words[7]),
                        Double.parseDouble(words[8])));
            default -> throw new IllegalArgumentException("unknown contender " + words[3]);
        };
        JSON.writeValue(Path.of(words[0]).toFile(), result.withPeak(peakMiB(ProcessHandle.current())));
    }

    /** A long run is made once: warming up is little to it. */
    private static Result median(Supplier<Result> run) {
        long start = System.nanoTime();
        Result first = run.get();
        if (first.seconds() > RUN_ONCE_OVER_SECONDS || !first.finished()) {
            return first;
        }
        for (Result warmUp = first; Result.secondsSince(start) + warmUp.seconds() < WARM_UP_SECONDS; ) {
            warmUp = run.get();
        }
        List<Result> runs = new ArrayList<>();
        for (start = System.nanoTime();
                runs.size() < 3 || (runs.size() < MOST_RUNS && Result.secondsSince(start) < MEASURING_SECONDS); ) {
            runs.add(run.get());
        }
        return Result.median(runs);
    }

    /** For a run that is a mean of many solves already. */
    private static Result lastAfterWarmUp(Supplier<Result> run) {
        long start = System.nanoTime();
        Result last = run.get();
        while (Result.secondsSince(start) < WARM_UP_SECONDS + MEASURING_SECONDS) {
            last = run.get();
        }
        return last;
    }

    /** The highest resident size so far, native memory included; zero outside Linux, or once the process has ended. */
    static long peakMiB(ProcessHandle process) {
        try {
            return Files.readAllLines(Path.of("/proc", String.valueOf(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024)
                    .sum();
        } catch (IOException noStatus) {
            return 0;
        }
    }
}
