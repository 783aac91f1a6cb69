package org.lambdaplan.app.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lambdaplan.app.pipeline.NetworkClient.carried;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.model.network.Network;

/** What an operator sees of a stream of snapshots, through separate services on a real broker. */
@ExtendWith(Deployment.Shared.class)
class PlanningOverTimeIT {
    private static final Network MESH = Meshes.of(8);
    private static final String PINNED = "{'sites': ['n0', 'n4']}";

    private final Deployment deployment;

    PlanningOverTimeIT(Deployment deployment) {
        this.deployment = deployment;
    }

    @Test
    void settingsApplyToTheVeryNextSnapshot() {
        NetworkClient network = deployment.network("settings", MESH, "{}");
        network.submit(Meshes.snapshot("default", 8));
        assertThat(network.awaitPlanned("default").at("/plans/0/sites")).hasSize(3);

        for (int alpha = 2; alpha < 7; alpha++) {
            network.putSettings("{'k': 2, 'scenarios': ['1L-reloc'], 'alpha': " + alpha + "}");
            network.submit(Meshes.snapshot("alpha" + alpha, 8));
            assertThat(network.awaitPlanned("alpha" + alpha)
                            .at("/plans/0/rules/alpha")
                            .asInt())
                    .isEqualTo(alpha);
        }
    }

    @Test
    void newSettingsOrANewTopologyPlanAgain() {
        NetworkClient network = deployment.network("changes", MESH, PINNED);
        network.submit("{'id': 'only', 'demand': {'n2': 10, 'n7': 5}}");
        network.awaitPlanned("only");

        network.putSettings("{'sites': ['n0', 'n4'], 'headroom': 0.5}");
        assertThat(carried(network.awaitReplanned("settings"))).isEqualTo(Map.of("n2", 15, "n7", 8));

        network.putTopology(Meshes.of(6));
        JsonNode smaller = network.awaitReplanned("topology");
        assertThat(carried(smaller)).isEqualTo(Map.of("n2", 15));
        assertThat(smaller.at("/planning/notes/0").asText()).contains("n7");

        assertThat(network.putTopology(Meshes.of(4)).text()).contains("Nothing can be planned", "n4");
        network.submit("{'id': 'stuck', 'demand': {'n1': 1}}");
        assertThat(network.awaitEnd("stuck", "failed").at("/failures/0/reason").asText())
                .contains("unknown node 'n4'");
    }

    @Test
    void partialLateAndRepeatedSnapshotsBehaveAsPromised() {
        NetworkClient network = deployment.network("messy", MESH, PINNED);
        network.submit(
                "{'id': 'full', 'time': '2026-01-05T09:00:00Z', 'unit': 'Gbps', 'demand': {'n1': 250.5, 'n2': 100}}");
        network.submit(
                "{'id': 'part', 'time': '2026-01-05T09:10:00Z', 'unit': 'Mbps', 'partial': true, 'demand': {'n2': 400001}}");
        assertThat(carried(network.awaitPlanned("part"))).isEqualTo(Map.of("n1", 3, "n2", 5));

        network.submit("{'id': 'part', 'demand': {'n3': 99}}");
        network.submit("{'id': 'late', 'time': '2026-01-05T09:05:00Z', 'demand': {'n1': 20}}");
        network.awaitEnd("late", "superseded");
        assertThat(network.read("/latest").path("id").asText()).isEqualTo("part");

        network.putSettings("{'sites': ['n0', 'n4'], 'planFor': 'peak'}");
        assertThat(carried(network.awaitReplanned("settings"))).isEqualTo(Map.of("n1", 20, "n2", 5));
        assertThat(network.awaitAllEnded()).containsExactlyInAnyOrder("full", "part", "late");
    }

    @Test
    void badRequestsAreRefusedWithTheirCause() {
        NetworkClient network = deployment.network("refusals", MESH, PINNED);
        assertThat(network.offer("{'demand': {'Atlantis': 3}}").expect(422).text())
                .contains("Atlantis");
        assertThat(network.offer("{'time': '2999-01-01T00:00:00Z', 'demand': {'n1': 1}}")
                        .expect(422)
                        .text())
                .contains("clock");
        assertThat(network.offer("{'network': 'other', 'demand': {'n1': 1}}")
                        .expect(422)
                        .text())
                .contains("other");
        assertThat(network.change("PUT", "/settings", "{'k': 9}").expect(422).text())
                .contains("only 8 nodes");
        assertThat(network.change("PUT", "/baseline", "{'snapshot': 'none'}")
                        .expect(422)
                        .text())
                .contains("'none'");
        new NetworkClient(network.ingest(), network.report(), "nowhere")
                .offer("{'demand': {}}")
                .expect(404);
    }

    @Test
    void aSteadyFloodIsPlannedAsItGoesAndItsLastSnapshotWins() {
        NetworkClient network = deployment.network("flood", MESH, PINNED);
        List<String> sent = new ArrayList<>();
        while (sent.size() < 200
                || (sent.size() < 1_000 && network.read("/latest").isMissingNode())) {
            sent.add("s" + sent.size());
            network.submit("{'id': 's" + (sent.size() - 1) + "', 'demand': {'n1': " + sent.size() + "}}");
        }
        assertThat(carried(network.awaitPlanned(sent.get(sent.size() - 1)))).isEqualTo(Map.of("n1", sent.size()));
        assertThat(network.awaitAllEnded()).containsExactlyInAnyOrderElementsOf(sent);
        assertThat(network.read("/status").at("/snapshots/planned").asInt()).isGreaterThan(1);
    }

    @Test
    void aBaselineCanServeAsTheInstalledCapacity() {
        NetworkClient network =
                deployment.network("baseline", MESH, "{'sites': ['n0', 'n4'], 'scenarios': ['1LS-reloc']}");
        network.submit(Meshes.snapshot("built", 8));
        assertThat(network.awaitPlanned("built").at("/plans/0/cost").asDouble()).isPositive();
        network.change("PUT", "/baseline", "{'snapshot': 'built'}").expect(200);
        network.submit("{'id': 'elsewhere', 'demand': {'n3': 500}}");
        network.awaitPlanned("elsewhere");

        network.putSettings("{'sites': ['n0', 'n4'], 'scenarios': ['1LS-reloc'], 'baselineInstalled': true}");
        assertThat(network.awaitReplanned("settings").at("/plans/0/cost").asDouble())
                .isPositive();
        network.submit(Meshes.snapshot("as-built", 8));
        assertThat(network.awaitPlanned("as-built").at("/plans/0/cost").asDouble())
                .isZero();

        network.change("DELETE", "/baseline", "").expect(204);
        assertThat(network.awaitReplanned("baseline").at("/plans/0/cost").asDouble())
                .isPositive();
    }

    @Test
    void costAgainstKHasAPointForEachKOrTheReasonForNone() {
        NetworkClient network =
                deployment.network("curve", MESH, "{'k': 2, 'gap': 0.2, 'costAgainstK': {'from': 7, 'to': 9}}");
        network.submit(Meshes.snapshot("s", 8));
        JsonNode points = network.awaitAt(
                        "/cost-by-k", curve -> curve.path("points").size() == 3)
                .path("points");

        assertThat(points.at("/0/sites")).hasSize(7);
        assertThat(points.at("/1/cost").asDouble()).isPositive();
        assertThat(points.at("/2/problem").asText()).contains("only 8 nodes");
    }

    @Test
    void aDeletedNetworkLeavesNothingToItsSuccessor() {
        NetworkClient network = deployment.network("reborn", MESH, "{'sites': ['n0', 'n4'], 'alpha': 5}");
        network.submit("{'id': 'same', 'demand': {'n1': 7}}");
        network.awaitPlanned("same");
        network.delete();
        network.offer("{'demand': {'n1': 1}}").expect(404);
        network.awaitAt("", JsonNode::isMissingNode);

        network.putTopology(MESH).expect(201);
        network.submit("{'id': 'same', 'partial': true, 'demand': {'n2': 3}}");
        JsonNode fresh = network.awaitPlanned("same");
        assertThat(carried(fresh)).isEqualTo(Map.of("n2", 3));
        assertThat(fresh.at("/plans/0/rules/alpha").asInt()).isEqualTo(1);
    }

    @Test
    void aPlainProducerIsEnoughAndGarbageOnAnyTopicIsRejected() throws Exception {
        NetworkClient network = deployment.network("plain", MESH, PINNED);
        String demand = Topic.DEMAND.kafkaName();
        List<Topic> followed = Arrays.stream(Topic.values())
                .filter(topic -> topic != Topic.CHECKPOINTS)
                .toList();
        List<ProducerRecord<String, String>> records = new ArrayList<>();
        followed.forEach(
                topic -> records.add(new ProducerRecord<>(topic.kafkaName(), "plain", "{\"schemaVersion\": [garbage")));
        records.add(new ProducerRecord<>(demand, "plain", null));
        records.add(new ProducerRecord<>(demand, "plain", "{\"id\": \"bad\", \"demand\": {\"Atlantis\": 1}}"));
        records.add(new ProducerRecord<>(demand, "plain", "{\"id\": \"keyed\", \"demand\": {\"n1\": 4}}"));
        deployment.produce(records);
        assertThat(carried(network.awaitPlanned("keyed"))).isEqualTo(Map.of("n1", 4));

        deployment.produce(List.of(
                new ProducerRecord<>(demand, "{\"id\": \"named\", \"network\": \"plain\", \"demand\": {\"n2\": 6}}")));
        assertThat(carried(network.awaitPlanned("named"))).isEqualTo(Map.of("n2", 6));

        List<String> sources = followed.stream()
                .filter(topic -> topic != Topic.REJECTED)
                .map(Topic::kafkaName)
                .toList();
        Waiting.patiently().untilAsserted(() -> {
            JsonNode rejections =
                    network.report().get("/api/reports/rejections").json();
            assertThat(rejections.findValuesAsText("source")).containsAll(sources);
            assertThat(rejections)
                    .anyMatch(each -> each.path("snapshot").asText().equals("bad")
                            && each.path("reason").asText().contains("Atlantis"));
        });
    }
}
