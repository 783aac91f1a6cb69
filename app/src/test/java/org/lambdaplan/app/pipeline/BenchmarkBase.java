package org.lambdaplan.app.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.errorprone.annotations.FormatMethod;
import com.google.errorprone.annotations.FormatString;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.lambdaplan.app.demo.DailyRhythm;
import org.lambdaplan.formats.DemandFile;
import org.lambdaplan.formats.NetworkFile;
import org.lambdaplan.formats.Snapshot;
import org.lambdaplan.formats.Unit;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.Network;

/** The workload of the pipeline's benchmarks, and the table that they print. */
abstract class BenchmarkBase {
    static final Network EUROPE =
            NetworkFile.read(Path.of("../examples/europe28.json")).network();
    static final String SETTINGS = "{'k': 3}";
    static final double STEP_HOURS = 5 / 60.0;
    private static final Demand AVERAGE =
            DemandFile.read(Path.of("../examples/europe28-demand.csv"), EUROPE).latest(100);

    @BeforeEach
    void printHeading() {
        System.out.println("| Measure | Result |\n|---|---|");
    }

    /** The live heap after a full collection, and the most memory that the process has held. Needs Linux. */
    static String memory(Product product) throws IOException {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        Process histogram = new ProcessBuilder(jcmd, String.valueOf(product.pid()), "GC.class_histogram").start();
        long live = firstNumber(
                "Total\\s+\\d+\\s+(\\d+)", new String(histogram.getInputStream().readAllBytes(), UTF_8));
        long peakKb = firstNumber("VmHWM:\\s+(\\d+)", Files.readString(Path.of("/proc/" + product.pid() + "/status")));
        return "live heap " + (live >> 20) + " MiB, peak resident " + (peakKb >> 10) + " MiB";
    }

    private static long firstNumber(String pattern, String text) {
        return Long.parseLong(Pattern.compile(pattern)
                .matcher(text)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1));
    }

    /** Everything in one process, ready. */
    static Product serve(Path data) {
        return Product.serve("serve", data, List.of()).start().awaitReady();
    }

    static DailyRhythm rhythm() {
        return new DailyRhythm(EUROPE, AVERAGE, 1);
    }

    static String snapshot(String id, DailyRhythm rhythm, int step) {
        return new Snapshot(id, null, Unit.GBPS, false, null, rhythm.gbpsAt(step * STEP_HOURS)).toJson();
    }

    static double secondsSince(long startNanos) {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    @FormatMethod
    void row(String measure, @FormatString String format, Object... values) {
        System.out.println("| " + measure + " | " + String.format(Locale.ROOT, format, values) + " |");
    }

    /** Seconds from the start of each request until the event stream says that its snapshot is planned. */
    static List<Double> oneByOne(NetworkClient network, String prefix, int count, IntFunction<String> snapshots)
            throws Exception {
        List<Double> seconds = new ArrayList<>();
        try (Stream<String> events = network.report().lines("/api/reports/networks/" + network.id() + "/events")) {
            Iterator<String> lines = events.iterator();
            for (int step = 0; step < count; step++) {
                String json = snapshots.apply(step);
                long start = System.nanoTime();
                network.submit(json);
                String line = "";
                while (!line.contains("\"" + prefix + step + "\"") || !line.contains("\"planned\"")) {
                    line = lines.next();
                    assertThat(secondsSince(start)).isLessThan(300);
                }
                network.read("/snapshots/" + prefix + step + "/overview");
                seconds.add(secondsSince(start));
            }
        }
        return seconds;
    }

    static double rank(List<Double> values, int percent) {
        return values.stream().sorted().toList().get((values.size() * percent + 99) / 100 - 1);
    }
}
