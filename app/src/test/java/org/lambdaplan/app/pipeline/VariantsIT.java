package org.lambdaplan.app.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.lambdaplan.messaging.Codec;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.messaging.message.VariantSet;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;

/** Variants, from their first edit to their adoption. A unit from D to the site A takes three links, or one over the chord. */
@ExtendWith(Deployment.Shared.class)
class VariantsIT {
    private static final String SETTINGS = "{'sites': ['A'], 'scenarios': ['unprotected'], 'alpha': 0, 'gap': 0}";
    private static final String CHORD = "{'kind': 'add-link', 'id': 'AD', 'set': {'a': 'A', 'b': 'D'}}";
    private static final String HALF_MORE = "{'kind': 'scale-demand', 'set': {'factor': 1.5}}";

    private final Deployment deployment;

    VariantsIT(Deployment deployment) {
        this.deployment = deployment;
    }

    @Test
    void aVariantFollowsItsParentAndLeavesItAlone() {
        NetworkClient network = deployment.network("varied", Meshes.hexagon(), SETTINGS);
        put(network, "chord", null, CHORD).expect(201);
        network.submit("{'id': 'one', 'unit': 'Gbps', 'demand': {'D': 110}}");
        network.awaitPlanned("one");
        put(network, "more", null, HALF_MORE).expect(201);
        network.awaitVariant("chord", 1);
        network.awaitVariant("more", 1);
        assertThat(cost(network)).isEqualTo(6);
        assertThat(cost(network.variant("chord"))).isEqualTo(2);
        assertThat(cost(network.variant("more")))
                .as("165 Gbps are still two wavelengths")
                .isEqualTo(6);

        network.submit("{'id': 'two', 'demand': {'D': 4}}");
        assertThat(network.awaitPlanned("two").at("/planning/round").asInt()).isEqualTo(2);
        network.awaitVariant("chord", 1);
        network.awaitVariant("more", 1);
        JsonNode compared = network.read("/comparison?variant=chord&variant=more");
        assertThat(compared.path("sameDemand").asBoolean()).isTrue();
        assertThat(compared.at("/comparison/scenarios/0/plans")
                        .valueStream()
                        .map(plan -> plan.at("/figures/cost").asInt()))
                .containsExactly(12, 4, 18);
        assertThat(network.get("/comparison/export?variant=chord&format=html")
                        .expect(200)
                        .text())
                .contains("chord");
        network.get("/comparison?variant=cord").expect(404);
        assertThat(network.variant("chord")
                        .read("/snapshots/two/plans/unprotected/what-if?failure=link:AD")
                        .at("/impact/lost")
                        .asInt())
                .isEqualTo(4);

        assertThat(deployment.report.api().get("/api/reports/networks").text())
                .contains("varied")
                .doesNotContain("~");
        assertThat(deployment.records(Topic.PLANS))
                .noneMatch(record -> record.key().contains("~"));
        assertThat(Waiting.patiently()
                        .until(
                                () -> deployment.report.api().get("/q/metrics").text(),
                                text -> text.contains("network=\"varied\"")))
                .doesNotContain("varied~");

        network.putTopology(
                new Network("other", Meshes.hexagon().nodes(), List.of(Link.between("AD", "A", "D")), List.of()));
        assertThat(network.awaitAt(
                                "/variants/chord",
                                variant -> !variant.path("misfits").isEmpty())
                        .at("/misfits/0/reason")
                        .asText())
                .contains("AD");

        network.delete();
        network.create(Meshes.hexagon(), SETTINGS);
        network.awaitAt("/variants", variants -> variants.isArray() && variants.isEmpty());
        network.variant("chord").get("/latest").expect(404);
        network.delete();
    }

    @Test
    void editorsNeverOverwriteEachOtherAndAdoptionLosesNothing() {
        NetworkClient network = deployment.network("adopting", Meshes.hexagon(), SETTINGS);
        network.submit("{'id': 's', 'demand': {'D': 2}}");
        put(network, "v", null).expect(201);
        put(network, "v", null, CHORD).expect(409);
        String gone = "{'kind': 'remove-link', 'id': 'XY'}";
        String dearer = "{'kind': 'set-settings', 'set': {'alpha': 1}}";
        assertThat(put(network, "v", 1, CHORD, gone, HALF_MORE, dearer)
                        .expect(200)
                        .json()
                        .at("/misfits/0/index")
                        .asInt())
                .isEqualTo(1);
        put(network, "v", 1).expect(409);
        network.change("DELETE", "/variants/v?revision=1", "").expect(409);
        network.awaitVariant("v", 2);
        assertThat(network.variant("v").read("/latest").at("/planning/notes").toString())
                .contains("XY");

        JsonNode adoption = network.change("POST", "/variants/v/adopt?revision=2", "")
                .expect(200)
                .json();
        assertThat(adoption.path("notAdopted").findValuesAsText("index")).containsExactly("1", "2");
        network.awaitAt("/latest", latest -> latest.at("/plans/0/cost").asInt() == 4);
        assertThat(network.awaitVariant("v", 4).path("changes")).hasSize(2);
        assertThat(cost(network.variant("v"))).isEqualTo(6);

        network.change("DELETE", "/variants/v", "").expect(204);
        assertThat(put(network, "v", null).expect(201).json().path("revision").asInt())
                .isEqualTo(5);
        network.awaitVariant("v", 5);
        assertThat(cost(network.variant("v"))).isEqualTo(4);
        IntStream.range(1, 10)
                .forEach(number -> put(network, "v" + number, null).expect(201));
        put(network, "eleventh", null).expect(422);
        Waiting.patiently().until(() -> variantsAfterCompaction("adopting") == 10);
        network.delete();
        Waiting.patiently().until(() -> variantsAfterCompaction("adopting") == 0);
    }

    @Test
    void aVariantAndItsGrowthHavePairsClassesModulesAndAWindow() {
        NetworkClient network = deployment.network("everything", Meshes.hexagon(), """
                {'scenarios': ['1L-noreloc'], 'gap': 0, 'timeLimit': 2, 'planFor': 'all', 'duplex': true,
                 'classes': {'gold': {'protection': 'dedicated'}}, 'fibrePair': {'size': 8, 'cost': 20}}""");
        String snapshot = "{'id': '%s', 'connections': [{'from': 'A', 'to': 'D', 'class': 'gold', 'value': %d}]}";
        network.submit(snapshot.formatted("busy", 6));
        network.submit(snapshot.formatted("quiet", 2));
        network.awaitPlanned("quiet");
        put(network, "more", null, HALF_MORE).expect(201);
        network.awaitVariant("more", 1);

        NetworkClient more = network.variant("more");
        assertThat(more.read("/snapshots/quiet/plans/1L-noreloc/moments").findValuesAsText("units"))
                .containsExactly("9", "3");
        assertThat(network.read("/comparison?variant=more")
                        .at("/comparison/scenarios/0/plans")
                        .valueStream()
                        .map(plan -> plan.at("/figures/buy/modules").asInt()))
                .as("both ways round the ring, at 8 wavelengths a module")
                .containsExactly(6, 12);
        assertThat(grow(more)
                        .at("/result/years")
                        .valueStream()
                        .map(year -> year.at("/buy/modules").asInt()))
                .as("9, 18, 36 and 72 wavelengths")
                .containsExactly(12, 6, 12, 24);
        network.delete();
    }

    @Test
    void growthIsPlannedYearByYear() {
        NetworkClient network = deployment.network("growing", Meshes.hexagon(), SETTINGS);
        assertThat(grow(network).path("reason").asText()).contains("no demand");
        network.change("POST", "/growth", "{'rate': 0.5, 'years': 99}").expect(422);
        network.submit("{'id': 's', 'unit': 'Gbps', 'demand': {'D': 40}}");
        put(network, "chord", null, CHORD).expect(201);

        JsonNode grown = grow(network);
        assertThat(grown.at("/result/years")
                        .valueStream()
                        .map(year -> year.path("cost").asInt()))
                .as("40, 80, 160 and 320 Gbps")
                .containsExactly(3, 0, 3, 6);
        assertThat(grow(network.variant("chord"))
                        .at("/result/years/3/totalCost")
                        .asInt())
                .isEqualTo(4);
        assertThat(network.read("/growth")).hasSize(2);
        network.get("/growth/" + grown.path("id").asText() + "/export?format=xlsx")
                .expect(200);
        network.delete();
    }

    @Test
    void sampleDemandIsLabelledAndLeavesNoTrace() {
        NetworkClient network = deployment.network(
                "sampled",
                Meshes.hexagon(),
                "{'k': 1, 'scenarios': ['unprotected'], 'planFor': 'peak', 'windowHours': 8000, 'moveThreshold': 1}");
        assertThat(network.get("/demand-template").expect(200).text()).contains("F");
        String sample = network.change("POST", "/sample", "")
                .expect(202)
                .json()
                .path("id")
                .asText();
        JsonNode planned = network.awaitPlanned(sample);
        assertThat(planned.path("sample").asText()).containsIgnoringCase("sample");
        assertThat(planned.at("/plans/0/sample").asText()).isEqualTo("even");
        network.change("PUT", "/baseline", "{'snapshot': '" + sample + "'}").expect(422);
        put(network, "chord", null, CHORD).expect(201);
        network.awaitVariant("chord", 1);
        assertThat(network.variant("chord").read("").hasNonNull("sample")).isTrue();

        String elsewhere = planned.at("/plans/0/sites/0").asText().equals("D") ? "A" : "D";
        network.submit("{'id': 'real', 'time': '%s', 'partial': true, 'demand': {'%s': 1}}"
                .formatted(Instant.now().minus(Duration.ofDays(1)), elsewhere));
        JsonNode real = network.awaitPlanned("real");
        assertThat(NetworkClient.carried(real)).isEqualTo(Map.of(elsewhere, 1));
        assertThat(real.at("/plans/0/sites/0").asText()).isEqualTo(elsewhere);
        assertThat(network.read("").hasNonNull("sample")).isFalse();
        assertThat(network.awaitAllEnded()).containsExactly("real");
        assertThat(network.awaitVariant("chord", 1).at("/latest/snapshot").asText())
                .isEqualTo("real");
        network.change("POST", "/sample", "").expect(409);
        network.delete();
    }

    private long variantsAfterCompaction(String parent) {
        Map<String, byte[]> last = new HashMap<>();
        deployment.records(Topic.NETWORKS).stream()
                .filter(record -> String.valueOf(record.key()).startsWith(parent + "~"))
                .forEach(record -> last.compute(record.key(), (key, earlier) -> record.value()));
        return last.values().stream()
                .filter(value -> Codec.decode(Topic.NETWORKS, value) instanceof VariantSet)
                .count();
    }

    private static JsonNode grow(NetworkClient network) {
        String id = network.change("POST", "/growth", "{'rate': 1, 'years': 3}")
                .expect(202)
                .json()
                .path("id")
                .asText();
        return network.awaitAt("/growth/" + id, growth -> growth.hasNonNull("result") || growth.hasNonNull("reason"));
    }

    private static int cost(NetworkClient network) {
        return network.read("/latest").at("/plans/0/cost").asInt();
    }

    private static Api.Answer put(NetworkClient network, String name, @Nullable Integer revision, String... changes) {
        return network.change(
                "PUT", "/variants/" + name, "{'revision': " + revision + ", 'changes': " + List.of(changes) + "}");
    }
}
