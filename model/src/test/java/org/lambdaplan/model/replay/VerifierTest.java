package org.lambdaplan.model.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.plan.Exposure;
import org.lambdaplan.model.plan.FibreCapacity;
import org.lambdaplan.model.plan.Path;
import org.lambdaplan.model.settings.Reclaim;
import org.lambdaplan.model.settings.Rules;
import org.lambdaplan.model.settings.Scenario;

class VerifierTest {

    @Test
    void passesAValidPlanUnderEachLinkAndSite() {
        Square valid = new Square();
        assertThat(Verifier.verify(valid.network(), valid.demand, valid.plan())).isEqualTo(7);
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                fault("does not survive link:AB", plan -> plan.backup = null),
                fault("does not survive site:A", plan -> plan.backup = Path.of(List.of("SB", "BC", "CD", "DA"), "A")),
                fault("relocates, which 1L-noreloc forbids", plan -> plan.scenario = Scenario.LINK_NO_RELOCATION),
                fault("takes CD, which is no link at B", plan -> plan.working = Path.of(List.of("SB", "CD"), "A")),
                fault("visits B twice", plan -> plan.working = Path.of(List.of("SB", "AB", "AB"), "A")),
                fault("ends at B, not at its site A", plan -> plan.working = Path.of(List.of("SB"), "A")),
                fault("ends at B, which is not a site", plan -> plan.working = Path.of(List.of("SB"), "B")),
                fault("routes carry 0 units from D", plan -> plan.demand = new Demand(Map.of("S", 2, "D", 1))),
                fault("link BC from B states 0 working, 0 in total", plan -> plan.fibres = plan.fibres.subList(0, 2)),
                fault(
                        "link DA from D states 0 working, 1 in total",
                        plan -> plan.fibres = List.of(new FibreCapacity("DA", "D", "A", 0, 1, 1))),
                fault(
                        "there is no link DA from D to C",
                        plan -> plan.fibres = List.of(new FibreCapacity("DA", "D", "C", 0, 1, 1))),
                fault("which 'exposed' does not list", plan -> plan.exposed = List.of()),
                fault(
                        "lists what no failure cuts off",
                        plan -> plan.exposed = List.of(plan.exposed.get(0), new Exposure("S", 2, "link:AB"))),
                fault("wavelengths: the plan states 7, the replay finds 6", plan -> plan.wavelengths = 7),
                fault(
                        "cost: the plan states 10, the replay finds 14",
                        plan -> plan.rules = new Rules(2, Reclaim.SERVERS, null, null, null)),
                fault(
                        "cost: the plan states 10, the replay finds 304",
                        plan -> plan.rules = new Rules(1, Reclaim.SERVERS, 0.5, null, null)),
                fault(
                        "a working path from S is 200 km long, beyond",
                        plan -> plan.rules = new Rules(1, Reclaim.SERVERS, null, 199.0, null)),
                fault(
                        "a backup path from S is 200 km long, beyond",
                        plan -> plan.rules = new Rules(1, Reclaim.SERVERS, null, 200.0, 199.0)),
                fault(
                        "is 200 km long, not 150",
                        plan -> plan.working = new Path(plan.working.links(), "A", 150.0, null)),
                fault(
                        "above its maximum of 1",
                        plan -> plan.links = plan.links.stream()
                                .map(link -> link.withCapacity(null, null, 1))
                                .toList()),
                fault(
                        "but needs 2, 2 and 1",
                        plan -> plan.links = plan.links.stream()
                                .map(link -> link.withCapacity(1, null, null))
                                .toList()),
                fault("the lower bound is above the cost", plan -> plan.lowerBound = 11),
                fault("the gap is 0.1, not 0", plan -> plan.gap = 0));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("faults")
    void refuses(String message, Consumer<Square> spoil) {
        Square spoilt = new Square();
        spoil.accept(spoilt);
        assertThatThrownBy(() -> Verifier.verify(spoilt.network(), spoilt.demand, spoilt.plan()))
                .isInstanceOf(PlanFault.class)
                .hasMessageContaining(message);
    }

    private static Arguments fault(String message, Consumer<Square> spoil) {
        return Arguments.of(message, spoil);
    }
}
