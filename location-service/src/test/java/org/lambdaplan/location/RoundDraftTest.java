package org.lambdaplan.location;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lambdaplan.location.Bench.ring;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lambdaplan.location.demand.ConnectionKeys;
import org.lambdaplan.location.demand.DemandHistory;
import org.lambdaplan.location.demand.SnapshotRef;
import org.lambdaplan.messaging.Codec;
import org.lambdaplan.messaging.Encoded;
import org.lambdaplan.messaging.ManagedNetwork;
import org.lambdaplan.messaging.NetworkSettings;
import org.lambdaplan.messaging.OverTime;
import org.lambdaplan.messaging.message.Failed;
import org.lambdaplan.messaging.message.Job;
import org.lambdaplan.messaging.message.Round;
import org.lambdaplan.model.network.ConnectionDemand;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Protection;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.model.settings.Settings;
import org.lambdaplan.model.settings.TrafficClass;
import org.lambdaplan.solver.Cancellation;

class RoundDraftTest {
    private static final Network RING = ring("A", "B", "C", "D", "E", "F");
    private static final NetworkSettings ONE_SITE =
            NetworkSettings.DEFAULT.withPlan(PlanSettings.builder().k(1).build());
    private static final Map<String, Double> AT_A = Map.of("A", 100.0, "D", 1.0);

    @Test
    void sitesStayWhereTheSavingIsBelowTheThreshold() {
        Round.SiteDecision sites = next(first(), RING, ONE_SITE, Map.of("A", 100.0, "D", 101.0))
                .round()
                .sites();

        assertThat(sites.sites()).containsExactly("A");
        assertThat(sites.moved()).isFalse();
        assertThat(sites.saving()).isBetween(0.001, 0.05);
        assertThat(sites.reason()).contains("stay", "threshold of 5%");
    }

    @Test
    void sitesMoveWhereTheSavingPassesIt() {
        Round.SiteDecision sites = next(first(), RING, ONE_SITE, Map.of("A", 10.0, "D", 100.0))
                .round()
                .sites();

        assertThat(sites.sites()).containsExactly("D");
        assertThat(sites.moved()).isTrue();
        assertThat(sites.reason()).contains("move from A", "threshold of 5%");
    }

    @Test
    void newCandidatesOverruleTheSitesInForce() {
        NetworkSettings limited = ONE_SITE.withPlan(
                PlanSettings.builder().k(1).candidates(List.of("B", "C")).build());
        assertThat(next(first(), RING, limited, AT_A).round().sites().sites()).containsExactly("B");
    }

    @Test
    void demandAtALostNodeIsLeftOutAndSaidSo() {
        Round round = next(first(), ring("B", "C", "D"), ONE_SITE, AT_A).round();

        assertThat(round.demand().units()).isEqualTo(Map.of("D", 1));
        assertThat(round.notes()).singleElement().asString().contains("demand at A");
        assertThat(round.sites().sites()).containsExactly("D");
    }

    @Test
    void settingsThatNoLongerFitFailTheRoundAndKeepTheSites() {
        NetworkSettings pinned =
                ONE_SITE.withPlan(PlanSettings.builder().sites(List.of("Z")).build());
        RoundCheckpoint failed = next(first(), RING, pinned, AT_A);

        assertThat(failed.failure()).contains("unknown node 'Z'");
        assertThat(failed.failureKind()).isEqualTo(Failed.Kind.BAD_INPUT);
        assertThat(failed.announcement()).hasExactlyElementsOfTypes(Round.class, Failed.class);
        assertThat(failed.sites().sites()).containsExactly("A");
    }

    @Test
    void demandIsRoundedUpButNotForFloatingPointDust() {
        Round round =
                next(null, RING, ONE_SITE, Map.of("A", 50 * 1.1, "B", 3.001)).round();
        assertThat(round.demand().units()).isEqualTo(Map.of("A", 55, "B", 4));
    }

    @Test
    void aSavedRoundTellsWhatHasChangedSince() {
        RoundCheckpoint saved = (RoundCheckpoint) Recovery.decode(Codec.encode(first()));

        assertThat(RoundDraft.change(saved, managed(RING, ONE_SITE))).isEmpty();
        assertThat(RoundDraft.change(saved, managed(RING, NetworkSettings.DEFAULT)))
                .contains(Round.Cause.SETTINGS);
        assertThat(RoundDraft.change(saved, managed(ring("A", "B", "D"), ONE_SITE)))
                .contains(Round.Cause.TOPOLOGY);
    }

    @Test
    void withOnlyTargetsAndNoKThereAreNoSitesAndTheBuiltOnesWait() {
        RoundCheckpoint anycast = next(null, RING, NetworkSettings.DEFAULT, AT_A);
        RoundCheckpoint pairs = next(anycast, RING, NetworkSettings.DEFAULT, Map.of(key("A", "D", null), 2.0));

        assertThat(pairs.jobs()).extracting(Job::scenario).isEqualTo(Scenario.WITHOUT_SITES);
        assertThat(pairs.round().sites().sites()).isEmpty();
        assertThat(pairs.sites()).isEqualTo(anycast.sites());
        assertThat(RoundDraft.change(pairs, managed(RING, NetworkSettings.DEFAULT)))
                .isEmpty();
        assertThat(RoundDraft.change(pairs, managed(RING, ONE_SITE))).contains(Round.Cause.SETTINGS);
    }

    @Test
    void anycastDemandWithoutSitesFailsTheRound() {
        RoundCheckpoint failed = next(null, RING, NetworkSettings.DEFAULT.with(Settings.K, 0), AT_A);

        assertThat(failed.failureKind()).isEqualTo(Failed.Kind.BAD_INPUT);
        assertThat(failed.jobs()).isEmpty();
    }

    @Test
    void sitesChosenWithoutAnycastDemandDoNotStick() {
        assertThat(next(null, RING, ONE_SITE, Map.of(key("A", "D", null), 2.0)).sites())
                .isNull();
    }

    @Test
    void pairsNeitherMoveTheSitesNorHoldThem() {
        Map<String, Double> units = Map.of("A", 10.0, "D", 100.0, key("A", "B", null), 100_000.0);

        assertThat(next(first(), RING, ONE_SITE, units).round().sites().sites()).containsExactly("D");
    }

    @Test
    void sitesMoveWhateverTheThresholdOnceAClassNeedsOthers() {
        var home = new TrafficClass(Protection.SHARED, null, null, null, null, List.of("B", "C"));
        NetworkSettings settings = ONE_SITE.with(Settings.K, 2)
                .with(Settings.CLASSES, Map.of("home", home))
                .with(OverTime.MOVE_THRESHOLD, 1.0);
        RoundCheckpoint built = next(null, RING, settings, Map.of("B", 100.0, "E", 100.0));

        Round.SiteDecision sites = next(
                        built, RING, settings, Map.of("B", 100.0, "E", 100.0, key("A", null, "home"), 1.0))
                .round()
                .sites();

        assertThat(sites.sites()).containsExactlyInAnyOrder("B", "C");
        assertThat(sites.reason()).contains("The class home needs other sites");
    }

    @Test
    void aLostTargetAndALostClassAreLeftOutAndSaidSo() {
        Map<String, Double> units =
                Map.of(key("A", "Z", null), 1.0, key("A", "B", "gold"), 1.0, key("A", "C", null), 1.0);

        Round round = next(null, RING, ONE_SITE, units).round();

        assertThat(round.demand().connections()).containsExactly(new ConnectionDemand("A", "C", null, 1));
        assertThat(String.join(" ", round.notes())).contains("at Z is left out", "class gold is left out");
    }

    @Test
    void aRoundTooLargeForKafkaFails() {
        String[] names =
                IntStream.range(0, 300).mapToObj(node -> "n".repeat(190) + node).toArray(String[]::new);
        Map<String, Double> units = new HashMap<>();
        for (String source : names) {
            Stream.of(names)
                    .filter(target -> !target.equals(source))
                    .forEach(target -> units.put(key(source, target, null), 1.0));
        }

        RoundCheckpoint failed = next(null, ring(names), NetworkSettings.DEFAULT, units);

        assertThat(failed.failure()).contains("89700 connections is too large for a Kafka record");
        assertThat(failed.announcement())
                .hasExactlyElementsOfTypes(Round.class, Failed.class)
                .allMatch(record -> new Encoded<>(record).fits());
    }

    private static String key(String source, String target, String trafficClass) {
        return ConnectionKeys.of(new ConnectionId(source, target, trafficClass));
    }

    private static RoundCheckpoint first() {
        return next(null, RING, ONE_SITE, AT_A);
    }

    private static RoundCheckpoint next(
            RoundCheckpoint before, Network topology, NetworkSettings settings, Map<String, Double> units) {
        var snapshot = new SnapshotRef("s", Instant.EPOCH, Instant.EPOCH);
        return new RoundDraft(
                        managed(topology, settings),
                        new DemandHistory.ToPlan(snapshot, units, List.of(), 0, false, null),
                        Round.Cause.SNAPSHOT,
                        1,
                        before,
                        null,
                        0,
                        new Cancellation())
                .complete(new SitePolicy())
                .record();
    }

    private static ManagedNetwork managed(Network topology, NetworkSettings settings) {
        return new ManagedNetwork("net", 1, topology, settings, null);
    }
}
