package org.lambdaplan.app.pipeline;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lambdaplan.app.demo.DailyRhythm;

/** The pipeline's figures on the European network. It runs only when named: see docs/operations.md. */
class PipelineBenchmark extends BenchmarkBase {
    private static final int SENDERS = 64;

    @Test
    void oneProcess(@TempDir Path data) throws Exception {
        try (Product serve = serve(data)) {
            Function<String, NetworkClient> network = id -> new NetworkClient(serve.api(), serve.api(), id);
            NetworkClient steady = network.apply("steady").create(EUROPE, SETTINGS);
            oneByOne(steady, "warm", 60);
            List<Double> seconds = oneByOne(steady, "timed", 100);
            row("Snapshot to dashboard", "median %.2f s, 95th percentile %.2f s", rank(seconds, 50), rank(seconds, 95));

            row(
                    "Units that change route a step, stable routes",
                    "%.1f%%",
                    churn(network.apply("stable").create(EUROPE, SETTINGS)));
            row(
                    "The same, without",
                    "%.1f%%",
                    churn(network.apply("free").create(EUROPE, "{'k': 3, 'stableRoutes': false}")));

            NetworkClient flooded = network.apply("flooded").create(EUROPE, SETTINGS);
            for (int run = 1; run <= 4; run++) {
                double rate = flood(flooded, "run" + run, 10_000);
                row("Flood " + run + " of 10,000", "%.0f accepted a second; then %s", rate, memory(serve));
            }

            List<Double> bursts = new ArrayList<>();
            for (int run = 0; run < 5; run++) {
                bursts.add(burst(steady, "burst" + run));
            }
            row(
                    "Burst of 200: last 202 to its plans",
                    "median %.2f s, worst %.2f s",
                    rank(bursts, 50),
                    rank(bursts, 100));
        }
    }

    private static List<Double> oneByOne(NetworkClient network, String prefix, int count) throws Exception {
        DailyRhythm rhythm = rhythm();
        return oneByOne(network, prefix, count, step -> snapshot(prefix + step, rhythm, step));
    }

    /** Of the units that two successive plans both carry, the percentage whose working or backup path differs. */
    private static double churn(NetworkClient network) throws Exception {
        int steps = 30;
        oneByOne(network, "s", steps);
        long carried = 0;
        long kept = 0;
        for (int step = 1; step < steps; step++) {
            JsonNode before = network.read("/snapshots/s" + (step - 1));
            JsonNode after = network.read("/snapshots/s" + step);
            Function<JsonNode, String> source = route -> route.path("source").asText();
            carried += inBoth(before, after, source);
            kept += inBoth(before, after, route -> source.apply(route) + route.path("working") + route.path("backup"));
        }
        return 100.0 * (carried - kept) / carried;
    }

    private static long inBoth(JsonNode before, JsonNode after, Function<JsonNode, String> kind) {
        Map<String, Integer> later = unitsBy(after, kind);
        return unitsBy(before, kind).entrySet().stream()
                .mapToLong(units -> Math.min(units.getValue(), later.getOrDefault(units.getKey(), 0)))
                .sum();
    }

    private static Map<String, Integer> unitsBy(JsonNode snapshot, Function<JsonNode, String> kind) {
        Map<String, Integer> units = new HashMap<>();
        for (JsonNode plan : snapshot.path("plans")) {
            plan.path("routes")
                    .forEach(route -> units.merge(
                            plan.path("scenario") + kind.apply(route),
                            route.path("count").asInt(),
                            Integer::sum));
        }
        return units;
    }

    /** Snapshots accepted a second, one to a request, while the rest of the pipeline works on them. */
    private static double flood(NetworkClient network, String prefix, int count) throws Exception {
        DailyRhythm rhythm = rhythm();
        Queue<String> unsent = new ConcurrentLinkedQueue<>();
        IntStream.range(0, count).forEach(i -> unsent.add(snapshot(prefix + "-" + i, rhythm, i)));
        Callable<Void> sendUntilNoneLeft = () -> {
            try (LeanSender sender = new LeanSender(network)) {
                for (String json = unsent.poll(); json != null; json = unsent.poll()) {
                    sender.submit(json);
                }
            }
            return null;
        };
        ExecutorService senders = Executors.newFixedThreadPool(SENDERS);
        try {
            long start = System.nanoTime();
            for (Future<Void> sender : senders.invokeAll(Collections.nCopies(SENDERS, sendUntilNoneLeft))) {
                sender.get();
            }
            double rate = count / secondsSince(start);
            network.submit(snapshot(prefix, rhythm, 0));
            network.awaitPlanned(prefix);
            return rate;
        } finally {
            senders.shutdownNow();
        }
    }

    private static double burst(NetworkClient network, String prefix) {
        DailyRhythm rhythm = rhythm();
        IntStream.range(0, 200).forEach(step -> network.submit(snapshot(prefix + "-" + step, rhythm, step)));
        long start = System.nanoTime();
        network.awaitPlanned(prefix + "-199");
        return secondsSince(start);
    }
}
