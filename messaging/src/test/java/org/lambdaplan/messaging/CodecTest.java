package org.lambdaplan.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lambdaplan.messaging.message.BaselineSet;
import org.lambdaplan.messaging.message.Failed;
import org.lambdaplan.messaging.message.JobState;
import org.lambdaplan.messaging.message.Round;
import org.lambdaplan.messaging.message.SettingsSet;
import org.lambdaplan.messaging.message.SnapshotAccepted;
import org.lambdaplan.messaging.message.TopologySet;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.Node;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Reclaim;
import org.lambdaplan.model.settings.Scenario;

class CodecTest {
    private static final Instant NOON = Instant.parse("2026-01-05T12:00:00Z");
    private static final Network PAIR = new Network(
            "pair",
            List.of(Node.named("A").onGlobe(2, 48), Node.named("<b>")),
            List.of(Link.between("L1", "A", "<b>").withKm(5.5)),
            List.of());
    private static final NetworkSettings SETTINGS = new NetworkSettings(
            PlanSettings.builder()
                    .k(1)
                    .alpha(2)
                    .reclaim(Reclaim.ALL)
                    .maxBackupKm(900.0)
                    .seed(Long.MAX_VALUE)
                    .build(),
            NetworkSettings.PlanFor.PERCENTILE,
            12,
            99,
            0.1,
            0.02,
            false,
            true,
            new NetworkSettings.KRange(1, 2));
    private static final Round ROUND = new Round(
            "net",
            1,
            7,
            "s",
            NOON,
            NOON,
            NOON,
            Round.Cause.TOPOLOGY,
            "v",
            PAIR,
            SETTINGS,
            new Demand(Map.of("A", 3)),
            new Round.SiteDecision(List.of("A"), true, 0.25, "cheaper", null),
            List.of("a note"),
            null,
            null,
            null);

    @Test
    void recordsComeBackEqual() {
        List<Stored> records = List.of(
                ROUND,
                new TopologySet("net", 1, NOON, PAIR, List.of("a warning")),
                new SettingsSet("net", 1, NOON, SETTINGS),
                new BaselineSet("net", 1, NOON, null),
                new SnapshotAccepted("net", 1, "s", NOON, NOON, "Gbps", true, Map.of("A", 0.1)),
                new JobState("net", 1, 7, Scenario.DEDICATED, 2, false, new Position(3, 4)),
                new Failed("net", 1, 7, "s", NOON, null, "no plan", null));
        for (Stored record : records) {
            assertThat(Codec.decode(record.topic(), Codec.encode(record))).isEqualTo(record);
        }
    }

    @Test
    void recordsStateTheirVersionAndUseTheCodesThatUsersKnow() {
        assertThat(new String(Codec.encode(ROUND), UTF_8))
                .startsWith("{\"schemaVersion\":1,\"type\":\"round\",")
                .contains(
                        "\"settings\":{\"k\":1,",
                        "\"1LS-reloc\"",
                        "\"planFor\":\"percentile\"",
                        "\"2026-01-05T12:00:00Z\"");
    }

    @Test
    void fieldsOfALaterReleaseAreIgnored() {
        assertThat(decodeEdited("\"cause\"", "\"colour\":{\"red\":[1]},\"cause\""))
                .isEqualTo(ROUND);
    }

    @Test
    void aNewerVersionIsRefusedWithTheRemedy() {
        assertThatThrownBy(() -> decodeEdited("\"schemaVersion\":1", "\"schemaVersion\":2"))
                .hasMessageContaining("upgrade");
    }

    @Test
    void aMissingFieldIsNamed() {
        assertThatThrownBy(() -> decodeEdited("\"snapshot\":\"s\",", "")).hasMessageContaining("'snapshot' is missing");
        assertThatThrownBy(() -> decodeEdited("\"reclaim\":\"all\",", "")).hasMessageContaining("'reclaim' is missing");
    }

    @Test
    void aRecordOnTheWrongTopicIsRefused() {
        assertThatThrownBy(() -> Codec.decode(Topic.PLANS, Codec.encode(ROUND))).hasMessageContaining("'round'");
    }

    @Test
    void damagedRecordsAreReadOrRefusedButNeverThrowAnythingElse() {
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 2_000; trial++) {
            byte[] damaged = Codec.encode(ROUND);
            damaged[random.nextInt(damaged.length)] = (byte) random.nextInt(256);
            try {
                assertThat(Codec.decode(Topic.ROUNDS, damaged)).isInstanceOf(Round.class);
            } catch (BadInputException expected) {
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(1_000);
    }

    @Test
    void withoutKOrSitesThereAreThreeSitesOrAsManyAsFit() {
        assertThat(NetworkSettings.DEFAULT.effectiveOn(PAIR).plan().k()).isEqualTo(2);
        NetworkSettings oneCandidate = NetworkSettings.DEFAULT.withPlan(
                PlanSettings.builder().candidates(List.of("A")).build());
        assertThat(oneCandidate.effectiveOn(PAIR).plan().k()).isEqualTo(1);
    }

    private static Stored decodeEdited(String from, String to) {
        return Codec.decode(
                Topic.ROUNDS,
                new String(Codec.encode(ROUND), UTF_8).replace(from, to).getBytes(UTF_8));
    }
}
