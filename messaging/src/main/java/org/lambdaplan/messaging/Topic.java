package org.lambdaplan.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import org.apache.kafka.common.utils.Utils;
import org.jspecify.annotations.Nullable;

/** Every Kafka topic, with how long it keeps its records. */
public enum Topic {
    /** Public: snapshots as monitoring systems write them. */
    DEMAND("demand", 6, Duration.ofDays(7)),
    /** Topologies, settings, baselines, variants and deletions. One partition, so that all readers see one order. */
    NETWORKS("networks", 1, null),
    /** Snapshots that ingest has accepted. */
    SNAPSHOTS("snapshots", 6, Duration.ofDays(7)),
    /** What became of each snapshot: the rounds that plan it, their failures, or that it was superseded. */
    ROUNDS("rounds", 6, Duration.ofDays(7)),
    /** The newest job for each network and scenario, and the newest check of each kind. */
    JOBS("jobs", 12, null),
    /** How far each of those jobs has come. */
    JOB_STATES("job-states", 1, null),
    /** Public: finished plans. */
    PLANS("plans", 6, Duration.ofDays(7)),
    /** The plans of variants, and growth year by year. */
    STUDIES("studies", 6, Duration.ofDays(7)),
    /** Copies of the rounds and plans in force, which last until their network is deleted. */
    KEPT("kept", 1, null),
    /** Cost and bound of running solves. */
    PROGRESS("progress", 1, Duration.ofHours(1)),
    /** Each network's newest curve of cost against the number of sites. */
    CURVES("curves", 1, null),
    /** What each network's newest check of each kind found. */
    FINDINGS("findings", 1, null),
    /** What location-service remembers of each network. */
    CHECKPOINTS("checkpoints", 6, null),
    /** Public: refused records, with the reason. */
    REJECTED("rejected", 1, Duration.ofDays(7));

    /** The largest record, before compression. A plan for 500 nodes takes about a twentieth of it. */
    public static final int MAX_RECORD_BYTES = 32 << 20;

    private static final long RETAINED_BYTES_PER_PARTITION = 1L << 30;
    private static final int SEGMENT_BYTES = 64 << 20;

    private final String kafkaName;
    private final int partitions;
    private final @Nullable Duration retention;

    Topic(String suffix, int partitions, @Nullable Duration retention) {
        this.kafkaName = "lambdaplan." + suffix;
        this.partitions = partitions;
        this.retention = retention;
    }

    /** Where Kafka's default partitioner puts a key. */
    public static int partitionOf(String key, int partitions) {
        return Utils.toPositive(Utils.murmur2(key.getBytes(UTF_8))) % partitions;
    }

    public String kafkaName() {
        return kafkaName;
    }

    public int partitions() {
        return partitions;
    }

    /** Null for a compacted topic, which keeps the last record of each key for ever. */
    public @Nullable Duration retention() {
        return retention;
    }

    /** The settings that the topic is created with. Kafka expires and compacts only closed segments. */
    public Map<String, String> config() {
        Map<String, String> config = new TreeMap<>();
        config.put("max.message.bytes", String.valueOf(MAX_RECORD_BYTES));
        config.put("segment.bytes", String.valueOf(SEGMENT_BYTES));
        config.put("segment.ms", String.valueOf(Duration.ofDays(1).toMillis()));
        config.put("cleanup.policy", retention == null ? "compact" : "delete");
        if (retention != null) {
            config.put("retention.ms", String.valueOf(retention.toMillis()));
            config.put("retention.bytes", String.valueOf(RETAINED_BYTES_PER_PARTITION));
        }
        return config;
    }
}
