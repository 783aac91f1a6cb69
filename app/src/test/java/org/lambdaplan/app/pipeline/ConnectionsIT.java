package org.lambdaplan.app.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.lambdaplan.formats.NetworkFile;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.settings.Scenario;

/** Point-to-point demand in classes, from the upload to a baseline. */
@ExtendWith(Deployment.Shared.class)
class ConnectionsIT {
    private static final Network RING =
            NetworkFile.read("ring", "a,b\nA,B\nB,C\nC,D\nD,A".getBytes(UTF_8)).network();
    private static final String PAIRS = "source,target,Gbps\nA,C,110\nB,D,10";
    private static final String CLASSES = """
            {'duplex': true, 'baselineInstalled': true, 'aliases': {'c-1': 'C', 'c-2': 'C'}, 'unknownNodes': 'skip',
             'classes': {'gold': {'protection': 'dedicated'}, 'bulk': {'protection': 'none'}}}""";
    private static final String MIXED = """
            {'id': 'mixed', 'connections': [
              {'from': 'A', 'to': 'c-1', 'class': 'gold', 'value': %d}, {'from': 'A', 'to': 'c-2', 'class': 'gold', 'value': 1},
              {'from': 'C', 'to': 'A', 'class': 'gold', 'value': 2}, {'from': 'B', 'to': 'A', 'class': 'bulk', 'value': 5},
              {'from': 'B', 'to': 'lab', 'value': 9}]}""";

    private final Deployment deployment;

    ConnectionsIT(Deployment deployment) {
        this.deployment = deployment;
    }

    @Test
    void pairsAreSummedUnlessTheyAreKept() {
        NetworkClient network = deployment.network("matrix", RING, "{}");
        JsonNode trial = network.change("POST", "/snapshots?check=true&pairs=keep", PAIRS)
                .expect(200)
                .json();
        assertThat(trial.path("hasPairs").asBoolean()).isTrue();
        assertThat(trial.path("looksDuplex").asBoolean()).isTrue();
        assertThat(trial.at("/rounding/whole").asInt()).isEqualTo(3);
        assertThat(trial.path("warnings").toString()).contains("duplex", "adds 150%");

        JsonNode summed = planned(network, "/snapshots");
        assertThat(summed.at("/planning/demand").toString()).isEqualTo("{\"A\":2,\"B\":1}");
        assertThat(summed.at("/planning/sites/sites")).hasSize(3);

        JsonNode kept = planned(network, "/snapshots?pairs=keep");
        assertThat(connections(kept)).containsExactly("A C null 2", "B D null 1");
        assertThat(kept.path("plans"))
                .hasSize(Scenario.WITHOUT_SITES.size())
                .allMatch(plan -> plan.path("servers").asInt() == 0);
        assertThat(network.read("/status").at("/round/solves/1/title").asText()).isEqualTo("Link failure");
        assertThat(network.awaitAllEnded()).hasSize(2);
        network.delete();
    }

    @Test
    void classesGoThroughPartialSnapshotsWhatIfAndABaseline() throws Exception {
        NetworkClient network = deployment.network("classes", RING, CLASSES);
        assertThat(network.offer(MIXED.formatted(3).replace("bulk", "bluk"))
                        .expect(422)
                        .text())
                .contains("nearest match: 'bulk'");
        network.submit(MIXED.formatted(3));
        JsonNode mixed = network.awaitPlanned("mixed");
        assertThat(connections(mixed)).containsExactly("A B bulk 5", "A C gold 4");
        assertThat(mixed.at("/leftOut/largest/lab").asInt()).isEqualTo(9);
        assertThat(network.offer(MIXED.formatted(7)).expect(202).text())
                .contains("A > C (gold) was 4 wavelengths, now 8");

        String plan = "/snapshots/mixed/plans/1L-reloc";
        JsonNode bulk = network.read(plan + "/routes?source=B&target=A&class=bulk&limit=1")
                .path(0);
        assertThat(bulk.path("class").asText() + " " + bulk.path("protection").asText())
                .isEqualTo("bulk none");
        assertThat(network.read(plan + "/what-if?failure=link:"
                                + bulk.at("/working/links/0").asText())
                        .at("/impact/unprotected")
                        .asInt())
                .isEqualTo(5);
        assertThat(deployment
                        .report
                        .api()
                        .get("/api/reports/networks/classes/snapshots/mixed/export?format=csv&table=routes")
                        .text())
                .contains("gold");

        network.change("PUT", "/baseline", "{'snapshot': 'mixed'}").expect(200);
        assertThat(network.awaitReplanned("baseline").path("plans"))
                .filteredOn(each -> each.path("scenario").asText().equals("1LSN-reloc"))
                .singleElement()
                .matches(built -> built.path("cost").asDouble() == 0);

        String partial =
                "{'id': 'more', 'partial': true, 'demand': {'D': 1}, 'connections': [{'from': 'A', 'to': 'c-2', 'class': 'gold', 'value': 6}]}";
        deployment.produce(
                List.of(new ProducerRecord<>(Topic.DEMAND.kafkaName(), "classes", partial.replace('\'', '"'))));
        JsonNode more = network.awaitPlanned("more");
        assertThat(connections(more)).containsExactly("A B bulk 5", "A C gold 9");
        assertThat(more.at("/planning/sites/sites")).hasSize(3);
        assertThat(network.read("/difference").at("/difference/addWavelengths").asInt())
                .isPositive();

        network.putSettings("{'classes': {'gold': {}}}");
        JsonNode directed = network.awaitReplanned("settings");
        assertThat(connections(directed)).containsExactly("A C gold 9", "C A gold 2");
        assertThat(directed.at("/planning/notes").toString()).contains("class bulk is left out");
        network.delete();
    }

    private static JsonNode planned(NetworkClient network, String path) {
        return network.awaitPlanned(network.change("POST", path, PAIRS)
                .expect(202)
                .json()
                .path("id")
                .asText());
    }

    private static List<String> connections(JsonNode snapshot) {
        return snapshot.at("/planning/connections")
                .valueStream()
                .map(one -> Stream.of("source", "target", "class", "units")
                        .map(field -> one.path(field).asText())
                        .collect(Collectors.joining(" ")))
                .toList();
    }
}
