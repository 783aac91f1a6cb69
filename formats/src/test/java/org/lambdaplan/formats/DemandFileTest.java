package org.lambdaplan.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.lambdaplan.formats.Samples.DEMAND;
import static org.lambdaplan.formats.Samples.IBERIA;
import static org.lambdaplan.formats.Samples.demand;
import static org.lambdaplan.formats.Samples.text;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.network.Network;

class DemandFileTest {
    private static final Instant QUARTER_PAST_NINE = Instant.parse("2026-01-05T09:15:00Z");

    static List<String> demands() {
        return Samples.DEMANDS;
    }

    @ParameterizedTest
    @MethodSource("demands")
    void everyFormatGivesTheSameDemandWithOrWithoutTheNetwork(String name) {
        assertThat(demand(text(name)).latest(100)).isEqualTo(DEMAND);
        assertThat(DemandFile.read(name, text(name).getBytes(UTF_8), null).latest(100))
                .isEqualTo(DEMAND);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"demand-matrix.csv", "demand-pairs.csv", "demand-series.csv", "demand-wide.csv", "demand.csv"})
    void aSheetReadsLikeItsCsv(String name) throws IOException {
        assertThat(DemandFile.read("f", Samples.workbook("Sheet1\n" + text(name)), IBERIA)
                        .snapshots())
                .isEqualTo(demand(text(name)).snapshots());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Porto,3\nMálaga,5",
                "3;porto\n5; MÁLAGA ",
                "sep=;\nnode;demand\nPorto;3,0\nMálaga;5",
                "Demand, 2026\nExported by,the NOC\n\nDemand , Note,Node\n3,\"busy, very\",Porto\n,,\n5,,Málaga\n8,,Total\n",
                "Ville\tDemande\nPorto\t3\nMálaga\t5",
                "node,demand\n,Gbps\nPorto,201\n# checked\nMálaga,500",
                "node;demand;unit\nPorto;0,3;Tbps\nMálaga;500 000;Mbit/s",
                "node,demand,units\nPorto,300,Gbps\nMálaga,500,Gbps",
                "node,units\nPorto,3\nMálaga,5",
                "node;Traffic in Mbps\nPorto;200.000,5\nMálaga;500.000",
                "node,demand_mbps\nPorto,\"200,000.5\"\nMálaga,\"500,000\"",
                "node,demand\nPorto,1\nnode,demand\nPorto,2e0\nMálaga,５",
                "Porto,Madrid,1\nPorto,Málaga,2\nMálaga,Porto,5",
                "from/to,Porto,Málaga,Total\nPorto,1,2,3\nMálaga,5,0,5\nTotal,6,2,8",
                "Date;Time;Porto;Málaga\n05.01.2026;09:15;3;5",
                "When,Porto,Málaga\n2026-01-05 09:15,3,5",
                "```csv\nnode,demand\nPorto,3\nMálaga,5\n```\n",
                "// Monday\n{\"Demand\": {\" porto\": \"3\", \"Málaga\": 5.0,}}",
            })
    void tablesAsPeopleWriteThem(String table) {
        assertThat(demand(table).latest(100)).isEqualTo(DEMAND);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            node,demand/Porto,3//Malaga,5      | f, line 4: unknown node 'Malaga' (nearest match: 'Málaga')
            Prto,3/Málaga,5/Madrid,1           | f, line 1: unknown node 'Prto' (nearest match: 'Porto')
            ,Porto,Madrid,Malga/Porto,1,2,3    | f, line 1: unknown node 'Malga'
            node,demand/Porto,-3               | f, line 2: the demand at 'Porto' is '-3', which is negative
            node,demand/Porto,2.5              | f, line 2: the demand at 'Porto' is '2.5', but wavelengths are whole
            node,demand/Porto,Infinity         | f, line 2: the demand at 'Porto' is 'Infinity', which is not a number
            node,demand/Porto,1e999            | f, line 2: the demand at 'Porto' is '1e999', which is too large
            node,demand/Porto,5000000000       | f, line 2: the demand at 'Porto' is above the limit
            node,demand/Porto,                 | f, line 2: the demand at 'Porto' is missing
            node,demand/Porto,"1,200"          | f, line 2: the demand at 'Porto' is '1,200', where the mark may set off thousands
            node;demand/Porto;1.000            | f, line 2: the demand at 'Porto' is '1.000', where the mark may set off thousands
            node,demand/Porto,1,200            | f, line 2: this row has 3 values but the table has 2 columns
            node,demand/Porto,"3/Madrid,1      | f, line 2: a quote is never closed
            node,demand,demand/Porto,1,2       | f, line 1: both 'demand' and 'demand' may hold the demand
            node,2025,2026/Porto,1,2           | several columns hold numbers
            node,demand (GBps)/Porto,1         | is in bytes
            In Gbps/node,demand/Porto,100      | f, line 1: the title mentions Gbps
            target,value/Porto,1               | f, line 1: the table has targets but no column 'source'
            node,demand/                       | f, line 1: no demand follows the header
            time,Porto/05-01-2026 09:15,1      | f, line 2: in the time '05-01-2026 09:15' either the day or the month may be first
            time,Porto/2026-02-30,1            | f, line 2: '2026-02-30' is not a time
            {"partail": true, "demand": {}}    | f, line 1: unknown field 'partail' (nearest match: 'partial')
            {"unit": "kg", "demand": {}}       | f, line 1: unknown unit 'kg'
            {"demand": {/"Lisbon": 1}}         | f, line 2: unknown node 'Lisbon'
            {"demand": {"Porto": null}}        | f, line 1: the demand at 'Porto' is missing
            {"status": "error", "error": "no"} | the Prometheus query failed: no
            """)
    void refusalsNameTheLineAndTheCause(String lines, String message) {
        assertThatThrownBy(() -> demand(lines.replace('/', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void optionsSettleWhatAFileLeavesOpen() {
        String table = "time;node;demand\n01/05/2026 10:15;Porto;1,200";

        Snapshot american = demand(table, Map.of("decimal", "point", "dates", "mdy", "zone", "Europe/Madrid"))
                .snapshots()
                .get(0);
        Snapshot european = demand(table, Map.of("decimal", "comma", "dates", "dmy", "unit", "tbps"))
                .snapshots()
                .get(0);

        assertThat(american.time()).isEqualTo(QUARTER_PAST_NINE);
        assertThat(american.units(100)).containsExactly(entry("Porto", 1200));
        assertThat(european.time()).isEqualTo("2026-05-01T10:15:00Z");
        assertThat(european.units(100)).containsExactly(entry("Porto", 12));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-01-05T09:15Z",
                "2026-01-05 10:15:00+0100",
                "2026-01-05T04:15:00.000-05:00",
                "2026/01/05 09:15",
                "20260105-0915",
                "5.1.2026 9:15",
                "5 Jan 2026 09:15 UTC",
                "January 5 2026 9:15 AM",
                "1767604500",
                "1767604500000",
                "46027.3854166667"
            })
    void timesInAnyUsualForm(String time) {
        Snapshot read = demand("time,Porto\n" + time + ",1").snapshots().get(0);

        assertThat(read.time()).isEqualTo(QUARTER_PAST_NINE);
        assertThat(read.id()).isEqualTo("2026-01-05T09:15:00Z");
    }

    @Test
    void oneDateThatCanOnlyBeReadOneWayDecidesTheOthers() {
        assertThat(demand("time,Porto\n1/13/2026,1\n1/5/2026,2").snapshots())
                .extracting(Snapshot::id)
                .containsExactly("2026-01-05T00:00:00Z", "2026-01-13T00:00:00Z");
    }

    @Test
    void ratesAreAddedInDecimalAndThenRoundedUp() {
        assertThat(demand("source,target,Gbps\nPorto,Madrid,0.1\nPorto,Málaga,0.2")
                        .latest(0.1)
                        .at("Porto"))
                .isEqualTo(3);
        assertThat(demand("node,Gbps\nPorto,400.001").latest(400).at("Porto")).isEqualTo(2);
    }

    @Test
    void nothingIsDroppedOrChangedWithoutAWarning() {
        assertThat(demand("Forecast\nnode,demand,owner\nPorto,1,us\nPorto,2,them\nTotal,3")
                        .warnings())
                .containsExactly(
                        "f: rows above the table were skipped: line 1",
                        "f: totals were skipped: line 5",
                        "f: columns that were not used: 'owner'",
                        "f: the values of nodes listed more than once were added up: Porto");
        assertThat(demand(text("demand-wide.csv")).warnings())
                .containsExactly("f: where a value is missing, the node keeps its last one: Málaga");
    }

    @Test
    void demandsWithoutAUnitInsideANetworkAreRoundedUpWithAWarning() {
        DemandFile inside =
                Samples.network(text("iberia.n2p").replace("Gbps", "")).demand();

        assertThat(inside.latest(100).at("Porto")).isEqualTo(201);
        assertThat(inside.warnings()).contains("f: totals were rounded up to whole wavelengths: Porto");
    }

    @Test
    void aSnapshotSurvivesItsOwnJson() {
        Snapshot snapshot = new Snapshot(
                "a",
                QUARTER_PAST_NINE,
                Unit.MBPS,
                true,
                "iberia",
                Map.of("Porto", 1.2, "Madrid", 0.0, "Málaga", 1.234));

        assertThat(demand(snapshot.toJson()).snapshots()).containsExactly(snapshot);
    }

    @Test
    void nodesMayBeNumbers() {
        Network numbered = Samples.network("a,b\n1,2\n2,3").network();

        for (String table : List.of("1,3\n2,1", "node,demand\n1,3\n2,1", ",1,2,3\n1,0,1,2\n2,1,0,0", "1,2,3\n2,3,1")) {
            assertThat(DemandFile.read("f", table.getBytes(UTF_8), numbered)
                            .latest(100)
                            .units())
                    .as(table)
                    .isEqualTo(Map.of("1", 3, "2", 1));
        }
    }
}
