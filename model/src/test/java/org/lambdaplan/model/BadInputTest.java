package org.lambdaplan.model;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.Node;
import org.lambdaplan.model.network.RiskGroup;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Scenario;

class BadInputTest {
    private static final List<Node> NODES = List.of(Node.named("Paris"), Node.named("Lyon"));
    private static final Link LINK = Link.between("L1", "Paris", "Lyon");
    private static final Network NETWORK = new Network("two", NODES, List.of(LINK), List.of());

    static Stream<Arguments> mistakes() {
        return Stream.of(
                mistake(
                        "link 'L2': unknown node 'Lion' (nearest match: 'Lyon')",
                        () -> new Network("", NODES, List.of(Link.between("L2", "Paris", "Lion")), List.of())),
                mistake("link id 'L1' is used twice", () -> new Network("", NODES, List.of(LINK, LINK), List.of())),
                mistake(
                        "risk group 'duct': unknown link 'L9'",
                        () -> new Network(
                                "",
                                NODES,
                                List.of(LINK),
                                List.of(new RiskGroup("duct", List.of("L9"), List.of(), List.of())))),
                mistake("cost of link 'L1' is NaN", () -> LINK.withCost(Double.NaN)),
                mistake("installed of link 'L1' is 9: it must be from 0 to 8", () -> LINK.withCapacity(9, null, 8)),
                mistake("the demand at 'Lyon' is -1", () -> new Demand(Map.of("Lyon", -1))),
                mistake(
                        "the total demand is 120000000",
                        () -> new Demand(Map.of("Lyon", 60_000_000, "Paris", 60_000_000))),
                mistake("unknown scenario '1L': use one of unprotected", () -> Scenario.parse("1L")),
                mistake(
                        "sites: 'Lyon' is given twice",
                        () -> PlanSettings.builder()
                                .sites(List.of("Lyon", "Lyon"))
                                .build()),
                mistake(
                        "k is 2 but 1 sites are given",
                        () -> PlanSettings.builder().k(2).sites(List.of("Lyon")).build()),
                mistake(
                        "link 'L1' has no km",
                        () -> PlanSettings.builder().maxWorkingMs(5.0).build().requireFits(NETWORK)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("mistakes")
    void namesThePlaceAndTheCause(String message, ThrowingCallable mistake) {
        assertThatThrownBy(mistake).isInstanceOf(BadInputException.class).hasMessageStartingWith(message);
    }

    private static Arguments mistake(String message, ThrowingCallable call) {
        return Arguments.of(message, call);
    }
}
