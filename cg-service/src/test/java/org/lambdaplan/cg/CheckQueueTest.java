package org.lambdaplan.cg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.lambdaplan.messaging.NetworkSettings;
import org.lambdaplan.messaging.message.HeadroomCheck;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.Node;
import org.lambdaplan.model.plan.Headroom;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.solver.Cancellation;

class CheckQueueTest {
    private final List<String> made = new CopyOnWriteArrayList<>();
    private final List<String> acknowledged = new CopyOnWriteArrayList<>();
    private final AtomicBoolean planning = new AtomicBoolean(true);

    @Test
    void checksGiveWayToPlansAndThenOnlyEachNetworksNewestIsMade() {
        CheckQueue queue = queue(Duration.ofHours(1));
        List.of(task("a", "old"), task("b", "only"), task("deleted", "never"), task("a", "new"))
                .forEach(queue::submit);
        queue.cancel(task -> task.check().network().equals("deleted"));
        planning.set(false);

        await().untilAsserted(() -> assertThat(acknowledged).containsExactly("old", "new", "only"));
        assertThat(made).containsExactly("new", "only");
    }

    @Test
    void neitherEndlessPlanningNorAFaultStopsThem() {
        CheckQueue queue = queue(Duration.ofMillis(1));
        queue.submit(task("a", "faulty"));
        queue.submit(task("b", "next"));

        await().untilAsserted(() -> assertThat(made).containsExactly("next"));
    }

    @Test
    void aCheckThatKeepsKillingTheProcessGetsAnAnswerWithoutAnotherAttempt() {
        HeadroomSearch search = new HeadroomSearch((key, position) -> Optional.empty());

        assertThat(search.answer(check("a", "s"), Task.MOST_ATTEMPTS, new Cancellation())
                        .answer()
                        .headroom())
                .matches(found -> found.verdict() == Headroom.Verdict.UNKNOWN
                        && found.note().contains("3 attempts"));
    }

    private CheckQueue queue(Duration patience) {
        return new CheckQueue(patience, planning::get, task -> {
            String snapshot = ((HeadroomCheck) task.check()).snapshot();
            if (snapshot.equals("faulty")) {
                throw new IllegalStateException("as the test asks");
            }
            made.add(snapshot);
        });
    }

    private CheckTask task(String network, String snapshot) {
        return new CheckTask(check(network, snapshot), 0, 0, () -> acknowledged.add(snapshot), new Cancellation());
    }

    private static HeadroomCheck check(String network, String snapshot) {
        return new HeadroomCheck(
                network,
                1,
                snapshot,
                Instant.EPOCH,
                new Demand(Map.of()),
                NetworkSettings.DEFAULT,
                HeadroomCheck.Basis.INSTALLED,
                new Network(network, List.of(Node.named("A")), List.of(), List.of()),
                Scenario.UNPROTECTED,
                List.of("A"),
                null,
                null,
                null);
    }
}
