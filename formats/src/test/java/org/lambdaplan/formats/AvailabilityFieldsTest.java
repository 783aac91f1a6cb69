package org.lambdaplan.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lambdaplan.formats.Networks.read;
import static org.lambdaplan.formats.Networks.warnings;
import static org.lambdaplan.formats.Networks.workbook;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.RiskGroup;

class AvailabilityFieldsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{^nodes^: [{^id^: ^X^, ^availability^: 0.9, ^siteAvailability^: 0.8}, ^Y^], ^links^: [{^a^: ^X^, ^b^: ^Y^, ^availability^: 0.7}], ^riskGroups^: [{^id^: ^g^, ^links^: [^L1^], ^availability^: 0.6}]}",
                "{^nodes^: [{^id^: ^X^, ^availability^: 0.9, ^site_availability^: 0.8}, {^id^: ^Y^}], ^edges^: [{^source^: ^X^, ^target^: ^Y^, ^availability^: 0.7, ^srlg^: ^g^, ^srlg_availability^: 0.6}]}",
                "graph [ node [ id 0 availability 0.9 siteAvailability 0.8 ] node [ id 1 ] edge [ source 0 target 1 availability 0.7 srlg 7 srlgAvailability 0.6 ] ]",
                "<graphml><key id=^a^ attr.name=^availability^/><key id=^s^ attr.name=^siteAvailability^/><key id=^g^ attr.name=^srlg^/><key id=^h^ attr.name=^riskGroupAvailability^/><graph edgedefault=^undirected^><node id=^X^><data key=^a^>0.9</data><data key=^s^>0.8</data></node><node id=^Y^/><edge source=^X^ target=^Y^><data key=^a^>0.7</data><data key=^g^>g</data><data key=^h^>0.6</data></edge></graph></graphml>",
                "{^type^: ^FeatureCollection^, ^features^: [{^type^: ^Feature^, ^geometry^: {^type^: ^Point^, ^coordinates^: [0, 0]}, ^properties^: {^name^: ^X^, ^availability^: 0.9, ^siteAvailability^: 0.8}}, {^type^: ^Feature^, ^geometry^: {^type^: ^Point^, ^coordinates^: [1, 0]}, ^properties^: {^name^: ^Y^}}, {^type^: ^Feature^, ^geometry^: {^type^: ^LineString^, ^coordinates^: [[0, 0], [1, 0]]}, ^properties^: {^availability^: 0.7, ^srlg^: ^g^, ^srlg availability^: ^60%^}}]}",
                "<network><node id=^2^ name=^X^><attribute key=^availability^ value=^0.9^/><attribute key=^siteAvailability^ value=^0.8^/></node><node id=^3^ name=^Y^/><layer id=^1^><link id=^4^ originNodeId=^2^ destinationNodeId=^3^><attribute key=^availability^ value=^0.7^/></link></layer><srg id=^5^ links=^4^><attribute key=^availability^ value=^0.6^/></srg></network>"
            })
    void everyFormatWithAttributesCarriesThem(String file) {
        assertCarried(read(file).network());
    }

    @Test
    void aWorkbookCarriesThem() throws IOException {
        assertCarried(workbook(
                        "Nodes\nid,Availability,Site availability (%)\nX,0.9,80\nY,,",
                        "Links\nid,a,b,availability\nL1,X,Y,70%", "SRLGs\nid,links,availability\ng,L1,0.6")
                .network());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            a,b,availability~X,Y,0.99999 => 0.99999
            a;b;Availability~X;Y;0,99999 => 0.99999
            a;b;availability~X;Y;99,999 % => 0.99999
            a;b;availability (%)~X;Y;99.999 => 0.99999
            a,b,availability_pct~X,Y,85 => 0.85
            a,b,Availability %~X,Y,0.999 => 0.999
            a,b,availability~X,Y,99.95 => 0.9995
            a,b,availability~X,Y,9.99E-01 => 0.999
            X Y {'availability': 1} => 1
            """)
    void sharesAndPercentagesAreRead(String file, double expected) {
        assertThat(read(file).network().links().get(0).availability()).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a,b,availability~X,Y,1.5",
                "a,b,availability~X,Y,40",
                "a,b,availability~X,Y,-0.1",
                "a,b,availability~X,Y,101%",
                "{^nodes^: [^X^, ^Y^], ^links^: [{^a^: ^X^, ^b^: ^Y^, ^availability^: 40}]}",
                "{^nodes^: [^X^, ^Y^], ^links^: [{^a^: ^X^, ^b^: ^Y^, ^availability^: [1]}]}",
                "{^nodes^: [^X^, ^Y^], ^links^: [{^a^: ^X^, ^b^: ^Y^, ^availabilty^: 0.9}]}",
                "{^nodes^: [^X^, ^Y^], ^links^: [{^a^: ^X^, ^b^: ^Y^, ^availability^: ^high^}]}"
            })
    void whatIsNoAvailabilityIsWarnedOfAndNotUsed(String file) {
        NetworkFile read = read(file);

        assertThat(read.network().links().get(0).availability()).isNull();
        assertThat(warnings(read)).containsPattern("were not used: '|name it 'availability'");
    }

    @Test
    void networkJsonMayGiveABarePercentage() {
        NetworkFile read = read("{^nodes^: [^X^, ^Y^], ^links^: [{^a^: ^X^, ^b^: ^Y^, ^availability^: 99.9}],"
                + " ^riskGroups^: [{^id^: ^g^, ^links^: [^L1^], ^availability^: {^zone^: 1}}]}");

        assertThat(read.network().links().get(0).availability()).isEqualTo(0.999);
        assertThat(read.network().riskGroups().get(0).availability()).isNull();
        assertThat(warnings(read)).contains("read as percent: '99.9'", "no number were not used");
    }

    @Test
    void whatIsReadOtherwiseOrNotAtAllIsWarnedOf() {
        assertThat(warnings(read("a,b,availability~X,Y,99.95"))).contains("read as percent");
        assertThat(warnings(read("a,b,availability~X,Y,planned"))).contains("no number were not used");
        assertThat(warnings(read("a,b,availability~X,Y,2026-05-01"))).contains("no number were not used");
        assertThat(
                        warnings(
                                read(
                                        "{^nodes^: [^X^, ^Y^], ^edges^: [{^source^: ^X^, ^target^: ^Y^, ^availability^: {^zone^: 1}}]}")))
                .contains("no number were not used");
        assertThat(warnings(read("a,b,availabilty~X,Y,0.9"))).contains("name it 'availability'");
    }

    @Test
    void aLinkGivesEachOfItsGroupsOneFigure() {
        assertThat(read("a,b,srlg,srlg availability~X,Y,p;q,0.9;0.8~X,Z,q,")
                        .network()
                        .riskGroups())
                .extracting(RiskGroup::availability)
                .containsExactly(0.9, 0.8);
        NetworkFile twice = read("a,b,srlg,srlg availability~X,Y,p,0.8~X,Z,p,0.9");
        assertThat(twice.network().riskGroups().get(0).availability()).isEqualTo(0.8);
        assertThat(warnings(twice)).contains("the lowest holds: p");
        assertThat(warnings(read("a,b,srlg,srlg availability~X,Y,p,0.9;0.8"))).contains("one for each: line 2");
    }

    @Test
    void ofTwoDirectionsTheLowerHolds() {
        NetworkFile file = read(
                "graph [ directed 1 node [ id 0 ] node [ id 1 ] edge [ source 0 target 1 availability 0.9999999 ] edge [ source 1 target 0 availability 0.9999998 ] ]");

        assertThat(file.network().links()).extracting(Link::availability).containsExactly(0.9999998);
        assertThat(warnings(file)).contains("the lower holds");
    }

    @Test
    void spansJoinedAtAnAmplifierMultiply() throws IOException {
        NetworkFile file = workbook(
                "Nodes\nCity,Type\nX,ROADM\nM,ILA\nY,ROADM",
                "Links\nNode A,Node Z,Distance (km),availability\nX,M,50,0.9\nM,Y,50,0.8");

        assertThat(file.network().links()).extracting(Link::availability).containsExactly(0.72);
    }

    @Test
    void thePiecesOfALineAreTogetherAsAvailableAsItIs() {
        String point =
                "{^type^: ^Feature^, ^geometry^: {^type^: ^Point^, ^coordinates^: [%1$d, 0]}, ^properties^: {^name^: ^N%1$d^}}, ";
        List<Link> pieces = read("{^type^: ^FeatureCollection^, ^features^: [" + point.formatted(0) + point.formatted(1)
                        + point.formatted(2)
                        + "{^type^: ^Feature^, ^geometry^: {^type^: ^LineString^, ^coordinates^: [[0, 0], [1, 0], [2, 0]]}, ^properties^: {^availability^: 0.81}}]}")
                .network()
                .links();

        assertThat(pieces)
                .hasSize(2)
                .allSatisfy(piece -> assertThat(piece.availability()).isCloseTo(0.9, within(1e-6)));
    }

    private static void assertCarried(Network network) {
        assertThat(network.nodes().get(0).availability()).isEqualTo(0.9);
        assertThat(network.nodes().get(0).siteAvailability()).isEqualTo(0.8);
        assertThat(network.nodes().get(1).availability()).isNull();
        assertThat(network.links().get(0).availability()).isEqualTo(0.7);
        assertThat(network.riskGroups().get(0).availability()).isEqualTo(0.6);
        assertThat(Samples.network(NetworkFile.write(network)).network()).isEqualTo(network);
    }
}
