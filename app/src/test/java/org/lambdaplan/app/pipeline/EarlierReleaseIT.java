package org.lambdaplan.app.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lambdaplan.app.pipeline.NetworkClient.carried;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.lambdaplan.messaging.Codec;
import org.lambdaplan.messaging.Topic;

/** What users have stored must open in every later release. The fixture is never edited: a release adds its own. */
@ExtendWith(Deployment.Shared.class)
class EarlierReleaseIT {
    /** Every record of a small data directory, as {@code {"topic", "key", "value"}}. */
    private static final Path RECORDS = Path.of("src/test/resources/releases/0.1.0/records.jsonl");

    @Test
    void theLogOfTheFirstReleaseIsShownAndPlanningGoesOnFromIt(Deployment deployment) throws Exception {
        List<ProducerRecord<String, String>> records = new ArrayList<>();
        for (String line : Files.readAllLines(RECORDS)) {
            JsonNode record = Codec.mapper().readTree(line);
            records.add(new ProducerRecord<>(
                    record.path("topic").asText(),
                    record.path("key").asText(),
                    record.path("value").toString()));
        }
        Set<String> expectedRejections = rejectionKeys(deployment);
        expectedRejections.add("kept");
        deployment.location.stop();
        deployment.produce(records);
        deployment.location.start().awaitReady();
        NetworkClient network = new NetworkClient(deployment.ingest.api(), deployment.report.api(), "kept");

        assertThat(carried(network.awaitPlanned("second"))).isEqualTo(Map.of("n1", 9, "n2", 4, "n3", 2));
        network.awaitEnd("late", "superseded");
        network.awaitEnd("unreachable", "failed");
        network.awaitAt("", details -> details.at("/baseline/snapshot").asText().equals("first"));
        network.awaitAt("/cost-by-k", curve -> curve.path("points").size() == 2);

        network.submit("{'id': 'next', 'time': '2026-01-05T10:00:00Z', 'partial': true, 'demand': {'n5': 1}}");
        assertThat(carried(network.awaitPlanned("next"))).isEqualTo(Map.of("n1", 9, "n2", 4, "n3", 2, "n5", 1));
        assertThat(rejectionKeys(deployment))
                .as("only the fixture's own is new")
                .isEqualTo(expectedRejections);
    }

    private static Set<String> rejectionKeys(Deployment deployment) {
        return deployment.records(Topic.REJECTED).stream()
                .map(ConsumerRecord::key)
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
