package org.lambdaplan.app.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lambdaplan.messaging.Topic;

/** A data directory as release 0.2.0 left it. It gets older, so only what no retention removes is asked for. */
class EarlierDataDirectoryIT {
    @Test
    void itOpensWholeAndPlanningGoesOn(@TempDir Path data) throws Exception {
        Archives.unpack(Path.of("src/test/resources/releases/0.2.0/data.tar.gz"), data);
        try (Product serve = Product.serve("earlier-data", data, List.of("-XX:TieredStopAtLevel=1"))) {
            Api api = serve.start().awaitReady().api();
            assertThat(api.get("/api/reports/networks")
                            .json()
                            .valueStream()
                            .map(each -> each.path("id").asText()))
                    .containsExactlyInAnyOrder("equipped", "failing", "sampled", "stream");
            assertThat(new NetworkClient(api, api, "sampled")
                            .read("/latest")
                            .at("/plans/0/sample")
                            .asText())
                    .isEqualTo("even");

            NetworkClient equipped = new NetworkClient(api, api, "equipped");
            assertThat(equipped.read("").at("/baseline/snapshot").asText()).isEqualTo("h2");
            assertThat(equipped.read("/snapshots/h2/plans/1L-reloc/bill").path("lines"))
                    .isNotEmpty();
            assertThat(equipped.read("/variants").findValuesAsText("title")).containsExactly("A chord");
            assertThat(equipped.read("/variants/chord").path("changes")).hasSize(10);
            assertThat(equipped.read("/comparison?variant=chord").at("/comparison/scenarios/0/plans"))
                    .hasSize(2);

            equipped.submit("{'id': 'next', 'time': '2026-01-05T03:00:00Z', 'demand': {'B': 1}}");
            assertThat(equipped.awaitPlanned("next")
                            .at("/planning/window/moments")
                            .asInt())
                    .isEqualTo(4);
            JsonNode varied = equipped.variant("chord").awaitPlanned("next");
            assertThat(varied.at("/planning/demand/D").asInt())
                    .as("twice the peak")
                    .isEqualTo(10);
            assertThat(varied.at("/plans/0/sites/0").asText()).isEqualTo("C");

            NetworkClient stream = new NetworkClient(api, api, "stream");
            stream.submit("{'id': 'next', 'time': '2026-01-07T00:00:00Z', 'demand': {'C': 1}}");
            assertThat(NetworkClient.carried(stream.awaitPlanned("next"))).isEqualTo(Map.of("B", 9, "C", 1, "D", 2));
            assertThat(api.get("/api/reports/rejections").json().findValuesAsText("source"))
                    .as("no record is unreadable")
                    .isSubsetOf("http", Topic.SNAPSHOTS.kafkaName());
        }
    }
}
