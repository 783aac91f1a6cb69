package org.lambdaplan.cg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.lambdaplan.messaging.NetworkSettings;
import org.lambdaplan.messaging.message.Job;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.Node;
import org.lambdaplan.model.settings.Scenario;

class SchedulerTest {
    private static final Duration NEVER_SLOW = Duration.ofHours(1);

    private final List<Task> started = new CopyOnWriteArrayList<>();
    private final Map<Task, CompletableFuture<Void>> ends = new ConcurrentHashMap<>();

    @AfterEach
    void endAll() {
        ends.keySet().forEach(this::end);
    }

    @Test
    void largeNetworksCannotTakeTheSlotsOfSmallOnes() {
        Scheduler scheduler = scheduler(1, NEVER_SLOW);
        Task large = submit(scheduler, "large", 200, 0);
        submit(scheduler, "larger", 300, 0);
        Task small = submit(scheduler, "small", 10, 0);

        await().untilAsserted(() -> assertThat(started).containsExactlyInAnyOrder(large, small));
        assertThat(scheduler.waitingCount()).isEqualTo(1);
    }

    @Test
    void aSmallNetworkThatTurnsOutSlowGivesUpItsSlot() {
        Scheduler scheduler = scheduler(1, Duration.ofMillis(20));
        Task stuck = submit(scheduler, "stuck", 10, 0);
        Task next = submit(scheduler, "next", 10, 0);

        await().untilAsserted(() -> assertThat(started).containsExactlyInAnyOrder(stuck, next));
    }

    @Test
    void aReplacementStartsOnceTheOldSolveHasLetGo() {
        Scheduler scheduler = scheduler(4, NEVER_SLOW);
        Task old = submit(scheduler, "net", 10, 0);
        assertThat(scheduler.cancel(task -> true)).containsExactly(old);
        Task replacement = submit(scheduler, "net", 10, 0);
        assertThat(scheduler.waitingCount()).isEqualTo(1);

        end(old);
        await().untilAsserted(() -> assertThat(started).containsExactly(old, replacement));
    }

    @Test
    void theLastAttemptAfterCrashesRunsAlone() {
        Scheduler scheduler = scheduler(4, NEVER_SLOW);
        Task before = submit(scheduler, "before", 10, 0);
        Task suspect = submit(scheduler, "suspect", 10, Task.MOST_ATTEMPTS - 1);
        Task after = submit(scheduler, "after", 10, 0);
        assertThat(scheduler.waitingCount()).isEqualTo(2);

        end(before);
        await().untilAsserted(() -> assertThat(started).containsExactly(before, suspect));
        assertThat(scheduler.waitingCount()).isEqualTo(1);
        end(suspect);
        await().untilAsserted(() -> assertThat(started).containsExactly(before, suspect, after));
    }

    private Scheduler scheduler(int slots, Duration quick) {
        return new Scheduler(slots, quick, task -> {
            started.add(task);
            ends.get(task).join();
        });
    }

    private Task submit(Scheduler scheduler, String network, int nodes, int earlierAttempts) {
        Network topology = new Network(
                network,
                IntStream.range(0, nodes).mapToObj(i -> Node.named("n" + i)).toList(),
                List.of(),
                List.of());
        Job job = new Job(
                network,
                1,
                1,
                "s",
                Scenario.LINK_RELOCATION,
                topology,
                new Demand(Map.of()),
                List.of("n0"),
                NetworkSettings.DEFAULT,
                null,
                null);
        Task task = new Task(job, 0, 0, earlierAttempts, () -> {});
        ends.put(task, new CompletableFuture<>());
        scheduler.submit(task);
        return task;
    }

    private void end(Task task) {
        ends.get(task).complete(null);
    }
}
