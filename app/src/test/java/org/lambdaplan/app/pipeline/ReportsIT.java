package org.lambdaplan.app.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lambdaplan.app.api.Caller;
import org.lambdaplan.formats.NetworkFile;
import org.lambdaplan.formats.PlanFile;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.replay.Verifier;

/** The reports on the solver's real plans for the European network. They must agree with each other and the plans. */
@ExtendWith(Deployment.Shared.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ReportsIT {
    private static final String SNAPSHOT = "/snapshots/peak%20%221%2F2%22";

    private final Network europe =
            NetworkFile.read(Path.of("../examples/europe28.json")).network();
    private NetworkClient network;
    private Caller report;

    @BeforeAll
    void planABaselineAndAPeak(Deployment deployment) {
        report = new Caller("127.0.0.1:" + deployment.report.api().port());
        network = deployment.network(
                "reports",
                europe,
                "{'sites': ['Berlin', 'Paris', 'Rome'], 'alpha': 2, 'gap': 0.1, 'scenarios': ['1L-noreloc', '1LS-reloc', '1LS-dedicated']}");
        network.submit("{'id': 'built', 'demand': {'Madrid': 3, 'Oslo': 2}}");
        network.awaitPlanned("built");
        network.change("PUT", "/baseline", "{'snapshot': 'built', 'scenario': '1LS-reloc'}")
                .expect(200);
        network.submit("{'id': 'peak \\\"1/2\\\"', 'demand': {'Madrid': 9, 'Athens': 4, 'Paris': 1}}");
        network.awaitAt(SNAPSHOT + "/overview", overview -> overview.hasNonNull("shortfall"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1L-noreloc", "1LS-reloc", "1LS-dedicated"})
    void purchasesAddUpToTheCostAndCoveredFailuresFit(String scenario) {
        String plan = SNAPSHOT + "/plans/" + scenario;
        JsonNode capacity = network.read(plan + "/capacity");

        assertThat(sum(capacity.path("fibres"), "cost") + sum(capacity.path("sites"), "cost"))
                .isEqualTo(network.read(plan).path("cost").asDouble());
        assertThat(network.read(plan + "/failures"))
                .filteredOn(failure -> failure.path("covered").asBoolean())
                .hasSizeGreaterThanOrEqualTo(europe.links().size())
                .allSatisfy(failure -> assertThat(List.of("lost", "missingWavelengths", "missingServers"))
                        .allMatch(field -> failure.get(field).asInt() == 0));
        assertThat(sum(network.read(plan + "/routes?source=Madrid"), "count")).isEqualTo(9);
    }

    @Test
    void eachFibresWorstFailureFillsIt() {
        String plan = SNAPSHOT + "/plans/1LS-reloc";

        assertThat(network.read(plan + "/capacity").path("fibres"))
                .filteredOn(fibre -> fibre.path("spare").asInt() > 0)
                .isNotEmpty()
                .allSatisfy(fibre -> assertThat(network.read(plan + "/what-if?failure="
                                        + fibre.at("/worstFailures/0/failure").asText())
                                .path("fibres"))
                        .filteredOn(load -> load.get("link").equals(fibre.get("link"))
                                && load.get("from").equals(fibre.get("from")))
                        .map(load -> load.get("load"))
                        .containsExactly(fibre.get("total")));
    }

    @Test
    void theShortfallIsTheSameInTheDifferenceTheHistoryAndTheGauge() {
        int added = network.read("/difference").at("/difference/addWavelengths").asInt();

        assertThat(added).isPositive();
        assertThat(network.read("/snapshots?limit=1")
                        .at("/items/0/shortfall/wavelengths")
                        .asInt())
                .isEqualTo(added);
        assertThat(network.read("/latest")
                        .at("/againstBaseline/1/difference/addWavelengths")
                        .asInt())
                .isEqualTo(added);
        Waiting.patiently()
                .until(() -> network.report()
                                .metric("lambdaplan_baseline_shortfall{network=\"reports\",resource=\"wavelengths\"")
                        == added);
    }

    @Test
    void scenariosAreComparedWithTheOneAskedFor() {
        JsonNode rows = network.read(SNAPSHOT + "/overview?against=1LS-reloc").at("/comparison/rows");

        assertThat(rows.at("/1/title").asText()).isEqualTo("Link or site failure, with relocation");
        assertThat(rows.at("/0/costPercent").asDouble()).isNegative();
        assertThat(rows.at("/1/costPercent").asDouble(-1)).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/latest", SNAPSHOT + "/export"})
    void plansPassVerifyAsTheyAreServed(String path) throws Exception {
        byte[] file = report.get("/api/reports/networks/reports" + path).body().getBytes(StandardCharsets.UTF_8);
        Demand demand = new Demand(Map.of("Madrid", 9, "Athens", 4, "Paris", 1));

        assertThat(PlanFile.read(path, file).plans())
                .hasSize(3)
                .allSatisfy(plan -> Verifier.verify(europe, demand, plan));
    }

    @ParameterizedTest
    @CsvSource({
        "csv&table=routes, -routes.csv, Madrid",
        "xlsx, .xlsx, xl/worksheets",
        "geojson, .geojson, FeatureCollection",
        "html, .html, <svg"
    })
    void downloadsHaveASafeName(String format, String ending, String content) throws Exception {
        HttpResponse<String> file = report.get("/api/reports/networks/reports" + SNAPSHOT + "/export?format=" + format);

        assertThat(file.body()).contains(content);
        assertThat(file.headers().firstValue("Content-Disposition"))
                .hasValue("attachment; filename=\"reports-peak__1_2_" + ending + "\"");
    }

    private static double sum(JsonNode items, String field) {
        return items.valueStream()
                .mapToDouble(item -> item.get(field).asDouble())
                .sum();
    }
}
