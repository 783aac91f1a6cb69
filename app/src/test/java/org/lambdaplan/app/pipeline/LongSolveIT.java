package org.lambdaplan.app.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.lambdaplan.messaging.Codec;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.messaging.message.JobState;

/** Solves that outlast Kafka's patience, their replica or their process. */
@ExtendWith(Deployment.Shared.class)
class LongSolveIT {
    /** Far too many for a proven optimum, so that with a gap of 0 a solve takes its whole time limit. */
    private static final int NODES = 200;

    /** With {@code -Dlambdaplan.long-solve=75} the solve also outlasts SmallRye's usual minute for an acknowledgement. */
    private static final long SECONDS = Long.getLong("lambdaplan.long-solve", Deployment.POLL_INTERVAL.toSeconds() + 2);

    private static final String RUNNING = "lambdaplan_jobs_running";
    private static final String WAITING = "lambdaplan_jobs_waiting";

    private final Deployment deployment;
    private final List<NetworkClient> slow = new ArrayList<>();

    LongSolveIT(Deployment deployment) {
        this.deployment = deployment;
    }

    @AfterEach
    void deletingANetworkEndsItsSolves() {
        slow.forEach(NetworkClient::delete);
        Waiting.patiently().until(() -> jobsAt(deployment.cg) == 0);
    }

    @Test
    void aSolveLongerThanThePollIntervalRunsOnceAndBlocksNothing() {
        NetworkClient network = startSlow("long", SECONDS, "'1LS-reloc'");
        assertThat(network.awaitPlanned("s").at("/plans/0/seconds").asDouble())
                .isGreaterThan((double) Deployment.POLL_INTERVAL.toSeconds());

        planQuickNetwork("after-long");
        assertThat(states("long/1LS-reloc")).extracting(JobState::attempts).containsOnly(1);
        deployment.cg.api().get("/q/health/live").expect(200);
    }

    @Test
    void aSecondReplicaTakesAShareAndHandsItBackWhenItLeaves() {
        String scenarios = "'1L-noreloc', '1L-reloc', '1LS-reloc', '1LSN-reloc'";
        List<NetworkClient> networks =
                List.of(startSlow("shared-a", 3_600, scenarios), startSlow("shared-b", 3_600, scenarios));
        Waiting.patiently().until(() -> jobsAt(deployment.cg) == 8);
        planQuickNetwork("beside-slow");

        try (Product second = deployment.service("cg", "second-cg").start().awaitReady()) {
            Waiting.patiently()
                    .until(() -> second.api().metric(RUNNING) > 0 && jobsAt(second) + jobsAt(deployment.cg) == 8);
            assertThat(jobsAt(deployment.cg)).isPositive();
            second.stop();
        }
        Waiting.patiently().until(() -> jobsAt(deployment.cg) == 8);
        assertThat(states("shared-")).as("leaving is no crash").allMatch(state -> state.attempts() <= 1);

        NetworkClient network = networks.get(0);
        slow.remove(1).delete();
        network.putSettings("{'sites': ['n0', 'n70', 'n140'], 'gap': 1}");
        assertThat(network.awaitPlanned("s").path("plans")).hasSize(3);
    }

    @Test
    void aJobThatCrashesItsProcessThreeTimesFailsWithTheReason() {
        NetworkClient network = startSlow("crashing", 3_600, "'1LS-reloc'");
        for (int attempt = 1; attempt <= 3; attempt++) {
            int expected = attempt;
            Waiting.patiently()
                    .pollInterval(Duration.ofMillis(500))
                    .until(() -> states("crashing/").stream().anyMatch(state -> state.attempts() == expected));
            deployment.cg.crash();
            deployment.cg.start();
        }
        assertThat(network.awaitEnd("s", "failed").at("/failures/0/reason").asText())
                .contains("3 attempts", "crashed");
        planQuickNetwork("after-crashes");
    }

    @Test
    void aNetworkNeverWaitsForItsVariant() {
        NetworkClient network = deployment.network(
                "beside-variant",
                Meshes.of(NODES),
                "{'sites': ['n0', 'n70', 'n140'], 'gap': 1, 'scenarios': ['1LS-reloc']}");
        slow.add(network);
        network.submit(Meshes.snapshot("s", NODES));
        network.change(
                        "PUT",
                        "/variants/exact",
                        "{'changes': [{'kind': 'set-settings', 'set': {'gap': 0, 'timeLimit': 3600}}]}")
                .expect(201);
        network.variant("exact")
                .awaitAt(
                        "/status",
                        status -> status.at("/round/solves/0/state").asText().equals("planning"));

        network.submit(Meshes.snapshot("next", NODES));
        network.awaitPlanned("next");
        assertThat(network.read("/variants/exact").path("state").asText()).isEqualTo("planning");
        assertThat(network.read("/comparison?variant=exact")
                        .at("/sources/1/behind")
                        .asBoolean())
                .isTrue();
    }

    private NetworkClient startSlow(String id, long seconds, String scenarios) {
        String settings = "{'sites': ['n0', 'n70', 'n140'], 'gap': 0, 'timeLimit': %d, 'scenarios': [%s]}"
                .formatted(seconds, scenarios);
        NetworkClient network = deployment.network(id, Meshes.of(NODES), settings);
        slow.add(network);
        network.submit(Meshes.snapshot("s", NODES));
        return network;
    }

    private void planQuickNetwork(String id) {
        NetworkClient quick = deployment.network(id, Meshes.of(6), "{'k': 2}");
        quick.submit(Meshes.snapshot("s", 6));
        quick.awaitPlanned("s");
    }

    private List<JobState> states(String keyPrefix) {
        return deployment.records(Topic.JOB_STATES).stream()
                .filter(record -> record.key().startsWith(keyPrefix) && record.value() != null)
                .map(record -> (JobState) Codec.decode(Topic.JOB_STATES, record.value()))
                .toList();
    }

    private static int jobsAt(Product cg) {
        return (int) (cg.api().metric(RUNNING) + cg.api().metric(WAITING));
    }
}
