package org.lambdaplan.app.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.Node;

/** Availability and failures at once, from the settings to the exports and gauges. */
@ExtendWith(Deployment.Shared.class)
class AvailabilityIT {
    private static final double DOWN = 0.01;
    private static final String SETTINGS =
            "{'sites': ['H'], 'scenarios': ['unprotected', '1L-reloc'], 'gap': 0, 'siteAvailability': 1, %s}";
    private static final String PLAN = "/snapshots/s/plans/1L-reloc";

    private final Deployment deployment;

    AvailabilityIT(Deployment deployment) {
        this.deployment = deployment;
    }

    /** A and B each have a link to the site H, and share the spare capacity from M to H. */
    private static Network fan(@Nullable Double availability) {
        return new Network(
                "fan",
                Stream.of("A", "B", "M", "H").map(Node::named).toList(),
                Stream.of("AH", "BH", "AM", "BM", "MH")
                        .map(id -> Link.between(id, id.substring(0, 1), id.substring(1))
                                .withAvailability(availability))
                        .toList(),
                List.of());
    }

    @Test
    void aPlannedSnapshotHasItsAvailabilityEverywhere() {
        NetworkClient network = deployment.network(
                "available", fan(1 - DOWN), SETTINGS.formatted("'classes': {'gold': {'availability': 0.99999}}"));
        network.submit("{'id': 's', 'demand': {'A': 2}, 'connections': [{'from': 'B', 'class': 'gold', 'value': 2}]}");
        network.awaitPlanned("s");

        JsonNode planned = network.read("/snapshots/s?availability=true");
        assertThat(planned.at("/plans/0/availability/low").asDouble()).isCloseTo(1 - DOWN, within(1e-12));
        JsonNode shared = planned.at("/plans/1/availability");
        double backupUp = (1 - DOWN) * (1 - DOWN);
        double high = 1 - DOWN * (1 - backupUp);
        double low = high - DOWN * backupUp * DOWN * (1 - DOWN);
        assertThat(shared.path("high").asDouble()).isCloseTo(high, within(1e-12));
        assertThat(shared.path("low").asDouble()).isCloseTo(low, within(1e-12));
        assertThat(planned.at("/downtime/plans/1/figures/low")).isEqualTo(shared.path("low"));
        assertThat(network.read("/latest").at("/plans/1/availability")).isEqualTo(shared);
        assertThat(network.read(PLAN).path("availability")).isEqualTo(shared);
        assertThat(network.read("/snapshots/s/export").at("/plans/1/availability/low"))
                .isEqualTo(shared.path("low"));
        assertThat(network.read("/latest?availability=false").at("/plans/1").hasNonNull("availability"))
                .isFalse();
        assertThat(network.read("/snapshots/s/overview").path("downtime")).isEqualTo(planned.path("downtime"));
        assertThat(network.read(PLAN + "/availability").at("/help/0").toString())
                .contains("dedicated");
        assertThat(network.get("/snapshots/s/export?format=csv&table=targets")
                        .expect(200)
                        .text())
                .contains("gold");

        JsonNode both = network.read(PLAN + "/what-if?failure=link:AH&failure=link:BH");
        assertThat(both.at("/impact/contending").asInt()).isEqualTo(4);
        assertThat(both.at("/impact/rerouted").asInt(-1)).isZero();
        assertThat(both.path("shortages")).singleElement().satisfies(shortage -> {
            assertThat(shortage.path("link").asText()).isEqualTo("MH");
            assertThat(shortage.path("room").asInt()).isEqualTo(2);
            assertThat(shortage.path("contenders").findValuesAsText("source")).containsExactlyInAnyOrder("A", "B");
        });
        network.get(PLAN + "/what-if").expect(422);

        String labels = "{network=\"available\",scenario=\"1L-reloc\"} ";
        String metrics = Waiting.patiently()
                .until(
                        () -> deployment.report.api().get("/q/metrics").text(),
                        text -> text.contains("lambdaplan_availability_missed_connections" + labels + "1.0"));
        assertThat(metrics).contains("lambdaplan_downtime_worst_minutes" + labels + "155.5");
        network.delete();
    }

    @Test
    void linksWithoutALengthLeaveThePlansAndGiveTheReason() {
        NetworkClient network = deployment.network("unrated", fan(null), SETTINGS.formatted("'availability': true"));
        network.submit("{'id': 's', 'demand': {'A': 2}}");
        assertThat(network.awaitPlanned("s").path("plans")).hasSize(2);

        assertThat(network.read("/snapshots/s?availability=true")
                        .at("/downtime/plans/0/reason")
                        .asText())
                .contains("AH", "no length");
        assertThat(network.get(PLAN + "/availability").expect(422).text()).contains("no length");
        network.get("/snapshots/s/export?format=csv&table=causes").expect(422);
        network.get("/snapshots/s/export?format=html").expect(200);
        network.delete();
    }

    @Test
    void aMomentOfAnyStoredPlanCanBeAskedAbout() {
        NetworkClient network = deployment.network(
                "moment-available",
                fan(1 - DOWN),
                SETTINGS.formatted("'planFor': 'all', 'fibrePair': {'size': 4, 'cost': 1}"));
        network.submit("{'id': 'early', 'time': '2026-01-05T08:00:00Z', 'demand': {'A': 1}}");
        network.submit("{'id': 's', 'time': '2026-01-05T09:00:00Z', 'demand': {'A': 2, 'B': 2}}");
        assertThat(network.awaitPlanned("s").hasNonNull("downtime")).isFalse();

        JsonNode early = network.read(PLAN + "/availability?moment=early").path("availability");
        assertThat(early.path("connections"))
                .singleElement()
                .matches(one -> one.path("units").asInt() == 1);
        assertThat(early.path("low")).isEqualTo(early.path("high"));
        assertThat(network.read("/snapshots/s/export?availability=true&moment=early")
                        .at("/plans/1/availability/basis/moment")
                        .asText())
                .isEqualTo("early");
        network.get("/snapshots/s/downtime?moment=late").expect(422);
        network.delete();
    }
}
