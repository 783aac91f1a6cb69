package org.lambdaplan.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.Node;
import org.lambdaplan.model.plan.PlanSet;
import org.lambdaplan.model.replay.Verifier;

class ExportTest {
    /** A source on a ring over the date line, and one on a spur, with only the fields that every tool must write. */
    private static final String PLANS = """
            {"plans": [{"scenario": "1L-reloc", "sites": ["<b>Fiji"], "cost": 10, "wavelengths": 6, "servers": 4, "lowerBound": 10, "gap": 0,
              "links": [{"link": "L1", "from": "=1+1", "to": "<b>Fiji", "working": 2, "total": 2},
                        {"link": "L2", "from": "=1+1", "to": "<b>Fiji", "working": 0, "total": 2.0},
                        {"link": "L3", "from": "Spur", "to": "<b>Fiji", "working": 2, "total": 2}],
              "siteServers": [{"site": "<b>Fiji", "working": 4, "total": 4}],
              "routes": [{"source": "=1+1", "count": 2, "working": {"links": ["L1"], "site": "<b>Fiji"}, "backup": {"links": ["L2"], "site": "<b>Fiji"}},
                         {"source": "Spur", "count": 2, "working": {"links": ["L3"], "site": "<b>Fiji"}}],
              "exposed": [{"source": "Spur", "units": 2, "failure": "link:L3"}], "later": "field"}]}
            """;

    private static final Network NETWORK = new Network(
            "pacific",
            List.of(Node.named("=1+1").onGlobe(-170, -10), Node.named("<b>Fiji").onGlobe(170, -20), Node.named("Spur")),
            List.of(
                    Link.between("L1", "=1+1", "<b>Fiji"),
                    Link.between("L2", "=1+1", "<b>Fiji"),
                    Link.between("L3", "Spur", "<b>Fiji")),
            List.of());
    private static final Report REPORT =
            new Report("</title>", NETWORK, new Demand(Map.of("=1+1", 2, "Spur", 2)), plans(PLANS));

    @Test
    void aPlanWithOnlyTheEssentialFieldsVerifies() {
        assertThat(Verifier.verify(
                        NETWORK, REPORT.demand(), REPORT.plans().plans().get(0)))
                .isEqualTo(3);
    }

    @Test
    void jsonHasAVersionAndExplicitNullsAndReadsBack() {
        String json = written(Export.JSON);

        assertThat(json)
                .contains(
                        "\"version\": 1",
                        "\"scenario\": \"1L-reloc\"",
                        "\"lpValue\": null",
                        "\"backup\":null",
                        "\"cost\": 10,");
        assertThat(plans(json)).isEqualTo(REPORT.plans());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"plans"     | {"version": 2, "plans" | f: version 2 is newer
            "total": 2.0 | "total": 2.5           | f, plans[0].links[1].total: the value is of the wrong kind
            "count": 2   | "units": 2             | f, plans[0]: 'count' is missing
            1L-reloc     | 2L-reloc               | f, plans[0]: unknown scenario '2L-reloc'
            ["L3"]       | [null]                 | f, plans[0].routes[1].working: a list or one of its items is null
            """)
    void damagedPlanFilesAreRefused(String right, String wrong, String message) {
        assertThatThrownBy(() -> plans(PLANS.replace(right, wrong)))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void csvKeepsFormulasAsText() {
        assertThat(new String(ReportTable.FAILURES.csv(REPORT), UTF_8).lines())
                .containsExactly(
                        "scenario,kind,id,from,to,rank,failure,load,total",
                        "1L-reloc,link,L2,'=1+1,<b>Fiji,1,link:L1,2,2");
    }

    @Test
    void theWorkbookKeepsFormulasAsText() throws IOException {
        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(Export.XLSX.write(REPORT)))) {
            var firstFibre = workbook.findSheet("Links").orElseThrow().read().get(1);

            assertThat(workbook.getSheets().map(Sheet::getName))
                    .containsExactly("Comparison", "Links", "Sites", "Routes", "Worst failures", "Exposure");
            assertThat(firstFibre.getCell(2).getType()).isEqualTo(CellType.STRING);
            assertThat(firstFibre.getCellText(2)).isEqualTo("=1+1");
            assertThat(firstFibre.getCell(7).asNumber()).isEqualByComparingTo("2");
        }
    }

    @Test
    void geoJsonCutsLinksAtTheDateLine() throws IOException {
        JsonNode features = new ObjectMapper().readTree(written(Export.GEOJSON)).get("features");

        assertThat(features.get(2).get("geometry").isNull()).isTrue();
        assertThat(features.get(3).at("/geometry/coordinates"))
                .hasToString("[[[-170.0,-10.0],[-180.0,-15.0]],[[180.0,-15.0],[170.0,-20.0]]]");
        assertThat(features.get(3).at("/properties/wavelengths").asInt()).isEqualTo(2);
    }

    @Test
    void theHtmlReportStandsAloneAndKeepsNamesAsText() {
        assertThat(written(Export.HTML))
                .contains("<svg", "&lt;b&gt;Fiji", "<h1>&lt;/title&gt;</h1>", "class=\"exposed\"")
                .doesNotContain("<b>Fiji", "<script", "src=", "href=", "NaN");
    }

    private static String written(Export format) {
        return new String(format.write(REPORT), UTF_8);
    }

    private static PlanSet plans(String json) {
        return PlanFile.read("f", json.getBytes(UTF_8));
    }
}
