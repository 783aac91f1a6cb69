package org.lambdaplan.app.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.Node;

/** Modules and candidate links, from the upload to a baseline's purchases. */
@ExtendWith(Deployment.Shared.class)
class EquipmentIT {
    /** A triangle, and a spur to D that only a new link can protect. */
    private static final Network SPUR = new Network(
            "spur",
            List.of(
                    Node.named("A").onGlobe(0, 50),
                    Node.named("B").onGlobe(2, 50),
                    Node.named("C").onGlobe(1, 51),
                    Node.named("D").onGlobe(3, 51)),
            List.of(
                    Link.between("AB", "A", "B"),
                    Link.between("BC", "B", "C"),
                    Link.between("CA", "C", "A"),
                    Link.between("BD", "B", "D")),
            List.of());

    private static final String SETTINGS = """
            {'sites': ['A'], 'scenarios': ['1L-reloc'], 'timeLimit': 2, 'gap': 0.05, 'planFor': '%s', 'baselineInstalled': true,
             'duplex': true, 'classes': {'gold': {'protection': 'dedicated'}}, 'transponderCost': 3,
             'fibrePair': {'size': 8, 'cost': 20}, 'rack': {'size': 4, 'cost': 10}, 'proposeLinks': {'costPerKm': 1}}""";
    private static final String SNAPSHOT =
            "{'id': '%s', 'demand': {'D': %d}, 'connections': [{'from': 'B', 'to': 'C', 'class': 'gold', 'value': 2}]}";
    private static final String SNDLIB = """
            ?SNDlib native format; type: network; version: 1.0
            NODES (
              A ( 0 50 )
              B ( 2 50 )
            )
            LINKS (
              L1 ( A B ) 0.00 0.00 0.00 0.00 ( 400.00 30.00 )
            )
            """;

    private final Deployment deployment;

    EquipmentIT(Deployment deployment) {
        this.deployment = deployment;
    }

    @ParameterizedTest
    @ValueSource(strings = {"latest", "all"})
    void whatABaselineBoughtIsNotBoughtAgain(String planFor) {
        NetworkClient network = deployment.network("equipment-" + planFor, SPUR, SETTINGS.formatted(planFor));
        network.submit(SNAPSHOT.formatted("first", 5));
        double cost = network.awaitPlanned("first").at("/plans/0/cost").asDouble();
        JsonNode bill = network.read("/snapshots/first/plans/1L-reloc/bill");
        assertThat(bill.path("optimised").asDouble()).isCloseTo(cost, within(1e-6));
        assertThat(bill.path("roundedUpCost").asDouble()).isGreaterThanOrEqualTo(cost);
        assertThat(bought(bill, "site-module")).isEqualTo(2);
        assertThat(bought(bill, "new-link")).isEqualTo(1);
        assertThat(bought(bill, "transponders")).isEqualTo(14);
        assertThat(network.read("/snapshots/first/overview")
                        .at("/traits/0/design/newLinks")
                        .asInt())
                .isEqualTo(1);
        assertThat(network.read("/snapshots/first/topology").path("links").toString())
                .contains("new:C-D");
        assertThat(network.read("/snapshots/first/plans/1L-reloc/what-if?failure=link:BD")
                        .at("/impact/cutOff")
                        .asInt(-1))
                .isZero();
        assertThat(deployment
                        .report
                        .api()
                        .get("/api/reports/networks/" + network.id() + "/snapshots/first/export?format=csv&table=bill")
                        .expect(200)
                        .text())
                .contains("rack");

        network.change("PUT", "/baseline", "{'snapshot': 'first'}").expect(200);
        network.awaitReplanned("baseline");
        assertThat(network.read("/snapshots/first/plans/1L-reloc/bill")
                        .path("total")
                        .asDouble(-1))
                .isZero();

        // Snapshots come faster than they are solved, and the last is planned all the same.
        IntStream.rangeClosed(6, 9).forEach(units -> network.submit(SNAPSHOT.formatted("s" + units, units)));
        network.awaitPlanned("s9");
        JsonNode more = network.read("/snapshots/s9/plans/1L-reloc/bill");
        assertThat(bought(more, "site-module")).isEqualTo(1);
        assertThat(bought(more, "transponders")).isEqualTo(8);
        assertThat(network.read("/difference").at("/difference/modules"))
                .anyMatch(change -> change.path("site").asText().equals("A")
                        && change.path("change").asInt() == 1);
        network.delete();
    }

    @Test
    void sndlibsModulesAreReadOnRequestAtTheSettingsRate() {
        NetworkClient network = new NetworkClient(deployment.ingest.api(), deployment.report.api(), "sndlib-modules");
        assertThat(network.change("PUT", "", SNDLIB)
                        .expect(201)
                        .json()
                        .path("unreadModules")
                        .asBoolean())
                .isTrue();
        network.putSettings("{'wavelengthGbps': 50}");

        assertThat(network.change("PUT", "?modules=true&unit=Gbps", SNDLIB)
                        .expect(200)
                        .json()
                        .path("unreadModules")
                        .asBoolean())
                .isFalse();
        assertThat(network.change("GET", "", "")
                        .json()
                        .at("/links/0/modules/0/size")
                        .asInt())
                .isEqualTo(8);
        network.delete();
    }

    private static int bought(JsonNode bill, String kind) {
        return bill.path("lines")
                .valueStream()
                .filter(line -> line.path("kind").asText().equals(kind))
                .mapToInt(line -> line.path("bought").asInt())
                .sum();
    }
}
