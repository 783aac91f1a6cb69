package org.lambdaplan.app.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.lambdaplan.messaging.Codec;
import org.lambdaplan.messaging.Stored;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.model.network.Network;

/** A real broker and the four services, each a process of its own. */
final class Deployment implements AutoCloseable {
    /** Shorter than Kafka's five minutes, so that a test can outlast it. */
    static final Duration POLL_INTERVAL = Duration.ofSeconds(6);

    final Product broker;
    final Product ingest;
    final Product location;
    final Product cg;
    final Product report;
    final Path data = Files.createTempDirectory("lambdaplan-pipeline");

    private final int kafkaPort = Product.freePort();
    private final Function<String, List<String>> jvmFlags;

    /** Gives all test classes of one JVM the same deployment, which is tuned to start and to notice a death quickly. */
    static final class Shared implements ParameterResolver {
        private static final List<String> FLAGS = List.of(
                "-XX:TieredStopAtLevel=1",
                "-Dlambdaplan.cg.slots=1",
                "-Dmp.messaging.connector.smallrye-kafka.session.timeout.ms=6000",
                "-Dmp.messaging.incoming.jobs.max.poll.interval.ms=" + POLL_INTERVAL.toMillis());

        /** {@code ingest} gets the heap that the manifests give it. */
        private static List<String> flagsOf(String process) {
            return process.equals("ingest")
                    ? Stream.concat(FLAGS.stream(), Stream.of("-Xmx512m")).toList()
                    : FLAGS;
        }

        @Override
        public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
            return parameter.getParameter().getType() == Deployment.class;
        }

        @Override
        public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
            return context.getRoot()
                    .getStore(ExtensionContext.Namespace.GLOBAL)
                    .computeIfAbsent(Deployment.class, type -> {
                        try {
                            return new Deployment(Shared::flagsOf);
                        } catch (IOException e) {
                            throw new UncheckedIOException(e);
                        }
                    });
        }
    }

    /** All start at once, so the services must cope with a broker that is not there yet. */
    Deployment(List<String> jvmFlags) throws IOException {
        this(process -> jvmFlags);
    }

    /** With flags for each service, and for the "broker". */
    Deployment(Function<String, List<String>> jvmFlags) throws IOException {
        this.jvmFlags = jvmFlags;
        broker = new Product(
                        "broker",
                        0,
                        data,
                        jvmFlags.apply("broker"),
                        "broker",
                        "--kafka-port",
                        kafkaPort,
                        "--data-dir",
                        data)
                .start();
        ingest = service("ingest", "ingest").start();
        location = service("location", "location").start();
        cg = service("cg", "cg").start();
        report = service("report", "report").start();
        services().forEach(Product::awaitReady);
    }

    /** Another replica, not started yet. */
    Product service(String service, String name) {
        int port = Product.freePort();
        Path own = name.equals(service) ? data : data.resolve(name);
        Object[] arguments = {"service", service, "--kafka", kafka(), "--port", port, "--data-dir", own};
        return new Product(name, port, data, jvmFlags.apply(service), arguments);
    }

    List<Product> services() {
        return List.of(ingest, location, cg, report);
    }

    NetworkClient network(String id, Network topology, String settings) {
        return new NetworkClient(ingest.api(), report.api(), id).create(topology, settings);
    }

    /** As a monitoring system would: a plain producer, and no headers. */
    void produce(List<ProducerRecord<String, String>> records) throws Exception {
        try (var producer = new KafkaProducer<>(clientConfig(), new StringSerializer(), new StringSerializer())) {
            for (ProducerRecord<String, String> record : records) {
                producer.send(record).get();
            }
        }
    }

    /** As a service would write them. */
    void store(List<? extends Stored> records) throws Exception {
        produce(records.stream()
                .map(each -> new ProducerRecord<>(
                        each.topic().kafkaName(), each.key(), new String(Codec.encode(each), UTF_8)))
                .toList());
    }

    /** One network's records of one type, in the order of their partition. */
    <T> List<T> stored(Topic topic, Class<T> type, String network) {
        return records(topic).stream()
                .filter(record -> record.value() != null && (record.key() + "/").startsWith(network + "/"))
                .map(record -> Codec.decode(topic, record.value()))
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    /** Has the compacted topics lose what is overwritten within seconds, and not a day. */
    void compactAtOnce() throws Exception {
        List<AlterConfigOp> eager = Stream.of(
                        new ConfigEntry("segment.ms", "20000"), new ConfigEntry("min.cleanable.dirty.ratio", "0.01"))
                .map(entry -> new AlterConfigOp(entry, AlterConfigOp.OpType.SET))
                .toList();
        try (Admin admin = Admin.create(clientConfig())) {
            admin.incrementalAlterConfigs(Stream.of(Topic.values())
                            .filter(topic -> topic.retention() == null)
                            .collect(Collectors.toMap(
                                    topic -> new ConfigResource(ConfigResource.Type.TOPIC, topic.kafkaName()),
                                    topic -> eager)))
                    .all()
                    .get();
        }
    }

    /** All that a topic holds now. */
    List<ConsumerRecord<String, byte[]>> records(Topic topic) {
        try (var consumer =
                new KafkaConsumer<>(clientConfig(), new StringDeserializer(), new ByteArrayDeserializer())) {
            List<TopicPartition> partitions = IntStream.range(0, topic.partitions())
                    .mapToObj(partition -> new TopicPartition(topic.kafkaName(), partition))
                    .toList();
            consumer.assign(partitions);
            consumer.seekToBeginning(partitions);
            List<ConsumerRecord<String, byte[]>> records = new ArrayList<>();
            Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
            while (partitions.stream().anyMatch(partition -> consumer.position(partition) < ends.get(partition))) {
                consumer.poll(Duration.ofMillis(100)).forEach(records::add);
            }
            return records;
        }
    }

    /** What the topics' retention does after a quiet week. */
    void expire(Topic... topics) throws Exception {
        Map<TopicPartition, RecordsToDelete> all = Arrays.stream(topics)
                .flatMap(topic -> IntStream.range(0, topic.partitions())
                        .mapToObj(partition -> new TopicPartition(topic.kafkaName(), partition)))
                .collect(Collectors.toMap(partition -> partition, partition -> RecordsToDelete.beforeOffset(-1)));
        try (Admin admin = Admin.create(clientConfig())) {
            admin.deleteRecords(all).all().get();
        }
    }

    long bytesOnDisk(Topic topic) {
        return IntStream.range(0, topic.partitions())
                .mapToObj(partition -> data.resolve("kafka/" + topic.kafkaName() + "-" + partition))
                .flatMap(folder -> Stream.of(folder.toFile().listFiles((parent, name) -> name.endsWith(".log"))))
                .mapToLong(File::length)
                .sum();
    }

    void deleteReportDatabase() throws IOException {
        deleteAll(data.resolve("report"));
    }

    @Override
    public void close() throws IOException {
        services().forEach(Product::close);
        broker.close();
        deleteAll(data);
    }

    private String kafka() {
        return "127.0.0.1:" + kafkaPort;
    }

    Map<String, Object> clientConfig() {
        return Map.of("bootstrap.servers", kafka(), "isolation.level", "read_committed");
    }

    private static void deleteAll(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
