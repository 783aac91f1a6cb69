package org.lambdaplan.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.DemandScale;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.Node;
import org.lambdaplan.model.settings.Pairs;

class DemandTemplateTest {
    private static final ReadOptions KEEP = ReadOptions.DEFAULT.withPairs(Pairs.KEEP);

    @ParameterizedTest
    @EnumSource(DemandTemplate.class)
    void anyNameStaysTextAndReadsBack(DemandTemplate template) {
        List<String> names = List.of("=SUM(A1)", "-5", "@home", "a,\"b\"", "Łódź", "007", "#3", "Total", "x;y");
        Network network = new Network("n", names.stream().map(Node::named).toList(), List.of(), List.of());
        String blank = new String(template.csv(network), UTF_8);

        Demand filled = DemandFile.read(
                        "t.csv", blank.replace(",0\r\n", ",3\r\n").getBytes(UTF_8), network, KEEP)
                .latest(100);

        assertThat(blank).doesNotContainPattern("(?m)(^|,)\"?[=@-]");
        assertThat(DemandFile.read("t.csv", blank.getBytes(UTF_8), network, KEEP)
                        .latest(100)
                        .total())
                .isZero();
        assertThat(filled.nodes()).containsExactlyInAnyOrderElementsOf(names);
        assertThat(filled.total()).isEqualTo(template == DemandTemplate.ANYCAST ? 3 * 9 : 3 * 72);
    }

    @Test
    void beyondTheLimitOnlyNeighboursAreListed() {
        Network large = new Network(
                "n",
                IntStream.range(0, 317)
                        .mapToObj(index -> Node.named("n" + index))
                        .toList(),
                List.of(Link.between("L", "n1", "n2")),
                List.of());

        assertThat(new String(DemandTemplate.PAIRS.csv(large), UTF_8).lines())
                .containsExactly("source,target,demand", "n1,n2,0", "n2,n1,0");
    }

    @Test
    void aRateIsScaledBeforeItIsRounded() {
        DemandFile rates = DemandFile.read("d.csv", "node,demand (Gbps)\nA,10\nB,1000\nC,95".getBytes(UTF_8), null);

        assertThat(rates.scaled(DemandScale.of(1.1)).latest(100).units()).isEqualTo(Map.of("A", 1, "B", 11, "C", 2));
    }

    @Test
    void noWordsInAWarningRaiseAHint() {
        DemandFile oneWay = DemandFile.read("d.csv", "source,target,demand\nA,B,1\nB,C,1".getBytes(UTF_8), null, KEEP);

        assertThat(oneWay.looksDuplex()).isTrue();
        assertThat(new DemandFile(oneWay.snapshots(), "csv", oneWay.warnings()).looksDuplex())
                .isFalse();
    }
}
