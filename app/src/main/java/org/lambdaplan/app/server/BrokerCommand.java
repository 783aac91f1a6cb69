package org.lambdaplan.app.server;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The embedded broker, for services that run as processes of their own. */
@Command(name = "broker", description = "Run the embedded Kafka broker alone, on loopback.", sortOptions = false)
public final class BrokerCommand implements Callable<Integer> {
    @Option(names = "--kafka-port", paramLabel = "N", description = "The broker's port (default: ${DEFAULT-VALUE}).")
    private int port = EmbeddedBroker.USUAL_PORT;

    @Mixin
    private DataDirectory data = new DataDirectory();

    @Override
    public Integer call() throws Exception {
        Path directory = data.claim("kafka");
        Ports.requireFree(Ports.LOOPBACK, port, "--kafka-port");
        EmbeddedBroker broker = EmbeddedBroker.start(directory, port);
        Runtime.getRuntime().addShutdownHook(new Thread(broker::close));
        System.out.printf("Kafka: %s%nData:  %s%n", broker.address(), data.root());
        Thread.currentThread().join();
        return 0;
    }
}
