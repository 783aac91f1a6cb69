package org.lambdaplan.model.variant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lambdaplan.model.variant.ChangeKind.ADD_GROUP;
import static org.lambdaplan.model.variant.ChangeKind.ADD_LINK;
import static org.lambdaplan.model.variant.ChangeKind.REMOVE_GROUP;
import static org.lambdaplan.model.variant.ChangeKind.REMOVE_LINK;
import static org.lambdaplan.model.variant.ChangeKind.SCALE_DEMAND;
import static org.lambdaplan.model.variant.ChangeKind.SET_GROUP;
import static org.lambdaplan.model.variant.ChangeKind.SET_LINK;
import static org.lambdaplan.model.variant.ChangeKind.SET_NODE;
import static org.lambdaplan.model.variant.ChangeKind.SET_SETTINGS;
import static org.lambdaplan.model.variant.ChangeKind.SET_SITES;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lambdaplan.model.network.CapacityModule;
import org.lambdaplan.model.network.DemandScale;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.Node;
import org.lambdaplan.model.network.RiskGroup;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Scenario;

class VariantTest {
    private static final Network PARENT = new Network(
            "parent",
            Stream.of("A", "B", "C").map(Node::named).toList(),
            List.of(
                    Link.between("AB", "A", "B").withKm(10.0).withCapacity(4, 2, 8),
                    Link.between("BC", "B", "C").withKm(20.0)),
            List.of(
                    new RiskGroup("duct", List.of("AB", "BC"), List.of(), List.of()),
                    new RiskGroup("old", List.of("AB"), List.of(), List.of())));
    private static final PlanSettings SETTINGS =
            PlanSettings.builder().k(1).costPerKm(1.0).build();

    @Test
    void whatIsNotNamedFollowsTheParent() {
        Varied varied = applied(
                SETTINGS,
                Change.of(ADD_LINK, "CA", Map.of("a", "C", "b", "A", "km", 5, "openingCost", 7.5)),
                Change.of(REMOVE_LINK, "BC", Map.of("a", "C", "b", "B")),
                new Change(SET_LINK, "AB", Map.of("installed", 9), List.of("max")),
                Change.of(SET_NODE, "A", Map.of("modules", List.of(Map.of("id", "rack", "size", 4, "cost", 0.5)))),
                Change.of(SET_GROUP, "duct", Map.of("sites", List.of("A"))),
                Change.of(REMOVE_GROUP, "old", Map.of()),
                Change.of(SET_SITES, null, Map.of("sites", List.of("A", "B"))),
                new Change(SET_SETTINGS, null, Map.of("alpha", 2, "seed", Long.MAX_VALUE), List.of("costPerKm")),
                Change.of(SCALE_DEMAND, "B", Map.of("factor", 2)));

        assertThat(varied.misfits()).isEmpty();
        assertThat(varied.network().links())
                .containsExactly(
                        Link.between("AB", "A", "B").withKm(10.0).withCapacity(9, null, null),
                        Link.between("CA", "C", "A").withKm(5.0).withOpeningCost(7.5));
        assertThat(varied.network().nodes().get(0).modules())
                .containsExactly(new CapacityModule("rack", 4, 0.5, 0, null));
        assertThat(varied.network().riskGroups())
                .containsExactly(new RiskGroup("duct", List.of("AB"), List.of(), List.of("A")));
        assertThat(varied.planSettings())
                .isEqualTo(PlanSettings.builder()
                        .sites(List.of("A", "B"))
                        .alpha(2)
                        .seed(Long.MAX_VALUE)
                        .build());
        assertThat(varied.scale()).isEqualTo(new DemandScale(1, Map.of("B", 2.0)));
        assertThat(varied.notAdopted())
                .singleElement()
                .asString()
                .startsWith("change 9 (scale demand B: factor 2): demand is measured");
    }

    @Test
    void eachMisfitIsNamedAndChangesNothing() {
        Map<Change, String> causes = new LinkedHashMap<>();
        causes.put(Change.of(ADD_LINK, "AB", Map.of("a", "A", "b", "C")), "already has a link 'AB'");
        causes.put(Change.of(ADD_LINK, "N", Map.of("a", "A", "b", "D", "km", 1)), "unknown node 'D'");
        causes.put(Change.of(ADD_LINK, "N", Map.of("a", "A", "b", "C")), "link 'N' has no km");
        causes.put(Change.of(REMOVE_LINK, "AB", Map.of("a", "A", "b", "C")), "now runs from A to B");
        causes.put(Change.of(SET_LINK, "AB", Map.of("a", "B", "b", "A", "installedBack", 1)), "now runs from A to B");
        causes.put(Change.of(SET_LINK, "AB", Map.of("cost", 3, "installed", 9)), "must be from 0 to 8");
        causes.put(Change.of(SET_NODE, "D", Map.of()), "unknown node 'D'");
        causes.put(Change.of(ADD_GROUP, "g", Map.of("links", List.of("N"))), "unknown link 'N'");
        causes.put(Change.of(REMOVE_GROUP, "g", Map.of()), "unknown risk group 'g'");
        causes.put(Change.of(SET_SITES, null, Map.of("k", 4)), "only 3 nodes");
        causes.put(Change.of(SET_SETTINGS, null, Map.of("alpha", 2, "planFor", "peak")), "unknown setting 'planFor'");
        causes.put(Change.of(SCALE_DEMAND, "D", Map.of("factor", 2)), "unknown node 'D'");

        Varied varied = applied(SETTINGS, causes.keySet().toArray(Change[]::new));

        assertThat(varied.misfits())
                .zipSatisfy(
                        causes.values(),
                        (misfit, cause) -> assertThat(misfit.reason()).contains(cause));
        assertThat(varied)
                .isEqualTo(new Varied(PARENT, SETTINGS.values(), DemandScale.NONE, varied.misfits(), varied.misfits()));
    }

    @Test
    void aParentsOwnFaultIsNoMisfitButAnotherIs() {
        Varied varied = applied(
                PlanSettings.builder().sites(List.of("gone")).build(),
                Change.of(REMOVE_LINK, "BC", Map.of()),
                Change.of(SET_SITES, null, Map.of("sites", List.of("other"))),
                Change.of(SET_SITES, null, Map.of("k", 2)));

        assertThat(varied.misfits()).extracting(Misfit::index).containsExactly(1);
        assertThat(varied.planSettings()).isEqualTo(PlanSettings.builder().k(2).build());
    }

    @Test
    void theDefaultScenariosFollowTheSites() {
        PlanSettings without =
                applied(SETTINGS, Change.of(SET_SITES, null, Map.of("k", 0))).planSettings();

        assertThat(without.scenarios()).isEqualTo(Scenario.WITHOUT_SITES);
        assertThat(applied(without, Change.of(SET_SITES, null, Map.of("k", 1))).planSettings())
                .isEqualTo(SETTINGS);
    }

    private static Varied applied(PlanSettings settings, Change... changes) {
        return new Variant("v", List.of(changes)).applyTo(PARENT, settings);
    }
}
