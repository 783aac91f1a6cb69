package org.lambdaplan.report.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lambdaplan.messaging.VariantIds;
import org.lambdaplan.messaging.message.NetworkDeleted;
import org.lambdaplan.messaging.message.TopologySet;
import org.lambdaplan.messaging.message.VariantSet;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.variant.Change;
import org.lambdaplan.model.variant.ChangeKind;
import org.lambdaplan.model.variant.Variant;
import org.lambdaplan.report.Triangle;
import org.lambdaplan.report.ViewTestBase;

class VariantRowsTest extends ViewTestBase {
    private static final String ID = VariantIds.of(Triangle.ID, "v");

    @Test
    void ofTwoRevisionsThatRaceTheFirstCounts() {
        view.apply(without("AB", 1), without("AC", 2), without("BC", 2), without("AB", 1));
        assertThat(links()).containsExactly("AB", "BC");
        assertThat(view.networks.all()).extracting(Networks.NetworkSummary::id).containsExactly(Triangle.ID);
    }

    @Test
    void aChangeThatStopsFittingIsNamedAndItsParentHearsOfIt() {
        view.apply(without("AB", 1));
        Network smaller = new Network(
                "Triangle", Triangle.NETWORK.nodes(), Triangle.NETWORK.links().subList(1, 3), List.of());
        assertThat(view.apply(new TopologySet(Triangle.ID, 1, Triangle.START, smaller, List.of())))
                .contains(new ViewEvent(ViewEvent.EventKind.VARIANT, Triangle.ID, null, null, null, "v"));
        assertThat(new Variants(view.database).find(ID).orElseThrow().misfits())
                .singleElement()
                .matches(misfit -> misfit.reason().contains("AB"));
    }

    @Test
    void aDeletedParentsVariantsNeverComeBack() {
        view.apply(
                without("AB", 1),
                new NetworkDeleted(Triangle.ID, 1, Triangle.START),
                Triangle.topology(2),
                without("AB", 2));
        assertThat(view.networks.allWithVariants()).hasSize(1);
    }

    private List<String> links() {
        return view.networks.topology(ID).orElseThrow().topology().links().stream()
                .map(Link::id)
                .toList();
    }

    private static VariantSet without(String link, long revision) {
        Change removal = new Change(ChangeKind.REMOVE_LINK, link, Map.of(), List.of());
        return new VariantSet(
                ID, VariantIds.epoch(1, 1), Triangle.START, revision, link, new Variant("v", List.of(removal)));
    }
}
