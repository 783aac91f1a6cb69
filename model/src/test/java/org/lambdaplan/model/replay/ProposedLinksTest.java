package org.lambdaplan.model.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.Node;
import org.lambdaplan.model.network.RiskGroup;
import org.lambdaplan.model.plan.Baselines;
import org.lambdaplan.model.plan.FibreCapacity;
import org.lambdaplan.model.settings.LinkProposal;
import org.lambdaplan.model.settings.Rules;
import org.lambdaplan.model.settings.Settings;

class ProposedLinksTest {
    private static Rules proposing(int nearest, @Nullable Double maxKm) {
        return Rules.of(Rules.TABLE.defaults().with(Settings.PROPOSE_LINKS, new LinkProposal(2, nearest, maxKm, null)));
    }

    /** Along the equator, a degree apart. */
    private static Network line() {
        return new Network(
                "line",
                List.of(
                        Node.named("A").onGlobe(0, 0),
                        Node.named("B").onGlobe(1, 0),
                        Node.named("C").onGlobe(2, 0)),
                List.of(Link.between("AB", "A", "B"), Link.between("BC", "B", "C")),
                List.of());
    }

    @Test
    void linksAreNamedByTheirEndsAndPricedByTheirLength() {
        assertThat(ProposedLinks.addTo(line(), proposing(0, null)).links().stream()
                        .skip(2)
                        .map(link -> link.id() + " " + link.openingCost()))
                .containsExactly("new:A-B 222.4", "new:A-C 444.8", "new:B-C 222.4");
        assertThat(ProposedLinks.addTo(line(), proposing(1, 200.0)).linksById())
                .doesNotContainKey("new:A-C")
                .containsKey("new:A-B");
        assertThat(ProposedLinks.addTo(line(), Rules.DEFAULT)).isEqualTo(line());
    }

    @Test
    void nodesWithoutGeographyAreNamed() {
        assertThatThrownBy(() -> ProposedLinks.addTo(new Square().network(), proposing(1, null)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("no lon and lat for A, B, C, D, S");
    }

    @Test
    void afterwardsNoSingleFailurePartsTheNetworkAndASecondTurnAddsNothing() {
        for (int seed = 0; seed < 60; seed++) {
            Rules rules = proposing(seed % 3, null);
            Network network = ProposedLinks.addTo(randomTree(new Random(seed)), rules);
            Connectivity connectivity = new Connectivity(network);

            assertThat(Failure.all(network, List.of()))
                    .as("seed %d", seed)
                    .allMatch(failure -> connectivity.during(failure).parts().size() == 1);
            assertThat(ProposedLinks.addTo(network, rules)).isSameAs(network);
        }
    }

    @Test
    void aLinkThatWasBuiltStaysBuilt() {
        Square square = new Square();
        square.rules = proposing(1, null);
        square.fibres = List.of(new FibreCapacity("new:A-C", "C", "A", 0, 2, 2));

        Network built = ProposedLinks.addTo(Baselines.install(line(), square.plan()), square.rules);

        assertThat(built.links()).hasSize(5);
        assertThat(built.linksById().get("new:A-C").openingCost()).isNull();
        assertThat(built.linksById().get("new:A-C").installedFrom("C")).isEqualTo(2);
    }

    private static Network randomTree(Random random) {
        List<Node> nodes = new ArrayList<>();
        List<Link> links = new ArrayList<>();
        for (int node = 0, count = 3 + random.nextInt(10); node < count; node++) {
            nodes.add(Node.named("n" + node).onGlobe(random.nextInt(8), random.nextInt(8)));
            if (node > 0) {
                links.add(Link.between("L" + node, "n" + node, "n" + random.nextInt(node)));
            }
        }
        return new Network(
                "tree", nodes, links, List.of(new RiskGroup("duct", List.of("L1", "L2"), List.of(), List.of())));
    }
}
