package org.lambdaplan.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lambdaplan.formats.internal.text.Json;
import org.lambdaplan.model.compare.PlanNotes;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.DemandSeries;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.PlanSet;

class ManySnapshotsTest {
    private static final Network NETWORK = Networks.read("id,a,b~XZ,X,Z~YZ,Y,Z").network();
    private static final String FILE = """
            {"version": 1, "plans": [{"scenario": "unprotected", "sites": ["Z"], "cost": 13, "wavelengths": 8, "servers": 5,
              "lowerBound": 13, "gap": 0, "seconds": 1,
              "links": [{"link": "XZ", "from": "X", "to": "Z", "working": 3, "total": 3}, {"link": "YZ", "from": "Y", "to": "Z", "working": 5, "total": 5}],
              "siteServers": [{"site": "Z", "working": 5, "total": 5}],
              "routes": [{"source": "X", "count": 3, "working": {"links": ["XZ"], "site": "Z"}}],
              "routings": [{"snapshots": ["dusk", "night"], "routes": [{"source": "Y", "count": 5, "working": {"links": ["YZ"], "site": "Z"}}]}],
              "series": {"snapshots": 3, "onFirstRouting": ["day"], "leftOut": ["storm"], "routings": 2, "changes": 1, "unitsMoved": 0,
                "mostUnitsMoved": 0, "peaksCost": 16, "sizedBy": [{"node": "Z", "snapshots": ["night"]}]}}]}
            """;

    private static PlanSet read(String text) {
        return PlanFile.read("f", text.getBytes(UTF_8));
    }

    private static Report report() {
        return new Report("week", NETWORK, new Demand(Map.of("X", 3, "Y", 5)), read(FILE));
    }

    private static String csv(ReportTable table, Report report) {
        return new String(table.csv(report), UTF_8);
    }

    @Test
    void aSeriesIsWhatIsInForceAfterEachSnapshot() {
        Random random = new Random(1);
        List<Snapshot> snapshots = new ArrayList<>();
        for (int index = 0; index < 200; index++) {
            Unit unit = List.of(Unit.WAVELENGTHS, Unit.GBPS, Unit.MBPS).get(random.nextInt(3));
            double value = unit == Unit.GBPS ? random.nextInt(90) / 10.0 : 100 * random.nextInt(90);
            snapshots.add(
                    new Snapshot(null, null, unit, random.nextBoolean(), null, Map.of("n" + random.nextInt(5), value)));
        }

        DemandSeries series = new DemandFile(snapshots, "test", List.of()).series(0.3);

        for (int index = 0; index < snapshots.size(); index++) {
            assertThat(series.demand(index))
                    .isEqualTo(new DemandFile(snapshots.subList(0, index + 1), "test", List.of()).latest(0.3));
        }
    }

    @Test
    void everySnapshotGetsAnIdOfItsOwn() {
        List<Snapshot> snapshots = Stream.of("snapshot-2", null, "a", "a")
                .map(id -> new Snapshot(id, null, Unit.WAVELENGTHS, false, null, Map.of("X", 1.0)))
                .toList();

        assertThat(new DemandFile(snapshots, "test", List.of()).series(100).ids())
                .containsExactly("snapshot-2", "snapshot-2 (2)", "a", "a (2)");
    }

    @Test
    void routingsRoundTripWithTheirNullBackups() {
        String written = PlanFile.write(read(FILE));

        assertThat(written.split("\"backup\":null", -1)).hasSize(3);
        assertThat(read(written)).isEqualTo(read(FILE)).isEqualTo(read(FILE.replace("\"version\": 1,", "")));
        assertThat(read(written).plans().get(0).routings()).hasSize(1);
        assertThatThrownBy(() -> read(FILE.replace("\"count\": 5", "\"count\": 5.5")))
                .hasMessageContaining("plans[0].routings[0].routes[0].count");
    }

    @Test
    void aPlanForOneDemandIsWrittenAsItsWholeTreeWouldBe() {
        PlanSet plans = read(FILE.substring(0, FILE.indexOf("\"routings\"")) + "\"exposed\": []}]}");
        ObjectNode whole = Json.object().put("version", 1);
        whole.putArray("plans").add(PlanFile.toJson(plans.plans().get(0)));

        assertThat(PlanFile.write(plans))
                .isEqualTo(Json.document(whole))
                .doesNotContain("routings", "series", "modules", "design");
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "\"NaN\"", "Infinity", "\"-Infinity\"", "1e999"})
    void aFigureMustBeFinite(String value) {
        assertThatThrownBy(() -> read(FILE.replace("\"seconds\": 1", "\"seconds\": " + value)))
                .hasMessageContainingAll("plans[0].seconds", "not a finite number");
        assertThatThrownBy(() -> read(FILE.replace("\"peaksCost\": 16", "\"peaksCost\": " + value)))
                .hasMessageContaining("not a finite number");
    }

    @Test
    void noFlagIsAdvisedThatPlansAndSettingsIgnore() {
        byte[] content = "{\"sites\": [\"ÌÎÑÊÂÀ\"]}".getBytes(ISO_8859_1);

        assertThatThrownBy(() -> PlanFile.read("f", content)).hasMessageEndingWith("save it as UTF-8");
        assertThatThrownBy(() -> SettingsFile.read("f", content, List.of())).hasMessageEndingWith("save it as UTF-8");
    }

    @Test
    void everyExportShowsTheChosenMoment() {
        Report dusk = report().at("dusk", new Demand(Map.of("Y", 2)));

        assertThat(csv(ReportTable.ROUTES, report())).contains("unprotected,1,X,3,");
        assertThat(csv(ReportTable.ROUTES, dusk))
                .contains("unprotected,dusk,2,Y,2,")
                .doesNotContain("XZ");
        assertThat(csv(ReportTable.LINKS, dusk)).contains("YZ,Y,Z,,5,0,5,5,,dusk,2,2", "XZ,X,Z,,3,0,3,3,,dusk,0,0");
        assertThat(new String(Export.GEOJSON.write(dusk), UTF_8))
                .contains("\"sizedBy\":\"night\",\"moment\":\"dusk\",\"workingAtMoment\":2");
        assertThat(new String(Export.HTML.write(dusk), UTF_8))
                .contains("those of snapshot dusk", "2 working, 3 spare", "storm", PlanNotes.PREMISE);
        String json = new String(Export.JSON.write(dusk), UTF_8);
        assertThat(json).contains("\"snapshot\": \"dusk\"", "{\"source\":\"Y\",\"count\":2");
        assertThat(read(json)).isEqualTo(read(FILE));
    }

    @Test
    void theTablesTellTheSavingAndEachMomentsRouting() {
        assertThat(csv(ReportTable.SERIES, report())).contains("unprotected,3,1,13,16,18.75,2,1,0,0");
        assertThat(csv(ReportTable.MOMENTS, report())).contains("storm,left out,", "day,yes,1", "night,yes,2");
        assertThat(csv(ReportTable.SIZING, report())).contains("site,Z,,,5,night");
        assertThatThrownBy(() -> report().at("storm", null)).hasMessageContaining("left out");
        assertThatThrownBy(() -> report().at("nigth", null)).hasMessageContaining("nearest match: 'night'");
    }

    @Test
    void aNodeNeedsTheTranspondersOfItsBusiestRouting() {
        assertThat(csv(ReportTable.BILL, report()))
                .contains("transponders,,X,,,0,3,", "transponders,,Y,,,0,5,", "transponders,,Z,,,0,5,");
    }
}
