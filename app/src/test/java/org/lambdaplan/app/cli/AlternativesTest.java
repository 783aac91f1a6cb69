package org.lambdaplan.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lambdaplan.app.Lambdaplan;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Setting;
import org.lambdaplan.model.settings.Settings;

/** Sample demand, variants, compare and growth, as a user runs them. */
class AlternativesTest {
    private static final String RING = """
            {"name": "<ring>", "nodes": [{"id": "A", "lon": 170, "lat": 0}, {"id": "B", "lon": -170, "lat": 0},
              {"id": "C", "lon": -170, "lat": 10}, {"id": "D", "lon": 170, "lat": 10}],
             "links": [{"a": "A", "b": "B"}, {"a": "B", "b": "C"}, {"a": "C", "b": "D"}, {"a": "D", "b": "A"}]}""";
    private static final String CHORD = """
            {"name": "=<b>chord", "changes": [{"kind": "add-link", "id": "N", "set": {"a": "A", "b": "C"}},
              {"kind": "set-sites", "set": {"sites": ["A"]}}, {"kind": "set-settings", "set": {"alpha": 2, "planFor": "peak"}},
              {"kind": "scale-demand", "set": {"factor": 1.5}}]}""";

    @TempDir
    private Path folder = Path.of("");

    @BeforeEach
    void writeInputs() throws IOException {
        Files.writeString(folder.resolve("ring.json"), RING);
        Files.writeString(folder.resolve("chord.json"), CHORD);
        Files.writeString(folder.resolve("demand.csv"), "node,demand (Gbps)\nC,350\n");
    }

    @Test
    void aTopologyAloneShowsTheWayOnAndEveryExportSaysSample() throws IOException {
        assertThat(run("plan --network @ring.json").err()).contains("--sample gravity", "--template anycast");
        assertThat(run("convert @ring.json --template anycast").succeeded().out())
                .startsWith("node,demand\r\nA,0\r\n");

        Invocation planned = run("plan --network @ring.json --sample even-pairs --scenario 1L-reloc --out @out")
                .succeeded();

        assertThat(planned.out()).contains("24 wavelengths on 12 connections", "Do not buy");
        assertThat(run("verify --network @ring.json @out/plan.json").succeeded().out())
                .contains("Do not buy", "ok");
        assertThat(run("compare @out/plan.json @out/plan.json --out @out")
                        .succeeded()
                        .out())
                .contains("Do not buy");
        assertThat(run("growth --network @ring.json --sample even --k 1 --rate 0.1 --years 1 --out @out")
                        .succeeded()
                        .out())
                .contains("Do not buy");
        for (String name : List.of("plan", "comparison", "growth")) {
            assertThat(folder.resolve("out/" + name + ".html")).content().contains("Do not buy");
            assertThat(folder.resolve("out/" + name + ".csv")).content().contains("Do not buy");
            assertThat(folder.resolve("out/" + name + ".json")).content().containsPattern("\"sample\": ?\"even");
        }
        assertThat(folder.resolve("out/plan.geojson")).content().contains("Do not buy");
        assertThat(run("headroom --network @ring.json --sample even-pairs --installed @out/plan.json --json")
                        .succeeded())
                .satisfies(
                        asked -> assertThat(asked.out()).contains("even-pairs"),
                        asked -> assertThat(asked.err()).contains("made up"));
    }

    @Test
    void aVariantWinsOverTheFlagsAndIsComparedWithItsParent() throws IOException {
        String input = " --network @ring.json --demand @demand.csv";
        run("plan --sites A --scenario 1L-reloc --out @base.json" + input).succeeded();
        Invocation varied = run("plan --k 2 --alpha 9 --scenario 1L-reloc --variant @chord.json --out @other.json"
                        + input)
                .succeeded();

        assertThat(varied.err()).contains("only a server has were not used: planFor");
        assertThat(run("verify --alpha 9 --variant @chord.json @other.json" + input)
                        .succeeded()
                        .out())
                .contains("ok, cost 27,");
        assertThat(run("verify @other.json" + input).status()).isEqualTo(3);
        assertThat(run("convert @ring.json --variant @chord.json").succeeded().out())
                .contains("\"id\":\"N\"");

        String compare = "compare @base.json @other.json --network @ring.json";
        JsonNode other = json(compare + " --variant @chord.json --availability --json --out @out")
                .at("/scenarios/0/plans/1");
        assertThat(other.at("/againstBase/difference/costChange").asInt()).isEqualTo(27 - 20);
        assertThat(other.at("/againstBase/links/0/presence").asText()).isEqualTo("added");
        assertThat(other.at("/figures/downtime/mostMinutes").asDouble()).isPositive();
        assertThat(folder.resolve("out/comparison.csv")).content().contains("'=<b>chord");
        assertThat(folder.resolve("out/comparison.html"))
                .content()
                .contains("=&lt;b&gt;chord", "Map of the difference")
                .doesNotContain("<b>chord");
        assertThat(run(compare).err()).contains("no link N", "--variant");
        assertThat(run("compare @base.json @other.json").succeeded().out())
                .contains("dearer", "Without the network of base, other");
    }

    @Test
    void aMisfitEndsTheCommand() throws IOException {
        Files.writeString(folder.resolve("old.json"), CHORD.replace("\"C\"", "\"Z\""));

        Invocation refused = run("plan --network @ring.json --demand @demand.csv --variant @old.json");

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("change 1 (add link N: a A, b Z)", "unknown node 'Z'");
    }

    @Test
    void growthStartsFromWhatWasBuiltAndKeepsTheYearsThatHaveAPlan() throws IOException {
        Files.writeString(
                folder.resolve("ring.json"),
                RING.replace("\"lon\": 170, \"lat\": 0", "\"lon\": 170, \"lat\": 0, \"maxServers\": 5"));
        String input = " --network @ring.json --demand @demand.csv";
        run("plan --sites A --scenario 1L-reloc --out @built.json" + input).succeeded();

        Invocation grown = run("growth --installed @built.json --rate 10% --years 9 --out @growth.csv" + input);

        assertThat(grown.status()).isEqualTo(3);
        assertThat(grown.out()).contains("under 1L-reloc", "ends at year 4", "not an optimum over all years");
        assertThat(Files.readAllLines(folder.resolve("growth.csv")))
                .extracting(row -> row.split(",", -1)[4])
                .containsExactly("cost", "0", "0", "5", "0", "");
        assertThat(folder.resolve("growth-fills.csv")).content().contains(",A,servers,0,2,5,2,5,5,");
        assertThat(run("growth --k 1 --rate 20 --years 1" + input).err()).contains("write 20%");
    }

    @Test
    void whatIfIsInTheJson() throws IOException {
        JsonNode whatIf =
                json("plan --network @ring.json --demand @demand.csv --sites A --scenario 1L-reloc --json --what-if link:L1,link:L4")
                        .path("whatIf");

        assertThat(whatIf.path("failures")).hasSize(2);
        assertThat(whatIf.at("/plans/0/cutOff").asInt()
                        + whatIf.at("/plans/0/noIntactPath").asInt())
                .isEqualTo(4);
        assertThat(whatIf.at("/plans/0/hits/0/source").asText()).isEqualTo("C");
    }

    @Test
    void theFirstHelpIsShortAndHidesNothing() {
        String help = run("plan --help").succeeded().out();

        assertThat(help.lines()).hasSizeLessThan(45);
        assertThat(help)
                .contains(PlanSettings.TABLE.settings().stream()
                        .map(Setting::flag)
                        .toList())
                .doesNotContain(Settings.DUPLEX.help().substring(0, 20));
        assertThat(run("plan --help-all").succeeded().out())
                .contains(Settings.DUPLEX.help().substring(0, 20));
        assertThat(run("--help").out())
                .contains(Lambdaplan.commandLine().getSubcommands().keySet().stream()
                        .map(name -> "\n  " + name + " ")
                        .toList());
    }

    private JsonNode json(String line) throws IOException {
        return new ObjectMapper().readTree(run(line).succeeded().out());
    }

    /** A word that starts with {@code @} is a file in the folder. */
    private Invocation run(String line) {
        return Invocation.of(
                line.replaceAll("@\\S+", "{}"),
                Stream.of(line.split(" "))
                        .filter(word -> word.startsWith("@"))
                        .map(word -> folder.resolve(word.substring(1)))
                        .toArray());
    }
}
