package org.lambdaplan.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lambdaplan.formats.NetworkFile;
import org.lambdaplan.model.plan.Availability;
import org.lambdaplan.model.plan.ConnectionAvailability;
import org.lambdaplan.model.plan.Improvement;
import org.lambdaplan.model.plan.Improvement.Measure;
import org.lambdaplan.model.plan.MissedTarget;

/** A and B each have a link to the site C, and share one spare wavelength from H. S hangs on a spur of C. */
class AvailabilityTest {
    private static final String INPUTS = " --network {} --demand {}";
    private static final String PLAN = "plan" + INPUTS + " --sites C --scenario 1L-reloc --gap 0 --site-availability 1";
    private static final String NETWORK = """
            id,a,b,availability,cost
            AC,A,C,0.9,1
            BC,B,C,0.8,1
            AH,A,H,1,1
            BH,B,H,1,1
            HC,H,C,0.95,0.5
            SC,S,C,0.99,1
            """;

    @TempDir
    Path folder;

    private Path network;
    private Path demand;

    @BeforeEach
    void writeInputs() throws IOException {
        network = Files.writeString(folder.resolve("net.csv"), NETWORK);
        demand = Files.writeString(folder.resolve("demand.csv"), "node,demand\nA,1\nB,1\n");
    }

    @Test
    void theFiguresAreThoseWorkedOutByHandInEveryFormat() {
        Path out = folder.resolve("out");
        String text = Invocation.of(PLAN + " --scenario unprotected --availability --out {}", network, demand, out)
                .succeeded()
                .out();
        ConnectionAvailability ofA = availability(Invocation.of(PLAN + " --availability --json", network, demand))
                .connections()
                .get(0);

        assertThat(ofA.high()).isCloseTo(1 - 0.1 * 0.05, within(1e-12));
        assertThat(ofA.low()).isCloseTo(1 - 0.1 * 0.05 - 0.1 * 0.95 * 0.2, within(1e-12));
        assertThat(text)
                .contains(
                        "97.350%",
                        "99.250%", "3942 to 13928", "link:AC + link:BC", "Assumed: 2 cuts", "link:AC 90%", "log scale");
        assertThat(out.resolve("plan.csv")).content().contains("costPercent,lowPercent", "97.35,99.25,13928.4,3942,0");
        assertThat(out.resolve("plan-availability.csv")).content().contains("1L-reloc,A,1,97.6,99.5");
        assertThat(out.resolve("plan-causes.csv")).content().contains("1L-reloc,link:AC,link:BC,10512,2,2");
        assertThat(out.resolve("plan-assumptions.csv")).content().contains("repairHours,12", "link:HC,0.95");
        assertThat(out.resolve("plan.html"))
                .content()
                .contains("Downtime against cost", "href=\"#at-1L-reloc-0\"", "id=\"at-1L-reloc-0\"");
        assertThat(out.resolve("plan.geojson")).content().contains("causesMinutesDown");
        assertThat(NetworkFile.read(out.resolve("plan.geojson"))
                        .network()
                        .links()
                        .get(0)
                        .availability())
                .isEqualTo(0.9);
    }

    @Test
    void whoDoesNotAskSeesNothingOfIt() throws IOException {
        Path out = folder.resolve("out");
        String text = Invocation.of("plan" + INPUTS + " --sites C --out {}", network, demand, out)
                .succeeded()
                .out();

        assertThat(text + Files.readString(out.resolve("plan.json")) + Files.readString(out.resolve("plan.html")))
                .doesNotContainIgnoringCase("availab");
        assertThat(out.resolve("plan-availability.csv")).doesNotExist();
    }

    @Test
    void aLinkWithoutALengthCostsTheFigureAndNotThePlan() throws IOException {
        Files.writeString(network, NETWORK.replace("0.95", ""));
        Invocation run = Invocation.of(PLAN + " --availability --json", network, demand);

        assertThat(run.plans().get(0).availability()).isNull();
        assertThat(run.err()).contains("no availability for 1L-reloc: link HC has no length and no availability");

        Files.writeString(network, NETWORK.replace("0.99", ""));
        assertThat(Invocation.of(PLAN + " --availability", network, demand).out())
                .contains("97.350%", "which no route takes: SC");
    }

    @Test
    void exportAddsItToAStoredPlanAndVerifyChecksIt() throws IOException {
        Path bare = Files.writeString(
                folder.resolve("bare.json"),
                Invocation.of(PLAN + " --json", network, demand).out());
        String json = Invocation.of(
                        "export" + INPUTS + " --availability --site-availability 0.5 --json {}", network, demand, bare)
                .succeeded()
                .out();

        assertThat(verify(
                                json,
                                stated -> assertThat(stated.path("high").asDouble())
                                        .isCloseTo(0.5 * 0.9925, within(1e-12)))
                        .succeeded()
                        .out())
                .contains("availability confirmed");
        assertThat(verify(json, stated -> stated.retain("low", "high", "connections"))
                        .status())
                .isZero();
        for (Consumer<ObjectNode> change : List.<Consumer<ObjectNode>>of(
                stated -> stated.set("low", stated.get("high")),
                stated -> stated.withObject("/connections/1").put("high", 0.6),
                stated -> stated.withObject("/connections/1").put("units", 2),
                stated -> stated.withArray("connections").remove(0))) {
            assertThat(verify(json, change).status()).isEqualTo(3);
        }
    }

    @Test
    void aTargetNamesWhoMissesItAndWhatWouldHelp() throws IOException {
        Files.writeString(demand, "node,demand,class\nA,1,gold\nB,1,\nS,1,gold\nH,1,gold\n");
        String plan = PLAN + " --class gold={\"availability\":0.992}";
        List<MissedTarget> missed =
                availability(Invocation.of(plan + " --json", network, demand)).missed();

        assertThat(missed)
                .filteredOn(one -> one.source().equals("A"))
                .singleElement()
                .satisfies(one -> {
                    assertThat(one.improvements().get(0).measure()).isEqualTo(Measure.DEDICATED);
                    assertThat(one.improvements().get(0).availability()).isEqualTo(one.high());
                });
        assertThat(missed)
                .filteredOn(one -> one.source().equals("S"))
                .singleElement()
                .satisfies(one -> {
                    assertThat(one.singlePoints()).containsExactly("link:SC");
                    assertThat(one.improvements())
                            .extracting(Improvement::measure)
                            .containsExactly(Measure.NEW_LINK);
                });
        assertThat(Invocation.of(plan + " --out {}", network, demand, folder.resolve("t.csv"))
                        .out())
                .contains("S (gold) has 99.000%, and should have 99.2%", "99.990%, enough, with a new link");
        assertThat(folder.resolve("t-targets.csv")).content().contains("new-link", "99.99,52.56,yes");
    }

    @Test
    void cheapLongPathsAreToldToShortenAndOneSiteToTakeASecond() throws IOException {
        Files.writeString(
                network,
                "id,a,b,km,cost\nfar,A,C,3000,1\nwide,A,C,4000,1\nnear,A,C,100,9\nclose,A,C,200,9\nother,A,D,300,20\n");
        Files.writeString(demand, "node,demand,class\nA,1,gold\n");
        String plan =
                "plan" + INPUTS + " --sites C,D --scenario 1L-noreloc --class gold={\"availability\":0.99999} --json";
        List<Improvement> improvements = availability(Invocation.of(plan, network, demand))
                .missed()
                .get(0)
                .improvements();

        assertThat(improvements)
                .extracting(Improvement::measure)
                .containsExactly(Measure.SHORTER_REACH, Measure.SECOND_SITE);
        assertThat(improvements).extracting(Improvement::meetsTarget).containsExactly(false, true);
        assertThat(improvements.get(0).availability()).isCloseTo(0.99982 * (1 - 1 / 3651.0 / 1826), within(1e-12));
    }

    @Test
    void whatIfSaysWhoContends() {
        assertThat(Invocation.of(PLAN + " --what-if link:AC,link:BC", network, demand)
                        .succeeded()
                        .out())
                .containsPattern("1L-reloc +0 +0 +2 +0 +0")
                .containsPattern("link HC from H +2 +1 +1 from A, 1 from B");
        assertThat(Invocation.of(PLAN + " --what-if link:AC", network, demand).out())
                .containsPattern("1L-reloc +1 +0 +0 +0 +0");
        Invocation unknown =
                Invocation.of(PLAN + " --what-if link:ACC --out {}", network, demand, folder.resolve("kept.json"));
        assertThat(unknown.status()).isEqualTo(2);
        assertThat(unknown.err()).contains("'link:AC'");
        assertThat(folder.resolve("kept.json")).exists();
    }

    @Test
    void aMomentHasItsOwnAvailability() throws IOException {
        Files.writeString(
                demand,
                "time,node,demand\n2026-01-05T09:00:00Z,A,1\n2026-01-05T09:00:00Z,B,1\n2026-01-05T10:00:00Z,A,1\n2026-01-05T10:00:00Z,B,0\n");
        String plan = PLAN + " --snapshot all --time-limit 3 --availability";
        Invocation quiet = Invocation.of(plan + " --moment 2026-01-05T10:00:00Z --json", network, demand);

        assertThat(availability(quiet).low()).isCloseTo(0.995, within(1e-12));
        assertThat(verify(quiet.out(), stated -> {}).succeeded().out()).contains("availability confirmed");
        assertThat(Invocation.of(plan, network, demand).out()).contains("For routing 1, with all its units", "97.350%");
    }

    private Invocation verify(String json, Consumer<ObjectNode> change) throws IOException {
        JsonNode file = new ObjectMapper().readTree(json);
        change.accept(file.withObject("/plans/0/availability"));
        return Invocation.of(
                "verify" + INPUTS + " {}",
                network,
                demand,
                Files.writeString(folder.resolve("stated.json"), file.toString()));
    }

    private static Availability availability(Invocation run) {
        return Objects.requireNonNull(run.plans().get(0).availability());
    }
}
