package org.lambdaplan.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lambdaplan.formats.NetworkFile;
import org.lambdaplan.formats.PlanFile;
import org.lambdaplan.model.compare.BillOfMaterials;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.replay.ProposedLinks;

/** A triangle with a spur S on A, and the site at C. */
class EquipmentTest {
    private static final String INPUTS = " --network {} --demand {}";
    private static final String CATALOGUE = " --fibre-pair size=8,cost=10,costPerKm=0.01 --rack size=4,cost=3"
            + " --propose-links costPerKm=0.5 --transponder-cost 2";
    private static final String PLAN = "plan" + INPUTS + " --sites C --scenario 1L-noreloc --time-limit 3 --gap 0.05";

    @TempDir
    Path folder;

    private Path network;
    private Path demand;

    @BeforeEach
    void writeInputs() throws IOException {
        network = Files.writeString(folder.resolve("net.json"), """
                {"nodes": [{"id": "A", "lon": 0, "lat": 0}, {"id": "B", "lon": 1, "lat": 1},
                           {"id": "C", "lon": 2, "lat": 0, "openingCost": 7}, {"id": "S", "lon": -0.5, "lat": 0}],
                 "links": [{"id": "AB", "a": "A", "b": "B", "modules": [{"id": "lit", "size": 6, "cost": 9, "installed": 1}]},
                           {"id": "BC", "a": "B", "b": "C"}, {"id": "AC", "a": "A", "b": "C"}, {"id": "SA", "a": "S", "b": "A"}]}
                """);
        demand = Files.writeString(folder.resolve("demand.csv"), "node,demand\nS,2\nB,3\n");
    }

    @Test
    void theBillAddsUpInEveryFormatAndAfterwardsNothingIsLeftToBuy() throws IOException {
        Path out = folder.resolve("out");
        Path file = out.resolve("plan.json");
        String text = Invocation.of(PLAN + CATALOGUE + " --certificate --out {}", network, demand, out)
                .succeeded()
                .out();
        Network own = NetworkFile.read(network).network();
        Plan plan = PlanFile.read(file, null).plans().get(0);
        BillOfMaterials bill = BillOfMaterials.of(own, plan);

        assertThat(bill.optimised()).isCloseTo(plan.cost(), within(1e-9));
        assertThat(bill.addedUp()).isEqualTo(20);
        assertThat(plan.exposed()).isEmpty();
        assertThat(text)
                .contains(
                        "Bill for 1L-noreloc",
                        "only added up",
                        "Linear plan, rounded up",
                        "Links worth building",
                        "new:A-S",
                        "2 (5/8)");
        assertThat(out.resolve("plan-bill.csv"))
                .content()
                .contains("site-module,,C,rack,4,0,2,3,6,optimised,5,8,62.5", "link-module,AB,A - B,lit,6,1,0,");
        assertThat(out.resolve("plan-candidates.csv")).content().contains("new:A-S,A,S,55.6,27.8,yes,2", ",no,0");
        assertThat(out.resolve("plan.html"))
                .content()
                .contains("Map of the fill of modules", "C (5 of 8)", "not worth building");
        assertThat(out.resolve("plan.geojson")).content().contains("\"fill\":0.625", "\"built\":true");
        assertThat(NetworkFile.read(out.resolve("plan.geojson")).network().links())
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("km")
                .isEqualTo(ProposedLinks.addTo(own, plan.rules()).links());
        assertThat(Invocation.of("verify" + INPUTS + " {}", network, demand, file)
                        .succeeded()
                        .out())
                .contains(plan.certificate().uncovered() > 0 ? "the certificate covers and proves" : "is proven");

        Invocation again = Invocation.of(PLAN + CATALOGUE + " --baseline {}", network, demand, file)
                .succeeded();
        assertThat(again.out()).containsPattern("\nall +0\n");
        assertThat(again.err()).isEmpty();
    }

    @Test
    void convertShowsTheProposedLinksAndPlansWithoutEquipmentShowNoBill() throws IOException {
        assertThat(Invocation.of("convert {} --propose-links costPerKm=1,nearest=0,maxKm=100", network)
                        .succeeded()
                        .out())
                .containsOnlyOnce("new:");
        Files.writeString(network, "a,b\nS,B\nB,C\nC,S\n");
        Invocation plain = Invocation.of(PLAN + " --out {}", network, demand, folder.resolve("plain"))
                .succeeded();
        assertThat(plain.out() + plain.err()).doesNotContainIgnoringCase("bill").doesNotContain("moment");
        assertThat(Invocation.of(PLAN + CATALOGUE, network, demand).err()).contains("no lon and lat for S, B, C");
    }

    @Test
    void aMistakeInTheCatalogueIsNamed() {
        assertThat(Invocation.of(PLAN + " --rack size=4,cots=3", network, demand)
                        .err())
                .contains("cots");
        assertThat(Invocation.of(PLAN + " --rack 32", network, demand).err()).contains("write size=N,cost=PRICE");
    }
}
