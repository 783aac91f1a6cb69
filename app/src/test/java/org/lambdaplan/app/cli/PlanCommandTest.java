package org.lambdaplan.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.settings.Reclaim;
import org.lambdaplan.model.settings.Rules;

class PlanCommandTest {
    @TempDir
    Path folder;

    private Path network;
    private Path demand;

    /** A ring of four with a spur, and an island. */
    @BeforeEach
    void writeInputs() throws IOException {
        network = Files.writeString(
                folder.resolve("ring.csv"),
                "a,b,km\nA,B,100\nB,C,100\nC,\"Washington, DC\",100\n\"Washington, DC\",A,100\nB,Spur,50\nIsle,Skerry,5\n");
        demand = Files.writeString(folder.resolve("demand.csv"), "node,demand\nB,2\nSpur,1\n");
    }

    @Test
    void theTableComparesScenariosAndNamesExposureWithItsRemedy() {
        String table = plan("--sites a,C --gap 0").succeeded().out().replaceAll(" +", " ");

        assertThat(table)
                .contains(
                        "ring.csv: 7 nodes, 6 links, demand of 3 wavelengths at 2 nodes",
                        "Sites: A, C",
                        "1LS-reloc 7 3 ",
                        "Spur 1 link:L5 Spur - ")
                .doesNotContain("To buy");
    }

    @Test
    void flagsWinOverTheSettingsFileAndSitesMayHoldCommas() throws IOException {
        Path settings = Files.writeString(
                folder.resolve("settings.json"),
                "{\"k\": 3, \"alpha\": 9, \"reclaim\": \"none\", \"maxBackupKm\": 900}");

        Plan plan = plan(
                        "--json --settings {} --sites {} --alpha 2 --scenario 1l-reloc --max-working-ms 2 --cost-per-km 0.5",
                        settings,
                        "Washington, DC,A")
                .plans()
                .get(0);

        assertThat(plan.sites()).containsExactlyInAnyOrder("Washington, DC", "A");
        assertThat(plan.rules()).isEqualTo(new Rules(2, Reclaim.NONE, 0.5, 400.0, 900.0));
    }

    @Test
    void aBuiltPlanIsFreeAndOnlyGrowthIsBought() throws IOException {
        Path built = folder.resolve("built.json");
        Path grown = folder.resolve("grown.json");
        plan("--sites A,C --scenario 1LS-reloc --out {}", built).succeeded();
        assertThat(plan("--sites A,C --scenario 1LS-reloc --installed {}", built)
                        .out())
                .contains("Nothing to buy");

        Files.writeString(demand, "node,demand\nB,3\nSpur,1\n");

        assertThat(plan("--sites A,C --scenario 1LS-reloc --installed {} --out {}", built, grown)
                        .out()
                        .replaceAll(" +", " "))
                .contains("all wavelengths 2\n", "all servers 2\n");
        assertThat(verify("--installed {} {}", built, grown).succeeded().out())
                .startsWith("1LS-reloc: ok, cost 4, 8 failures replayed");
        assertThat(verify("{}", grown).status()).isEqualTo(3);
    }

    @Test
    void verifyFindsAPlanThatBreaksARuleOrMisstatesItself() throws IOException {
        String sound = plan("--sites A,C --json").succeeded().out();
        Path file = Files.writeString(folder.resolve("plan.json"), sound);
        assertThat(verify("{}", file).succeeded().out()).hasLineCount(3);
        assertThat(verify("--max-working-km 10 {}", file).out()).contains("FAILED", "beyond the reach");

        Files.writeString(file, sound.replaceFirst("\"total\":\\d+", "\"total\":99"));
        Invocation tampered = verify("{}", file);

        assertThat(tampered.status()).isEqualTo(3);
        assertThat(tampered.out()).contains("1L-noreloc: FAILED", "99 in total", "1LS-reloc: ok");
    }

    @Test
    void aFolderGetsEveryFormat() {
        Path out = folder.resolve("new/results");

        plan("--sites A,C --out {}", out).succeeded();

        assertThat(out.toFile().list())
                .containsExactlyInAnyOrder(
                        "plan.json",
                        "plan.xlsx",
                        "plan.geojson",
                        "plan.html",
                        "plan.csv",
                        "plan-links.csv",
                        "plan-sites.csv",
                        "plan-routes.csv",
                        "plan-failures.csv",
                        "plan-exposure.csv");
    }

    @Test
    void aSeriesIsPlannedForItsLatestItsPeakOrOneSnapshot() throws IOException {
        Files.writeString(demand, "time,A,B\n2026-01-05T10:00Z,100,200\n2026-01-05T09:00Z,450,100\n");

        assertThat(plan("--sites A,C --unit Gbps").out()).contains("demand of 3 ");
        assertThat(plan("--sites A,C --unit Gbps --snapshot peak").out()).contains("demand of 7 ");
        assertThat(plan("--sites A,C --unit Gbps --wavelength-gbps 400 --snapshot 2026-01-05T09:00:00Z")
                        .out())
                .contains("demand of 3 wavelengths");
    }

    @Test
    void costAgainstKHasARowForEachK() {
        assertThat(plan("--cost-against-k 2-3").succeeded().out().lines().filter(line -> line.matches("[23] .*")))
                .hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            --alpha 2                         | 2 | --k
            --sites A,Spr                     | 2 | unknown node 'Spr' (nearest match: 'Spur')
            --k 99                            | 2 | only 7 nodes
            --k 2 --scenario 2L               | 2 | unknown scenario '2L'
            --k 2 --out plan.pdf              | 2 | unknown output format 'pdf'
            --k 2 --gap NaN                   | 2 | gap is NaN
            --sites Isle                      | 3 | B, Spur
            --sites A,C --max-working-km 120  | 3 | Spur
            """)
    void aRefusalIsOneLineAndAnExitStatus(String flags, int status, String cause) {
        Invocation refused = plan(flags);

        assertThat(refused.status()).as(refused.err()).isEqualTo(status);
        assertThat(refused.out()).isEmpty();
        assertThat(refused.err().lines().filter(line -> !line.startsWith("warning:")))
                .singleElement()
                .asString()
                .contains(cause);
    }

    @Test
    void anOutputNeverReplacesAnInput() {
        assertThat(plan("--k 2 --out {}", demand).err()).contains("would replace an input");
        assertThat(demand).content().startsWith("node,demand");
    }

    @Test
    void convertPrintsTheNetworkOrItsDemand() {
        assertThat(Invocation.of("convert {}", network).succeeded().out())
                .contains("{\"id\":\"L5\",\"a\":\"B\",\"b\":\"Spur\",\"km\":50}");
        assertThat(Invocation.of("convert {} --demand {}", network, demand)
                        .succeeded()
                        .out())
                .isEqualTo("{\"unit\":\"wavelengths\",\"partial\":false,\"demand\":{\"B\":2,\"Spur\":1}}\n");
    }

    private Invocation plan(String flags, Object... values) {
        return onInputs("plan", flags, values);
    }

    private Invocation verify(String flags, Object... values) {
        return onInputs("verify", flags, values);
    }

    private Invocation onInputs(String command, String flags, Object... values) {
        return Invocation.of(
                command + " --network {} --demand {} " + flags,
                Stream.concat(Stream.of(network, demand), Stream.of(values)).toArray());
    }
}
