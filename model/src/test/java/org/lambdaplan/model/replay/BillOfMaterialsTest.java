package org.lambdaplan.model.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.lambdaplan.model.compare.BillLine;
import org.lambdaplan.model.compare.BillOfMaterials;
import org.lambdaplan.model.plan.Path;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.Route;
import org.lambdaplan.model.settings.Protection;
import org.lambdaplan.model.settings.Rules;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.model.settings.Settings;
import org.lambdaplan.model.settings.TrafficClass;

class BillOfMaterialsTest {
    private final Square square = new Square();

    private List<String> transponders(Plan plan, @Nullable Plan baseline) {
        return BillOfMaterials.of(square.network(), plan, baseline).lines().stream()
                .filter(line -> line.kind() == BillLine.LineKind.TRANSPONDERS)
                .map(line -> line.node() + " " + line.installed() + "+" + line.bought())
                .toList();
    }

    @Test
    void transpondersAreOnlyAddedUp() {
        assertThat(BillOfMaterials.isWanted(square.plan())).isFalse();
        square.rules = Rules.of(Rules.TABLE.defaults().with(Settings.TRANSPONDER_COST, 0.1));

        BillOfMaterials bill = BillOfMaterials.of(square.network(), square.plan());

        assertThat(BillOfMaterials.isWanted(square.plan())).isTrue();
        assertThat(List.of(bill.optimised(), bill.addedUp(), bill.total())).containsExactly(10.0, 0.6, 10.6);
        assertThat(transponders(square.plan(), null)).containsExactly("A 0+2", "C 0+2", "S 0+2");
    }

    @Test
    void backupsShareTranspondersUnlessOneFailureHitsBothOrTheyAreDedicated() {
        List<Route> routes = List.of(
                new Route("B", 2, Path.of(List.of("AB"), "A"), Path.of(List.of("BC"), "C")),
                new Route("D", 3, Path.of(List.of("DA"), "A"), Path.of(List.of("CD"), "C")));

        square.scenario = Scenario.LINK_RELOCATION;
        assertThat(transponders(square.plan().withRoutes(routes), null)).contains("A 0+5", "C 0+3");
        square.scenario = Scenario.LINK_SITE_RELOCATION;
        assertThat(transponders(square.plan().withRoutes(routes), null)).contains("A 0+5", "C 0+5");
        square.scenario = Scenario.LINK_RELOCATION;
        square.rules = Rules.of(
                Rules.TABLE.defaults().with(Settings.CLASSES, Map.of("gold", TrafficClass.with(Protection.DEDICATED))));
        List<Route> gold = routes.stream()
                .map(route -> new Route(route.source(), route.count(), route.working(), route.backup(), null, "gold"))
                .toList();
        assertThat(transponders(square.plan().withRoutes(gold), null)).contains("C 0+5");
    }

    @Test
    void aUnitServedWhereItEntersNeedsTranspondersOnlyToRelocate() {
        Path local = Path.of(List.of(), "A");

        assertThat(transponders(square.plan().withRoutes(List.of(new Route("A", 4, local, null))), null))
                .isEmpty();
        assertThat(transponders(
                        square.plan().withRoutes(List.of(new Route("A", 4, local, Path.of(List.of("AB", "BC"), "C")))),
                        null))
                .containsExactly("A 0+4", "C 0+4");
    }

    @Test
    void aBaselinesTranspondersAreInstalled() {
        Plan more = square.plan().withRoutes(List.of(new Route("S", 5, square.working, square.backup)));

        assertThat(transponders(more, square.plan())).containsExactly("A 2+3", "C 2+3", "S 2+3");
    }
}
