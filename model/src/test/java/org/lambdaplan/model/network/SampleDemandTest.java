package org.lambdaplan.model.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SampleDemandTest {
    /** A star of a, b and c round the hub, a candidate link, and an island. */
    private static final Network STAR = new Network(
            "star",
            Stream.of("hub", "a", "b", "c", "island").map(Node::named).toList(),
            List.of(
                    Link.between("1", "hub", "a"),
                    Link.between("2", "hub", "b"),
                    Link.between("3", "hub", "c"),
                    Link.between("4", "a", "b").withOpeningCost(5.0)),
            List.of());

    @Test
    void gravityGoesByTheLinksThatAreThere() {
        assertThat(SampleDemand.EVEN.on(STAR).units()).isEqualTo(Map.of("hub", 10, "a", 10, "b", 10, "c", 10));
        assertThat(SampleDemand.GRAVITY.on(STAR).units()).isEqualTo(Map.of("hub", 20, "a", 7, "b", 7, "c", 7));
        assertThat(SampleDemand.EVEN_PAIRS.on(STAR).connections()).hasSize(12).allMatch(one -> one.units() == 2);
        assertThat(SampleDemand.GRAVITY_PAIRS.on(STAR).byConnection())
                .containsEntry(new ConnectionId("a", "hub", null), 3)
                .containsEntry(new ConnectionId("hub", "a", null), 3)
                .containsEntry(new ConnectionId("a", "b", null), 1);
    }

    @ParameterizedTest
    @CsvSource({"2, 2", "71, 4970", "72, 4896", "2000, 4000"})
    void everyNodeHasPartnersWithinTheLimitWhateverTheFilesOrder(int size, int connections) {
        List<Node> nodes = new ArrayList<>(IntStream.range(0, size)
                .mapToObj(index -> Node.named("n" + index))
                .toList());
        List<Link> line = IntStream.range(1, size)
                .mapToObj(index -> Link.between("L" + index, "n" + (index - 1), "n" + index))
                .toList();
        Demand demand = SampleDemand.GRAVITY_PAIRS.on(new Network("line", nodes, line, List.of()));
        Collections.reverse(nodes);

        assertThat(demand.connections()).hasSize(connections);
        assertThat(demand.bySource()).hasSize(size);
        assertThat(SampleDemand.GRAVITY_PAIRS.on(new Network("line", nodes, line, List.of())))
                .isEqualTo(demand);
    }

    @Test
    void scalingRoundsUpOnceAndWithoutDust() {
        ConnectionId pair = new ConnectionId("a", "b", "gold");
        Demand demand = Demand.of(Map.of(ConnectionId.at("a"), 10, ConnectionId.at("c"), 10, pair, 10));
        DemandScale scale = DemandScale.of(1.1).times("a", 2).times("b", 1.01);

        assertThat(scale.apply(demand).byConnection())
                .isEqualTo(Map.of(ConnectionId.at("a"), 22, ConnectionId.at("c"), 11, pair, 23));
        assertThat(scale.apply(DemandSeries.builder().add("t", demand).build()).demand(0))
                .isEqualTo(scale.apply(demand));
        assertThat(DemandScale.NONE.times("a", 0).apply(demand).total()).isEqualTo(10);
        assertThatThrownBy(() -> DemandScale.of(1e8).apply(demand)).hasMessageContaining("the scaled demand at 'a'");
    }
}
