package org.lambdaplan.app.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lambdaplan.app.demo.DailyRhythm;
import org.lambdaplan.model.network.Node;

/** From an edit of the European network to its plans. It runs only when named: see docs/operations.md. */
class VariantBenchmark extends BenchmarkBase {
    private static final int FIRST = 10;
    private static final int TIMED = 60;

    private final DailyRhythm rhythm = rhythm();
    private final Random random = new Random(1);

    @Test
    void editsAndTheirParent(@TempDir Path data) throws Exception {
        try (Product serve = serve(data)) {
            NetworkClient network = new NetworkClient(serve.api(), serve.api(), "europe").create(EUROPE, SETTINGS);
            network.submit(snapshot("first", rhythm, 0));
            network.awaitPlanned("first");
            report("The first edits after the start", edits(network, "cold", FIRST));
            report("Later edits", edits(network, "warm", TIMED));

            network.change("PUT", "/variants/third", "{'changes': [" + change(0) + "]}")
                    .expect(201);
            report(
                    "The parent's snapshots, with three variants following",
                    oneByOne(network, "s", TIMED, step -> snapshot("s" + step, rhythm, step + 1)));

            long start = System.nanoTime();
            String id = network.change("POST", "/growth", "{'rate': 0.2, 'years': 10}")
                    .expect(202)
                    .json()
                    .path("id")
                    .asText();
            network.awaitAt("/growth/" + id, growth -> growth.hasNonNull("result"));
            row("Ten years of growth", "%.1f s", secondsSince(start));
        }
    }

    /** Seconds from the start of each request until its plans are announced, and the comparison and a plan's capacity are fetched. */
    private List<Double> edits(NetworkClient network, String name, int count) throws Exception {
        List<Double> seconds = new ArrayList<>();
        try (Stream<String> events = network.report().lines("/api/reports/networks/" + network.id() + "/events")) {
            Iterator<String> lines = events.iterator();
            for (int step = 0; step < count; step++) {
                long start = System.nanoTime();
                String body = "{'revision': " + (step == 0 ? null : step) + ", 'changes': [" + change(step) + "]}";
                assertThat(network.change("PUT", "/variants/" + name, body)
                                .expect(200, 201)
                                .json()
                                .path("misfits"))
                        .isEmpty();
                while (!lines.next().contains("\"planned\"")
                        || network.read("/variants/" + name)
                                        .path("plannedRevision")
                                        .asInt()
                                <= step) {
                    assertThat(secondsSince(start)).isLessThan(120);
                }
                assertThat(network.read("/comparison?variant=" + name).hasNonNull("comparison"))
                        .isTrue();
                network.variant(name)
                        .get("/snapshots/first/plans/1LS-reloc/capacity")
                        .expect(200);
                seconds.add(secondsSince(start));
            }
        }
        return seconds;
    }

    /** In turn: a new link, a price, other sites, and more demand at a node. */
    private String change(int step) {
        List<String> nodes =
                new ArrayList<>(EUROPE.nodes().stream().map(Node::id).toList());
        Collections.shuffle(nodes, random);
        String link = EUROPE.links().get(random.nextInt(EUROPE.links().size())).id();
        return switch (step % 4) {
            case 0 ->
                "{'kind': 'add-link', 'id': 'new', 'set': {'a': '%s', 'b': '%s'}}"
                        .formatted(nodes.get(0), nodes.get(1));
            case 1 -> "{'kind': 'set-link', 'id': '%s', 'set': {'cost': 3}}".formatted(link);
            case 2 ->
                "{'kind': 'set-sites', 'set': {'sites': ['%s', '%s', '%s']}}"
                        .formatted(nodes.get(0), nodes.get(1), nodes.get(2));
            default -> "{'kind': 'scale-demand', 'id': '%s', 'set': {'factor': 2}}".formatted(nodes.get(0));
        };
    }

    private void report(String measure, List<Double> seconds) {
        row(
                measure,
                "%d of them: median %.2f s, 95th percentile %.2f s, slowest %.2f s",
                seconds.size(),
                rank(seconds, 50),
                rank(seconds, 95),
                rank(seconds, 100));
    }
}
