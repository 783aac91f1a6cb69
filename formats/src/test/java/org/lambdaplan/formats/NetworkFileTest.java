package org.lambdaplan.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lambdaplan.formats.Samples.IBERIA;
import static org.lambdaplan.formats.Samples.network;
import static org.lambdaplan.formats.Samples.text;

import java.io.IOException;
import java.util.List;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.Node;
import org.lambdaplan.model.network.RiskGroup;

class NetworkFileTest {
    static List<String> networks() {
        return Samples.NETWORKS;
    }

    @ParameterizedTest
    @MethodSource("networks")
    void everyFormatGivesTheSameNetwork(String name) {
        Network read = network(text(name)).network();

        assertThat(read.nodes())
                .isEqualTo(
                        name.endsWith(".csv")
                                ? IBERIA.nodes().stream()
                                        .map(node -> Node.named(node.id()))
                                        .toList()
                                : IBERIA.nodes());
        assertThat(read.links())
                .isEqualTo(
                        name.contains("sndlib")
                                ? IBERIA.links().stream()
                                        .map(link -> link.withKm(null))
                                        .toList()
                                : IBERIA.links());
    }

    @Test
    void networkJsonCarriesEveryField() {
        Network full = new Network(
                "full",
                List.of(new Node("A", 1.5, 2.5, 3.0, 4.0, 5, 6, 7.5, 8.0), Node.named("B \"quoted\"")),
                List.of(new Link("x", "A", "B \"quoted\"", 1.25, 2.0, 3, 4, 5), Link.between("y", "B \"quoted\"", "A")),
                List.of(new RiskGroup("duct", List.of("x", "y"), List.of("A"), List.of("B \"quoted\""))));

        NetworkFile read = network(NetworkFile.write(full));

        assertThat(read.network()).isEqualTo(full);
        assertThat(read.warnings()).noneMatch(warning -> warning.contains("not used"));
    }

    @Test
    void mendsWhatRealFilesGetWrongAndWarnsOnceOfEach() {
        NetworkFile read = network("""
                graph [
                  node [ id 0 label "Hub" Longitude 1 Latitude 2 ]
                  node [ id 1 label "Hub" Longitude 3 ]
                  node [ id 2 ]
                  node [ id 3 label "Hub (2)" ]
                  edge [ source 0 target 1 ] edge [ source 1 target 0 ] edge [ source 0 target 2 ]
                  edge [ source 0 target 0 ] edge [ source 2 target 2 ]
                  legend [ colour "red" ]
                ]""");

        assertThat(read.network().nodes()).extracting(Node::id).containsExactly("Hub", "Hub (3)", "2", "Hub (2)");
        assertThat(read.network().links()).extracting(Link::b).containsExactly("Hub (3)", "Hub", "2");
        assertThat(read.warnings())
                .containsExactlyInAnyOrder(
                        "f: sections that were not used: legend",
                        "f: nodes with only one of two coordinates have no position: Hub",
                        "f: nodes without a label are named by their id: 2",
                        "f: self-loops were left out: at Hub, at 2",
                        "f: repeated node names were numbered: Hub (3)",
                        "f: nodes without coordinates: Hub (3), 2, Hub (2)",
                        "f: the network has 2 separate parts, and each part with demand needs a site. Outside the largest: Hub (2)");
    }

    @Test
    void oppositeRowsOfALinkListAreOneLinkAndRepeatedRowsAreTwo() {
        Network read = network("""
                id,a,b,km,installed,srlg
                north,X,Y,10,4,bridge
                south,X,Y,30,,
                south-back,y,X,30,,tunnel
                north-back,Y,X,10,2,bridge;duct
                """).network();

        assertThat(read.links())
                .containsExactly(
                        Link.between("north", "X", "Y").withKm(10.0).withCapacity(4, 2, null),
                        Link.between("south", "X", "Y").withKm(30.0));
        assertThat(read.riskGroups())
                .extracting(group -> group.id() + group.links())
                .containsExactly("bridge[north]", "tunnel[south]", "duct[north]");
    }

    @Test
    void net2PlanRiskGroupsFollowEitherDirectionOfALink() {
        assertThat(network(text("iberia.n2p")).network().riskGroups())
                .containsExactly(new RiskGroup("srg-14", List.of("L1"), List.of("Madrid"), List.of()));
    }

    @Test
    void drawingPositionsAreNotTakenForGeography() {
        Network read = network(text("iberia-node-link.json")
                        .replace("700.5", "7")
                        .replace("520", "5")
                        .replace("560", "6"))
                .network();

        assertThat(read.nodes().get(0)).isEqualTo(Node.named("Porto").onPlane(-8.6, 41.2));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A,B,5\nB,C,6\nC,A,7",
                "A;B;5\nB;C;6\nC;A;7",
                "a,b,km\nA,B,5\nB,C,6\nC,A,7\nTotal,,18",
                "Our ring\n\nKM\tTarget\tSource\n5\tB\tA\n6\tC\tB\n7\tA\tC"
            })
    void linkListsNeedNoTidying(String list) {
        assertThat(network(list).network().links())
                .extracting(link -> link.a() + link.b() + link.km())
                .containsExactly("AB5.0", "BC6.0", "CA7.0");
    }

    @Test
    void aHeaderOfAAndBIsNotALink() {
        assertThat(network("a,b\nX,Y\nY,Z").network().links()).hasSize(2);
        assertThat(network("A,B\nB,C\nC,A").network().links()).hasSize(3);
    }

    @Test
    void readsAWorkbookOfNodesLinksAndDemand() throws IOException {
        NetworkFile read = NetworkFile.read(
                "f",
                Samples.workbook(
                        "Read me\nDrawn in January",
                        "Links\na,b,km\nPorto,Málaga,700.5\nMálaga,Madrid,520\nMadrid,Porto,560",
                        "Nodes\nOur cities\n\nName,Latitude,Longitude\nPorto,41.2,-8.6\nMálaga,36.7,-4.4\nMadrid,40.4,-3.7",
                        "Demand\n" + text("demand.csv")));

        assertThat(read.network())
                .usingRecursiveComparison()
                .ignoringFields("name")
                .isEqualTo(IBERIA);
        assertThat(read.demand().latest(100)).isEqualTo(Samples.DEMAND);
    }

    @Test
    void amplifierSitesOfAGnpyWorkbookJoinTheirLinks() throws IOException {
        Network read = NetworkFile.read(
                        "f",
                        Samples.workbook(
                                "Nodes\nCity,Type\nA,ROADM\nhut,ILA\nsplice,FUSED\nB,ROADM\nC,",
                                "Links\n,,east,west\nNode A,Node Z,Distance (km),Distance (km)\nA,hut,10,10\nsplice,hut,20\nsplice,B,30\nB,C,5"))
                .network();

        assertThat(read.nodes()).extracting(Node::id).containsExactly("A", "B", "C");
        assertThat(read.links())
                .extracting(link -> new TreeSet<>(List.of(link.a(), link.b())) + " " + link.km())
                .containsExactly("[A, B] 60.0", "[B, C] 5.0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "km": 520      | "km": 520, "instaled": 4 | f, line 3: unknown field 'instaled' (nearest match: 'installed')
            "links"        | "riskGroup": [], "links" | f, line 3: unknown field 'riskGroup' (nearest match: 'riskGroups')
            "b": "Madrid"  | "b": "Madird"            | f, line 3: unknown node 'Madird' (nearest match: 'Madrid')
            "id": "Madrid" | "id": "Porto"            | f, line 2: node id 'Porto' is used twice
            "km": 520      | "km": -1                 | f, line 3: km of link 'L2' is -1: it must be from 0 to 1000000
            "km": 520      | "km": NaN                | f, line 3: km is 'NaN', which is not a number
            "km": 520      | "max": 2.5               | f, line 3: max is '2.5', which is not a whole number
            "km": 520      | "km": 520, "km": 1       | f, line 3: not valid JSON: Duplicate field 'km'
            "name"         | "version": 2, "name"     | f, line 1: version 2 is newer than this release reads (1): upgrade lambdaplan
            """)
    void refusalsNameTheLineAndTheCause(String right, String wrong, String message) {
        assertThatThrownBy(() -> network(text("iberia.json").replace(right, wrong)))
                .isInstanceOf(BadInputException.class)
                .hasMessage(message);
    }

    @Test
    void aFieldOfTheUsersOwnIsWarnedOf() {
        assertThat(network(text("iberia.json").replace("\"km\": 520", "\"owner\": \"us\""))
                        .warnings())
                .containsExactly("f: link fields that were not used: 'owner'");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "node,demand\nPorto,3\nPorto,5",
                "Von;Nach\nA;B\nB;C",
                "Dear colleague, here it is.",
                "{\"demand\": {}}",
                "<html></html>"
            })
    void otherFilesAreNotTakenForNetworks(String other) {
        assertThatThrownBy(() -> network(other))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(" not ");
    }
}
