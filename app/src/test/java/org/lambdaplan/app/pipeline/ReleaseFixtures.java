package org.lambdaplan.app.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Test;
import org.lambdaplan.formats.NetworkFile;
import org.lambdaplan.messaging.Codec;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.messaging.message.KeptPlan;
import org.lambdaplan.messaging.message.PlanAgain;

/** Writes a release's fixtures to target/release, by using every feature once. It runs only when named: see docs/architecture.md. */
class ReleaseFixtures {
    private static final Path FOLDER = Path.of("target/release");
    private static final Instant MONDAY = Instant.parse("2026-01-05T00:00:00Z");

    private static final String SQUARE = """
            {"name": "square",
             "nodes": [{"id": "A", "lon": 0, "lat": 50}, {"id": "B", "lon": 2, "lat": 50},
                       {"id": "C", "lon": 1, "lat": 51}, {"id": "D", "lon": 3, "lat": 51}],
             "links": [{"id": "AB", "a": "A", "b": "B", "availability": 0.999}, {"id": "BC", "a": "B", "b": "C"},
                       {"id": "CA", "a": "C", "b": "A", "installed": 2}, {"id": "BD", "a": "B", "b": "D"}]}""";

    private static final String EQUIPPED = """
            {'sites': ['A'], 'scenarios': ['1L-reloc'], 'gap': 0.05, 'planFor': 'all', 'windowHours': 168, 'duplex': true,
             'classes': {'gold': {'protection': 'dedicated', 'availability': 0.9999}}, 'transponderCost': 3,
             'fibrePair': {'size': 8, 'cost': 20}, 'rack': {'size': 4, 'cost': 10}, 'proposeLinks': {'costPerKm': 1},
             'aliases': {'d-1': 'D'}, 'unknownNodes': 'skip'}""";

    private static final String CHANGES = """
            {'title': 'A chord', 'changes': [
              {'kind': 'add-link', 'id': 'AD', 'set': {'a': 'A', 'b': 'D', 'km': 240}},
              {'kind': 'set-link', 'id': 'CA', 'set': {'cost': 2}, 'unset': ['installed']},
              {'kind': 'set-node', 'id': 'A', 'set': {'serverCost': 2}},
              {'kind': 'add-group', 'id': 'duct', 'set': {'links': ['AB', 'BC']}},
              {'kind': 'set-group', 'id': 'duct', 'set': {'links': ['BC', 'BD']}},
              {'kind': 'remove-group', 'id': 'duct'},
              {'kind': 'remove-link', 'id': 'XY'},
              {'kind': 'set-sites', 'set': {'sites': ['C']}},
              {'kind': 'set-settings', 'set': {'alpha': 2}},
              {'kind': 'scale-demand', 'set': {'factor': 2}}]}""";

    @Test
    void write() throws Exception {
        Files.createDirectories(FOLDER);
        try (Deployment deployment = new Deployment(List.of("-XX:TieredStopAtLevel=1"))) {
            useEquipmentAndVariants(deployment);
            useAStream(deployment);
            NetworkClient sampled = deployment.network("sampled", Meshes.hexagon(), "{'k': 1}");
            sampled.awaitPlanned(
                    sampled.change("POST", "/sample", "").json().path("id").asText());
            deployment.network("gone", Meshes.of(4), "{}").delete();
            Waiting.patiently()
                    .until(() -> !deployment
                            .stored(Topic.KEPT, KeptPlan.class, "sampled")
                            .isEmpty());

            deployment.services().forEach(Product::stop);
            Files.write(FOLDER.resolve("records.jsonl"), records(deployment));
            deployment.broker.stop();
            try (OutputStream view = new GZIPOutputStream(Files.newOutputStream(FOLDER.resolve("view.db.gz")))) {
                Files.copy(deployment.data.resolve("report/view.db"), view);
            }
            Archives.pack(FOLDER.resolve("data.tar.gz"), deployment.data, "kafka", "report");
        }
    }

    private static void useEquipmentAndVariants(Deployment deployment) throws IOException {
        NetworkClient network = deployment.network(
                "equipped", NetworkFile.read("square", SQUARE.getBytes(UTF_8)).network(), EQUIPPED);
        for (int hour = 0; hour < 3; hour++) {
            network.submit(
                    """
                    {'id': 'h%d', 'time': '%s', 'demand': {'d-1': %d, 'C': %d, 'lab': 1}, 'connections': [{'from': 'B', 'to': 'C', 'class': 'gold', 'value': 2}]}""".formatted(hour, MONDAY.plus(Duration.ofHours(hour)), hour == 0 ? 5 : 1, hour == 1 ? 6 : 1));
            network.awaitPlanned("h" + hour);
        }
        network.change("PUT", "/baseline", "{'snapshot': 'h2'}").expect(200);
        network.awaitAt("/headroom", found -> found.at("/answer/basis").asText().equals("baseline"));
        network.change("PUT", "/variants/chord", CHANGES).expect(201);
        network.awaitVariant("chord", 1);
        network.change("PUT", "/variants/dropped", "{'changes': []}").expect(201);
        network.change("DELETE", "/variants/dropped", "").expect(204);
        String growth = network.change("POST", "/growth", "{'rate': 0.5, 'years': 2}")
                .json()
                .path("id")
                .asText();
        network.awaitAt("/growth/" + growth, status -> status.hasNonNull("result"));
        Files.writeString(
                FOLDER.resolve("plan.json"),
                network.get("/snapshots/h2/export?availability=true")
                        .expect(200)
                        .text());
    }

    /** Long enough for an image of the history, and with a snapshot of each fate. */
    private static void useAStream(Deployment deployment) throws Exception {
        String settings =
                "{'k': 1, 'scenarios': ['1L-reloc'], 'planFor': 'peak', 'windowHours': 8000, 'costAgainstK': {'from': 1, 'to': 2}}";
        NetworkClient network = deployment.network("stream", Meshes.hexagon(), settings);
        String named = "{'id': 'named', 'time': '2026-01-04T00:00:00Z', 'replace': true, 'demand': {'B': %d}}";
        network.submit(named.formatted(1));
        network.awaitPlanned("named");
        network.submit(named.formatted(2));
        network.awaitReplanned("replaced");
        String file = IntStream.range(0, 300)
                .mapToObj(step -> MONDAY.plusSeconds(300L * step) + "," + (step == 0 ? 9 : 1) + ",2")
                .collect(Collectors.joining("\n", "time,B,D\n", ""));
        String newest = network.offer(file).expect(202).json().path("id").asText();
        network.awaitPlanned(newest);
        network.awaitAt("/cost-by-k", curve -> curve.path("points").size() == 2);
        network.offer("{'demand': {'Atlantis': 1}}").expect(422);
        deployment.store(List.of(new PlanAgain("stream", 1, Instant.now())));
        network.awaitReplanned("lost");

        NetworkClient failing =
                deployment.network("failing", Meshes.hexagon(), "{'sites': ['F'], 'scenarios': ['1L-reloc']}");
        failing.putTopology(Meshes.of(4));
        failing.submit("{'id': 's', 'demand': {'n1': 1}}");
        failing.awaitEnd("s", "failed");
    }

    private static List<String> records(Deployment deployment) throws IOException {
        List<String> lines = new ArrayList<>();
        for (Topic topic : Topic.values()) {
            for (ConsumerRecord<String, byte[]> record : deployment.records(topic)) {
                if (record.value() != null) {
                    ObjectNode line = Codec.mapper().createObjectNode();
                    line.put("topic", record.topic()).put("key", record.key());
                    lines.add(line.set("value", Codec.mapper().readTree(record.value()))
                            .toString());
                }
            }
        }
        return lines;
    }
}
