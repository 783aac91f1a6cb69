package org.lambdaplan.app.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lambdaplan.app.demo.DailyRhythm;
import org.lambdaplan.formats.Snapshot;
import org.lambdaplan.formats.Unit;

/** One plan for a week of the European network, as snapshots keep coming. It runs only when named: see docs/operations.md. */
class WindowBenchmark extends BenchmarkBase {
    private static final Instant MONDAY = Instant.parse("2026-01-05T00:00:00Z");
    private static final int WEEK = 2_016;
    private static final int WARM_UP = 40;
    private static final int TIMED = 100;

    /** The second week, as a share of the first. */
    private static final double QUIETER = 0.9;

    private final DailyRhythm rhythm = rhythm();

    @Test
    void aWeekInTheWindow(@TempDir Path data) throws Exception {
        try (Product serve = serve(data)) {
            NetworkClient network = new NetworkClient(serve.api(), serve.api(), "week")
                    .create(EUROPE, "{'k': 3, 'planFor': 'all', 'windowHours': 168, 'gap': 0.02, 'timeLimit': 10}");
            String week = IntStream.range(0, WEEK)
                    .mapToObj(step -> timed(time(step).toString(), step, 1))
                    .collect(Collectors.joining("\n"));
            long start = System.nanoTime();
            network.submit(week);
            JsonNode planned = network.awaitPlanned(time(WEEK - 1).toString());
            row(
                    "A week as one file, to its plans",
                    "%.1f s in %s rounds; %s routings",
                    secondsSince(start),
                    planned.at("/planning/round"),
                    planned.path("plans").findValues("series").stream()
                            .map(series -> series.path("routings"))
                            .toList());

            oneByOne(network, "warm", WARM_UP, step -> timed("warm" + step, WEEK + step, QUIETER));
            long plans = bytes(data.resolve("kafka"), "lambdaplan.plans-");
            long log = bytes(data.resolve("kafka"), "lambdaplan.");
            long view = bytes(data.resolve("report"), "report");
            List<Double> seconds =
                    oneByOne(network, "timed", TIMED, step -> timed("timed" + step, WEEK + WARM_UP + step, QUIETER));
            JsonNode history = network.read("/snapshots?limit=" + TIMED).path("items");
            Map<Boolean, List<Double>> byFit = IntStream.range(0, TIMED)
                    .boxed()
                    .collect(Collectors.partitioningBy(
                            step -> history.path(TIMED - 1 - step)
                                    .path("plans")
                                    .valueStream()
                                    .allMatch(plan -> plan.path("stillCarried").asBoolean()),
                            Collectors.mapping(seconds::get, Collectors.toList())));
            byFit.forEach((fits, times) -> {
                if (!times.isEmpty()) {
                    row(
                            fits ? "A snapshot that fits" : "One that does not",
                            "%d of them: median %.2f s, 95th percentile %.2f s",
                            times.size(),
                            rank(times, 50),
                            rank(times, 95));
                }
            });
            row(
                    "Written for each",
                    "%d kB to Kafka, %d kB of that to the plans; %d kB to the view",
                    (bytes(data.resolve("kafka"), "lambdaplan.") - log) / TIMED / 1_000,
                    (bytes(data.resolve("kafka"), "lambdaplan.plans-") - plans) / TIMED / 1_000,
                    (bytes(data.resolve("report"), "report") - view) / TIMED / 1_000);
            for (String route : List.of("moments", "capacity", "what-if?failure=link:L1&moment=timed3")) {
                start = System.nanoTime();
                assertThat(network.read("/snapshots/timed99/plans/1LS-reloc/" + route))
                        .isNotEmpty();
                row(route, "%.2f s", secondsSince(start));
            }
            start = System.nanoTime();
            network.change("PUT", "/baseline", "{'snapshot': 'timed99'}").expect(200);
            row("Marking the baseline", "%.1f s", secondsSince(start));
            row("Then", "%s", memory(serve));
        }
    }

    private String timed(String id, int step, double share) {
        Map<String, Double> rates = new TreeMap<>(rhythm.gbpsAt(step * STEP_HOURS));
        rates.replaceAll((node, gbps) -> share * gbps);
        return new Snapshot(id, time(step), Unit.GBPS, false, null, rates).toJson();
    }

    private static Instant time(int step) {
        return MONDAY.plus(Duration.ofMinutes(5L * step));
    }

    /** Kafka's segments, and the view without its write-ahead log, in the folders whose names begin so. */
    private static long bytes(Path root, String folder) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(
                            file -> file.getParent().getFileName().toString().startsWith(folder)
                                    && file.toString().matches(".*\\.(log|db)"))
                    .mapToLong(file -> file.toFile().length())
                    .sum();
        }
    }
}
