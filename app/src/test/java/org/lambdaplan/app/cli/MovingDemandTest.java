package org.lambdaplan.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lambdaplan.model.compare.PlanNotes;

/** A triangle whose site is at C. A and B peak at different times, and both at once in a storm. */
class MovingDemandTest {
    private static final String INPUTS = " --network {} --demand {}";
    private static final String PLAN = "plan" + INPUTS + " --sites C --scenario 1L-noreloc --time-limit 5 --gap 0";

    @TempDir
    Path folder;

    private Path network;
    private Path week;

    @BeforeEach
    void writeInputs() throws IOException {
        network = Files.writeString(folder.resolve("net.csv"), "id,a,b\nAB,A,B\nAC,A,C\nBC,B,C\n");
        week = Files.writeString(folder.resolve("week.jsonl"), """
                {"id": "day", "demand": {"A": 4}}
                {"id": "storm", "demand": {"A": 4, "B": 4}}
                {"id": "night", "demand": {"B": 4}}
                {"demand": {"B": 1}}
                """);
    }

    private Path planned() {
        Path file = folder.resolve("plan.json");
        Invocation.of(PLAN + " --snapshot all --leave-out 0.25 --certificate --out {}", network, week, file)
                .succeeded();
        return file;
    }

    @Test
    void theTerminalShowsTheSavingItsPremiseAndWhatIsLeftOut() {
        assertThat(Invocation.of(PLAN + " --snapshot all --leave-out 0.25 --moment snapshot-4", network, week)
                        .succeeded()
                        .out())
                .contains(
                        "4 snapshots whose peaks add up to 8 wavelengths",
                        PlanNotes.PREMISE,
                        "need not carry these 1: storm",
                        "Moments that size",
                        "At snapshot-4")
                .containsPattern("1L-noreloc +20 +32 +37.5%");
    }

    @Test
    void verifyHoldsThePlanToAllSnapshotsUnasked() throws IOException {
        Path plan = planned();

        assertThat(Invocation.of("verify" + INPUTS + " {}", network, week, plan)
                        .succeeded()
                        .out())
                .contains("3 snapshots carried, 1 left out", "the lower bound of 20 is proven");
        assertThat(Invocation.of("verify" + INPUTS + " --snapshot peak {}", network, week, plan)
                        .status())
                .isEqualTo(2);
        Files.writeString(week, Files.readString(week).replace("{\"B\": 1}", "{\"A\": 4, \"B\": 4}"));
        Invocation grown = Invocation.of("verify" + INPUTS + " {}", network, week, plan);
        assertThat(grown.status()).isEqualTo(3);
        assertThat(grown.out()).contains("snapshot-4");
    }

    @Test
    void aPlanForThePeaksCarriesEverySnapshotButItsBoundIsNotTheirs() {
        Path plan = folder.resolve("peaks.json");
        Invocation.of(PLAN + " --snapshot peak --certificate --out {}", network, week, plan)
                .succeeded();

        assertThat(Invocation.of("verify" + INPUTS + " --snapshot all {}", network, week, plan)
                        .succeeded()
                        .out())
                .contains("4 snapshots carried", "its bound is for one demand");
    }

    @Test
    void exportShowsAnyMomentWithoutSolving() {
        Path plan = planned();

        Invocation.of(
                        "export" + INPUTS + " --moment snapshot-4 --out {} {}",
                        network,
                        week,
                        folder.resolve("out"),
                        plan)
                .succeeded();

        assertThat(folder.resolve("out/plan-routes.csv"))
                .content()
                .containsPattern("snapshot-4,\\d,B,1,")
                .doesNotContain(",A,4,");
        assertThat(folder.resolve("out/plan-moments.csv")).content().contains("storm,left out");
        assertThat(Invocation.of("export" + INPUTS + " --moment storm {}", network, week, plan)
                        .err())
                .contains("left out");
    }

    @Test
    void headroomAsksWhatWasBuilt() {
        Path plan = planned();
        String ask = "headroom" + INPUTS + " --installed {} --time-limit 5";

        assertThat(Invocation.of(ask, network, week, plan).succeeded().out())
                .containsPattern("1L-noreloc +yes +\\+300.0%");
        Invocation storm = Invocation.of(ask + " --snapshot storm --json", network, week, plan);
        assertThat(storm.status()).isEqualTo(3);
        assertThat(storm.out()).contains("\"not-carried\"");
    }

    @Test
    void theCurveAndTheStudyTakeASeries() {
        String series =
                INPUTS + " --snapshot all --leave-out 0.25 --candidates C --scenario 1L-noreloc --gap 0 --time-limit 5";

        assertThat(Invocation.of("plan" + series + " --cost-against-k 1-1", network, week)
                        .succeeded()
                        .out())
                .containsPattern("1 +20 +20 +C");
        Invocation.of("study" + series + " --k 1 --out {}", network, week, folder.resolve("study"))
                .succeeded();
        assertThat(folder.resolve("study/runs.csv")).content().contains(",20,");
    }

    @Test
    void flagsForManySnapshotsAreRefusedWithoutThem() {
        assertThat(Invocation.of(PLAN + " --leave-out 0.1", network, week).err())
                .contains("add --snapshot all");
        assertThat(Invocation.of(PLAN + " --moment day", network, week).err()).contains("--snapshot all makes");
        assertThat(Invocation.of(PLAN + " --snapshot all --moment dya", network, week)
                        .err())
                .contains("nearest match: 'day'");
    }
}
