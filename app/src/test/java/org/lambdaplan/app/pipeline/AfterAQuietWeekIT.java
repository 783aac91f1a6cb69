package org.lambdaplan.app.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lambdaplan.app.pipeline.NetworkClient.carried;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.lambdaplan.formats.NetworkFile;
import org.lambdaplan.messaging.Codec;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.messaging.message.Kept;
import org.lambdaplan.messaging.message.Planned;
import org.lambdaplan.model.network.Network;

/** Kafka has dropped every snapshot, round and plan, and the view is rebuilt from what is left. */
@ExtendWith(Deployment.Shared.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class AfterAQuietWeekIT {
    private static final String PINNED = "{'sites': ['n0', 'n4'], 'scenarios': ['1L-reloc', '1LS-reloc']}";
    private static final String TWICE = "{'changes': [{'kind': 'scale-demand', 'set': {'factor': 2}}]}";
    private static final Network MESH = Meshes.of(8);

    private Deployment deployment;
    private NetworkClient kept;
    private NetworkClient lost;
    private NetworkClient partly;
    private JsonNode inForce;
    private JsonNode ofVariant;
    private JsonNode keptBaseline;

    @BeforeAll
    void planAndWait(Deployment shared) throws Exception {
        deployment = shared;
        kept = withBaseline("week-kept", false);
        // Each backup to the same site is two links long, and each to the other site one.
        partly = deployment.network(
                "week-partly",
                NetworkFile.read("triangle", "a,b,km\nA,B,10\nA,C,10\nB,C,10\n".getBytes(UTF_8))
                        .network(),
                "{'sites': ['B', 'C'], 'maxWorkingKm': 15, 'maxBackupKm': 15, 'scenarios': ['1L-noreloc', '1L-reloc']}");
        partly.submit("{'id': 'only', 'demand': {'A': 2}}");
        partly.awaitEnd("only", "failed");
        kept.awaitPlanned("newest");
        kept.change("PUT", "/variants/twice", TWICE).expect(201);
        kept.awaitVariant("twice", 1);
        ofVariant = kept.variant("twice").read("/latest");
        inForce = kept.read("/latest");
        keptBaseline = kept.read("/snapshots/built/export");
        Waiting.patiently()
                .until(() -> isKept(kept, "newest")
                        && isKept(kept.variant("twice"), "newest")
                        && copiesOf(partly).size() == 2);

        // Nothing copies these plans, as under release 0.1.0.
        deployment.report.stop();
        lost = withBaseline("week-lost", true);
        deployment.ingest.stop();
        deployment.expire(Topic.SNAPSHOTS, Topic.ROUNDS, Topic.PLANS, Topic.STUDIES);
        deployment.deleteReportDatabase();
        deployment.ingest.start();
        deployment.report.start().awaitReady();
        deployment.ingest.awaitReady();
    }

    @Test
    void theNewestPlansAndTheBaselineLastUntilTheNetworkIsDeleted() {
        assertThat(kept.read("/latest")).isEqualTo(inForce);
        assertThat(kept.variant("twice").read("/latest")).isEqualTo(ofVariant);
        assertThat(carried(ofVariant)).isEqualTo(Map.of("n2", 14));
        assertThat(kept.read("/snapshots/built/export")).isEqualTo(keptBaseline);
        assertThat(kept.read("/snapshots/built/export?format=geojson").path("features"))
                .isNotEmpty();

        kept.change("PUT", "/baseline", "{'snapshot': 'built', 'scenario': '1L-reloc'}")
                .expect(200);
        kept.change("PUT", "/baseline", "{'snapshot': 'newest'}").expect(200);
        kept.awaitAt(
                "/difference",
                difference -> difference.at("/from/snapshot").asText().equals("newest"));

        kept.delete();
        Waiting.patiently()
                .until(() -> copiesOf(kept).isEmpty()
                        && copiesOf(kept.variant("twice")).isEmpty());
    }

    @Test
    void plansThatWereLostAreMadeAgainAndTheBaselineIsExportedAsItWas() {
        JsonNode latest =
                lost.awaitAt("/latest", found -> found.path("id").asText().equals("newest"));
        assertThat(latest.at("/planning/cause").asText()).isEqualTo("lost");
        assertThat(carried(latest)).isEqualTo(Map.of("n2", 7));

        JsonNode baseline = lost.awaitPlanned("built");
        assertThat(baseline.at("/planning/notes/0").asText()).contains("has expired");
        assertThat(carried(lost.read("/snapshots/built/export"))).isEqualTo(Map.of("n1", 3));
    }

    @Test
    void aScenarioWithoutAPlanTakesNothingFromTheOther() {
        JsonNode latest = partly.read("/latest?partial=true");
        assertThat(latest.at("/failures/0/scenario").asText()).isEqualTo("1L-noreloc");
        assertThat(latest.at("/failures/0/kind").asText()).isEqualTo("impossible");
        assertThat(carried(latest)).isEqualTo(Map.of("A", 2));
        assertThat(partly.report()
                        .get("/api/reports/networks/week-partly/latest")
                        .expect(404)
                        .text())
                .contains("partial=true");
        assertThat(partly.report()
                        .get("/api/reports/networks/week-partly/snapshots/only/export?format=csv")
                        .expect(200)
                        .text())
                .contains("1L-reloc");

        partly.change("PUT", "/baseline", "{'snapshot': 'only', 'scenario': '1L-noreloc'}")
                .expect(422);
        partly.change("PUT", "/baseline", "{'snapshot': 'only', 'scenario': '1L-reloc'}")
                .expect(200);
        partly.awaitAt(
                "/snapshots/only/overview",
                overview -> overview.at("/shortfall/servers").asInt(-1) == 0);
    }

    @Test
    void anIdThatTheLogHasForgottenIsStillARepeatAndDoesNotStayQueued() {
        JsonNode receipt = lost.offer("{'id': 'between', 'time': '2026-01-05T09:00:00Z', 'demand': {'n3': 5}}")
                .expect(202)
                .json();
        assertThat(receipt.at("/repeated/0/outcome").asText()).isEqualTo("different");
        assertThat(lost.awaitEnd("between", "superseded").path("repeated").asBoolean())
                .isTrue();
    }

    private NetworkClient withBaseline(String id, boolean withoutItsRound) throws Exception {
        NetworkClient network = deployment.network(id, MESH, PINNED);
        network.submit("{'id': 'built', 'time': '2026-01-05T08:00:00Z', 'demand': {'n1': 3}}");
        awaitPlansInTheLog(id, "built");
        if (withoutItsRound) {
            deployment.expire(Topic.ROUNDS);
        }
        network.change("PUT", "/baseline", "{'snapshot': 'built'}").expect(200);
        network.submit("{'id': 'between', 'time': '2026-01-05T09:00:00Z', 'demand': {'n3': 4}}");
        network.submit("{'id': 'newest', 'time': '2026-01-05T10:00:00Z', 'demand': {'n2': 7}}");
        awaitPlansInTheLog(id, "newest");
        return network;
    }

    private void awaitPlansInTheLog(String network, String snapshot) {
        Waiting.patiently()
                .until(() -> deployment.records(Topic.PLANS).stream()
                                .filter(record -> network.equals(record.key()))
                                .map(record -> (Planned) Codec.decode(Topic.PLANS, record.value()))
                                .filter(planned -> planned.snapshot().equals(snapshot))
                                .count()
                        >= 2);
    }

    private boolean isKept(NetworkClient network, String snapshot) {
        List<Kept> planned = copies(network).entrySet().stream()
                .filter(copy -> copy.getKey().contains("/planned/"))
                .map(Map.Entry::getValue)
                .toList();
        long round =
                network.read("/snapshots/" + snapshot).at("/planning/round").asLong();
        return planned.size() == 3 && planned.stream().allMatch(copy -> copy.roundNumber() == round);
    }

    private Set<String> copiesOf(NetworkClient network) {
        return copies(network).keySet();
    }

    /** What compaction would leave of a network. */
    private Map<String, Kept> copies(NetworkClient network) {
        Map<String, Kept> copies = new TreeMap<>();
        deployment.records(Topic.KEPT).stream()
                .filter(record -> record.key().startsWith(network.id() + "/"))
                .forEach(record -> copies.compute(
                        record.key(),
                        (key, earlier) ->
                                record.value() == null ? null : (Kept) Codec.decode(Topic.KEPT, record.value())));
        return copies;
    }
}
