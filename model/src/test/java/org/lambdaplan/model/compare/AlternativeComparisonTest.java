package org.lambdaplan.model.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lambdaplan.model.compare.LinkDifference.LinkPresence;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.Node;
import org.lambdaplan.model.plan.FibreCapacity;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.PlanSet;
import org.lambdaplan.model.plan.Unplanned;
import org.lambdaplan.model.settings.Rules;
import org.lambdaplan.model.settings.Scenario;

class AlternativeComparisonTest {
    @ParameterizedTest
    @CsvSource({
        "100, 100, 100, same",
        "100, 99, 99, cheaper",
        "98, 97, 96, not-established",
        "98, 96, 95, cheaper",
        "100, 103, 100, not-established",
        "100, 103, 101, dearer",
        "99, 100, 100, not-established"
    })
    void onlyADifferenceBeyondBothGapsIsEstablished(double baseBound, int cost, double bound, String verdict) {
        assertThat(against(alternative("base", "B", 100, baseBound, null), alternative("other", "B", cost, bound, null))
                        .verdict())
                .hasToString(verdict);
    }

    @Test
    void anIdThatJoinsOtherNodesIsAnotherLink() {
        Network before = network(Link.between("L", "A", "B"), Link.between("idle", "B", "C"));
        Network after = network(Link.between("L", "C", "A"));

        assertThat(against(alternative("base", "B", 5, 5, before), alternative("other", "C", 7, 7, after))
                        .links())
                .containsExactly(
                        new LinkDifference("L", "A", "C", 0, 7, 7, LinkPresence.ADDED),
                        new LinkDifference("idle", "B", "C", 0, 0, 0, LinkPresence.REMOVED),
                        new LinkDifference("L", "A", "B", 5, 0, -5, LinkPresence.REMOVED));
        assertThat(against(alternative("base", "B", 5, 5, null), alternative("other", "C", 7, 7, after))
                        .links())
                .extracting(LinkDifference::presence)
                .containsExactly(null, null);
    }

    @Test
    void aPlanOfAnotherNetworkGetsNoBill() {
        Alternative base = alternative("base", "B", 5, 5, null);

        assertThatThrownBy(() -> against(base, alternative("x", "B", 5, 5, network(Link.between("L", "A", "C")))))
                .hasMessageContaining("no link L between A and B");
        assertThatThrownBy(() -> against(
                        base,
                        alternative(
                                "x",
                                "B",
                                5,
                                5,
                                network(Link.between("L", "A", "B").withCost(2.0)))))
                .hasMessageContaining("costs 10, not 5");
    }

    @Test
    void aScenarioWithoutAPlanSaysWhy() {
        Alternative none = new Alternative(
                "none",
                new PlanSet(null, List.of(), List.of(new Unplanned(Scenario.UNPROTECTED, true, "L is full"))),
                null,
                null);

        AlternativeComparison comparison =
                AlternativeComparison.of(List.of(none, alternative("other", "B", 5, 5, null)));

        assertThat(comparison.scenarios().get(0).plans())
                .extracting(
                        AlternativeComparison.ComparedPlan::missing, AlternativeComparison.ComparedPlan::againstBase)
                .containsExactly(tuple("no plan exists: L is full", null), tuple(null, null));
    }

    private static AgainstBase against(Alternative base, Alternative other) {
        return Objects.requireNonNull(AlternativeComparison.of(List.of(base, other))
                .scenarios()
                .get(0)
                .plans()
                .get(1)
                .againstBase());
    }

    private static Network network(Link... links) {
        return new Network("n", Stream.of("A", "B", "C").map(Node::named).toList(), List.of(links), List.of());
    }

    /** So many wavelengths on link L from A. */
    private static Alternative alternative(String name, String to, int cost, double bound, @Nullable Network network) {
        Plan plan = new Plan(
                Scenario.UNPROTECTED,
                List.of(),
                cost,
                cost,
                0,
                bound,
                1 - bound / cost,
                null,
                "test",
                0,
                Rules.DEFAULT,
                List.of(new FibreCapacity("L", "A", to, cost, cost, cost)),
                List.of(),
                List.of(),
                List.of(),
                List.of());
        return new Alternative(name, new PlanSet(null, List.of(plan)), network, null);
    }
}
