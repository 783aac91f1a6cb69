package org.lambdaplan.model.availability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lambdaplan.model.availability.EveryState.Downtime;
import org.lambdaplan.model.availability.EveryState.Event;
import org.lambdaplan.model.availability.EveryState.State;
import org.lambdaplan.model.availability.WhatIf.RouteHit;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Availability;
import org.lambdaplan.model.plan.ConnectionAvailability;
import org.lambdaplan.model.plan.DowntimeCause;
import org.lambdaplan.model.plan.Improvement;
import org.lambdaplan.model.plan.MissedTarget;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.Route;
import org.lambdaplan.model.settings.Scenario;

/** Every figure against a listing of every state, on random plans. */
class EveryStateTest {
    private static final int CASES = 42;
    private static final Map<Integer, Downtime> LISTED = new HashMap<>();

    static IntStream seeds() {
        return IntStream.range(0, CASES);
    }

    static IntStream someSeeds() {
        return IntStream.range(0, 7);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aSmallNetworkIsExact(int seed) {
        RandomPlan random = RandomPlan.of(seed);
        Availability found = Availabilities.of(random.network(), random.plan(), 1);

        assertThat(found.error()).isZero();
        assertThat(found.connections())
                .hasSameSizeAs(listed(seed).most().keySet())
                .allSatisfy(one -> {
                    assertThat(1 - one.high()).isCloseTo(mean(listed(seed).least(), one), within(1e-13));
                    assertThat(1 - one.low()).isCloseTo(mean(listed(seed).most(), one), within(1e-13));
                });
        assertThat(1 - found.low()).isCloseTo(listed(seed).sumOfMost() / units(random.plan()), within(1e-13));
    }

    /** Only single failures are listed here, so the draws must find all that pairs and more do. */
    @ParameterizedTest
    @MethodSource("seeds")
    void drawingComesWithinTwoPercent(int seed) {
        assertThat(drawn(seed, 2e7, 1).connections())
                .allSatisfy(one ->
                        assertThat(1 - one.low()).isCloseTo(mean(listed(seed).most(), one), withinPercentage(2)));
    }

    @Test
    void theErrorHoldsAlsoWhereNothingWasDrawn() {
        int figures = 0;
        int outside = 0;
        int neverDrawn = 0;
        for (int run = 0; run < 30 * CASES; run++) {
            int seed = run % CASES;
            Availability found = drawn(seed, Math.pow(10, 3 + run / CASES % 3), run);
            double exact = listed(seed).sumOfMost() / units(RandomPlan.of(seed).plan());
            outside += Math.abs(1 - found.low() - exact) > found.error() + 1e-13 ? 1 : 0;
            for (ConnectionAvailability one : found.connections()) {
                double off = Math.abs(1 - one.low() - mean(listed(seed).most(), one));
                figures += off > 1e-13 ? 1 : 0;
                outside += off > one.error() + 1e-13 ? 1 : 0;
                neverDrawn += off > 1e-13 && one.low() == one.high() ? 1 : 0;
            }
        }

        assertThat(neverDrawn).isGreaterThan(100);
        assertThat(outside).isLessThanOrEqualTo(figures / 1000);
    }

    @Test
    void theSeedDecidesTheDraws() {
        assertThat(drawn(2, 1e5, 5)).isEqualTo(drawn(2, 1e5, 5));
        assertThat(drawn(2, 1e5, 5).low()).isNotEqualTo(drawn(2, 1e5, 6).low());
    }

    @ParameterizedTest
    @MethodSource("someSeeds")
    void aCauseIsWhatWouldBeSavedWithoutIt(int seed) {
        RandomPlan random = RandomPlan.of(seed);
        EveryState states = new EveryState(random.network(), random.plan());
        List<DowntimeCause> causes =
                Availabilities.of(random.network(), random.plan(), 1).causes();

        assertThat(causes).isSortedAccordingTo(Comparator.comparingDouble(cause -> -cause.minutes()));
        assertThat(List.of(causes.get(0), causes.get(3), causes.get(causes.size() - 1)))
                .allSatisfy(cause -> {
                    double saved = listed(seed).sumOfMost()
                            - states.downtime(cause.failures().get(0)).sumOfMost();
                    assertThat(cause.minutes()).isCloseTo(minutes(saved, random.plan()), within(1e-6));
                });
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theWorstPairsAndTheWhatIfAgreeWithEachPair(int seed) {
        RandomPlan random = RandomPlan.of(seed);
        EveryState states = new EveryState(random.network(), random.plan());
        List<Double> minutes = new ArrayList<>();
        for (Event first : states.events) {
            for (Event second : states.events.subList(0, states.events.indexOf(first))) {
                State both = states.during(first, second);
                WhatIf whatIf = WhatIf.of(random.network(), random.plan(), List.of(first.id(), second.id()));
                assertThat(whatIf.hits().stream().filter(RouteHit::contends).map(RouteHit::route))
                        .containsExactlyInAnyOrderElementsOf(both.contending());
                Set<Integer> fresh = both.down();
                fresh.removeAll(states.during(first).down());
                fresh.removeAll(states.during(second).down());
                int units = fresh.stream()
                        .mapToInt(route -> random.plan().routes().get(route).count())
                        .sum();
                minutes.add(minutes(first.down() * second.down() * units, random.plan()));
            }
        }
        List<Double> worst = minutes.stream()
                .filter(one -> one > 0)
                .sorted(Comparator.reverseOrder())
                .limit(10)
                .toList();

        assertThat(Availabilities.of(random.network(), random.plan(), 1).pairs())
                .zipSatisfy(
                        worst,
                        (pair, expected) -> assertThat(pair.minutes()).isCloseTo(expected, withinPercentage(1e-4)));
    }

    @ParameterizedTest
    @MethodSource("someSeeds")
    void anImprovementGivesWhatItSays(int seed) {
        RandomPlan random = RandomPlan.of(seed);
        List<MissedTarget> missed =
                Availabilities.of(random.network(), random.plan(), 1).missed();

        assertThat(missed).anyMatch(one -> !one.improvements().isEmpty());
        for (MissedTarget one : missed.subList(0, Math.min(2, missed.size()))) {
            for (Improvement improvement : one.improvements()) {
                assertThat(improvement.availability())
                        .isGreaterThan(one.low())
                        .isCloseTo(afterwards(random, one, improvement), within(1e-12));
            }
        }
    }

    /** Carries out an improvement, and lists every state again. */
    private static double afterwards(RandomPlan random, MissedTarget missed, Improvement improvement) {
        Network before = random.network();
        List<Link> links = new ArrayList<>(before.links());
        Improvement.LinkToAdd added = improvement.link();
        if (added != null) {
            links.add(Link.between(added.id(), added.a(), added.b()).withAvailability(added.availability()));
        }
        Network network = new Network("after", before.nodes(), links, before.riskGroups());
        ConnectionId gold = new ConnectionId(missed.source(), missed.target(), "gold");
        List<Route> routes = improvement.working() != null
                ? List.of(new Route(gold, missed.units(), improvement.working(), improvement.backup()))
                : random.plan().routes().stream()
                        .filter(route -> route.connection().equals(missed.connection()))
                        .map(route -> new Route(gold, route.count(), route.working(), route.backup()))
                        .toList();
        Plan plan = RandomPlan.sized(
                network,
                Scenario.DEDICATED,
                random.plan().sites(),
                random.plan().rules(),
                routes);
        return 1 - new EveryState(network, plan).downtime("").sumOfMost() / missed.units();
    }

    private static Availability drawn(int seed, double steps, long drawSeed) {
        RandomPlan random = RandomPlan.of(seed);
        return Availabilities.of(random.network(), random.plan(), null, null, drawSeed, new Effort(0, 0, steps, 0, 0));
    }

    private static Downtime listed(int seed) {
        return LISTED.computeIfAbsent(seed, unused -> {
            RandomPlan random = RandomPlan.of(seed);
            return new EveryState(random.network(), random.plan()).downtime("");
        });
    }

    private static double mean(Map<ConnectionId, Double> sums, ConnectionAvailability of) {
        return Objects.requireNonNull(sums.get(of.connection())) / of.units();
    }

    private static double minutes(double unitsDown, Plan plan) {
        return 525_600 * unitsDown / units(plan);
    }

    private static int units(Plan plan) {
        return plan.routes().stream().mapToInt(Route::count).sum();
    }
}
