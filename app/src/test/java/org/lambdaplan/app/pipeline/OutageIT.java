package org.lambdaplan.app.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lambdaplan.app.pipeline.NetworkClient.carried;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Processes die and files vanish; nothing that was accepted is lost. */
@ExtendWith(Deployment.Shared.class)
class OutageIT {
    private static final int NODES = 12;

    private final Deployment deployment;

    OutageIT(Deployment deployment) {
        this.deployment = deployment;
    }

    @Test
    void killingEachServiceAndTheBrokerMidStreamLosesNothing() {
        NetworkClient network = deployment.network("killed", Meshes.of(NODES), "{'k': 2}");
        network.submit("{'id': 'spike', 'demand': {'n0': 5000, 'n11': 7}}");
        JsonNode firstPlans = network.awaitPlanned("spike").path("plans");

        AtomicInteger accepted = new AtomicInteger();
        AtomicBoolean streaming = new AtomicBoolean(true);
        CompletableFuture<Void> stream = CompletableFuture.runAsync(
                () -> {
                    while (streaming.get()) {
                        String snapshot = "{'id': 's%d', 'partial': true, 'demand': {'n0': 1, 'n%d': %d}}"
                                .formatted(accepted.get(), 1 + accepted.get() % 10, 1 + accepted.get());
                        Waiting.patiently()
                                .pollDelay(Duration.ofMillis(250))
                                .until(() -> network.offer(snapshot).status() == 202);
                        accepted.incrementAndGet();
                    }
                },
                task -> new Thread(task).start());
        try {
            for (Product service : deployment.services()) {
                awaitMore(accepted);
                service.kill();
                service.start().awaitReady();
            }
            awaitMore(accepted);
            killBrokerAndSeeItNoticed(network);
            awaitMore(accepted);
        } finally {
            streaming.set(false);
        }
        stream.join();

        int count = accepted.get();
        Map<String, Integer> last = new TreeMap<>(Map.of("n0", 1, "n11", 7));
        IntStream.range(0, count).forEach(i -> last.put("n" + (1 + i % 10), 1 + i));
        assertThat(carried(network.awaitPlanned("s" + (count - 1)))).isEqualTo(last);
        List<String> ids = Stream.concat(
                        Stream.of("spike"), IntStream.range(0, count).mapToObj(i -> "s" + i))
                .toList();
        assertThat(network.awaitAllEnded()).containsExactlyInAnyOrderElementsOf(ids);
        assertThat(network.awaitPlanned("spike").path("plans")).isEqualTo(firstPlans);

        network.putSettings("{'k': 2, 'planFor': 'peak'}");
        last.put("n0", 5000);
        assertThat(carried(network.awaitReplanned("settings"))).isEqualTo(last);
    }

    @Test
    void aDeletedReportDatabaseIsRebuiltWithAPlanFor500Nodes() throws IOException {
        NetworkClient network = deployment.network(
                "large",
                Meshes.of(500),
                "{'sites': ['n0', 'n100', 'n200', 'n300', 'n400'], 'scenarios': ['1LS-reloc'], 'gap': 1}");
        network.submit(Meshes.snapshot("s", 500));
        assertThat(carried(network.awaitPlanned("s"))).hasSize(500);
        network.change("PUT", "/baseline", "{'snapshot': 's'}").expect(200);
        JsonNode details = network.awaitAt("", each -> each.hasNonNull("baseline"));
        JsonNode before = network.read("/latest");

        deployment.report.kill();
        deployment.deleteReportDatabase();
        deployment.report.start().awaitReady();

        assertThat(network.read("/latest")).isEqualTo(before);
        assertThat(network.read("")).isEqualTo(details);
    }

    private void killBrokerAndSeeItNoticed(NetworkClient network) {
        deployment.broker.kill();
        try {
            Waiting.patiently()
                    .until(() -> deployment.services().stream()
                            .noneMatch(service -> service.api().isReady()));
            network.offer("{'demand': {'n1': 1}}").expect(503);
            deployment
                    .services()
                    .forEach(service -> service.api().get("/q/health/live").expect(200));
        } finally {
            deployment.broker.start();
        }
        deployment.services().forEach(Product::awaitReady);
    }

    private static void awaitMore(AtomicInteger accepted) {
        int before = accepted.get();
        Waiting.patiently().until(() -> accepted.get() >= before + 3);
    }
}
