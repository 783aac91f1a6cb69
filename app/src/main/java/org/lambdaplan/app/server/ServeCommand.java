package org.lambdaplan.app.server;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The whole product in one process. */
@Command(name = "serve", description = "Run all four services and the dashboard in one process.", sortOptions = false)
public final class ServeCommand implements Callable<Integer> {
    private static final int SECONDS_TO_STOP = 20;

    @Mixin
    private HttpOptions http = new HttpOptions();

    @Mixin
    private DataDirectory data = new DataDirectory();

    @Option(
            names = "--kafka-port",
            paramLabel = "N",
            description = "The embedded broker's port (default: 9092, or a free one where that is taken).")
    private @Nullable Integer kafkaPort;

    @Option(names = "--kafka", paramLabel = "HOST:PORT", description = "Use this Kafka instead of the embedded broker.")
    private @Nullable String kafka;

    @Option(names = "--no-demo", description = "Leave out the demo network and its simulated demand.")
    private boolean noDemo;

    @Override
    public Integer call() throws Exception {
        if (kafka != null && kafkaPort != null) {
            throw new BadInputException("--kafka-port is for the embedded broker, which --kafka replaces: drop one");
        }
        http.apply();
        data.claim("report");
        System.setProperty("lambdaplan.demo", String.valueOf(!noDemo));
        if (!noDemo && System.getenv("LAMBDAPLAN_LOG_LEVEL") == null) {
            // The demo's plans would scroll the dashboard's address out of sight.
            System.getProperties().putIfAbsent("lambdaplan.log-level", "WARN");
        }
        return kafka == null ? serveWithBroker() : serve(kafka);
    }

    private int serveWithBroker() throws Exception {
        Path directory = data.claim("kafka");
        int port = kafkaPort == null ? Ports.preferably(EmbeddedBroker.USUAL_PORT) : kafkaPort;
        Ports.requireFree(Ports.LOOPBACK, port, "--kafka-port");
        // With a fixed name, a restarted consumer takes over at once instead of waiting for its old self to time out.
        System.setProperty("mp.messaging.connector.smallrye-kafka.group.instance.id", "serve");
        CountDownLatch brokerStopped = new CountDownLatch(1);
        try (EmbeddedBroker broker = EmbeddedBroker.start(directory, port)) {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> holdExitUntil(brokerStopped)));
            return serve(broker.address());
        } finally {
            brokerStopped.countDown();
        }
    }

    private int serve(String brokers) {
        String greeting = "Dashboard: %s%nKafka:     %s%nData:      %s".formatted(http.url(), brokers, data.root());
        return Services.run(List.of(Service.values()), brokers, data.root(), greeting);
    }

    /** On a signal Quarkus stops the services; the broker must outlast them, and then close its files. */
    private static void holdExitUntil(CountDownLatch stopped) {
        try {
            var unused = stopped.await(SECONDS_TO_STOP, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
