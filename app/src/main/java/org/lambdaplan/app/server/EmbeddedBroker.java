package org.lambdaplan.app.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;
import org.lambdaplan.model.BadInputException;

/** A real, single Kafka broker on loopback, tuned to start quickly and stay small. */
final class EmbeddedBroker implements AutoCloseable {
    static final int USUAL_PORT = 9092;

    private static final int NODE_ID = 1;
    private static final String CONTROLLER = "CONTROLLER";

    private final KafkaRaftServer server;
    private final String address;

    private EmbeddedBroker(KafkaRaftServer server, String address) {
        this.server = server;
        this.address = address;
    }

    /** Returns once the broker takes requests. */
    static EmbeddedBroker start(Path directory, int port) throws Exception {
        if (directory.toString().contains(",")) {
            throw new BadInputException(
                    "Kafka cannot use a path with a comma: choose another --data-dir than " + directory.getParent());
        }
        EarlyLogging.start();
        if (!Files.exists(directory.resolve("meta.properties"))) {
            format(directory);
        }
        String address = Ports.LOOPBACK + ":" + port;
        var server = new KafkaRaftServer(KafkaConfig.fromProps(config(directory, address), false), Time.SYSTEM);
        server.startup();
        return new EmbeddedBroker(server, address);
    }

    String address() {
        return address;
    }

    @Override
    public void close() {
        server.shutdown();
        server.awaitShutdown();
    }

    private static void format(Path directory) throws Exception {
        new Formatter()
                .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
                .setNodeId(NODE_ID)
                .setClusterId(Uuid.randomUuid().toString())
                .setDirectories(List.of(directory.toString()))
                .setMetadataLogDirectory(directory.toString())
                .setControllerListenerName(CONTROLLER)
                .setReleaseVersion(MetadataVersion.latestProduction())
                .run();
    }

    private static Properties config(Path directory, String address) throws IOException {
        Properties config = new Properties();
        try (InputStream tuning = EmbeddedBroker.class.getResourceAsStream("broker.properties")) {
            config.load(tuning);
        }
        String controller = Ports.LOOPBACK + ":" + Ports.anyFree();
        config.put("node.id", String.valueOf(NODE_ID));
        config.put("log.dirs", directory.toString());
        config.put("listeners", "PLAINTEXT://" + address + "," + CONTROLLER + "://" + controller);
        config.put("controller.listener.names", CONTROLLER);
        config.put("controller.quorum.voters", NODE_ID + "@" + controller);
        return config;
    }
}
