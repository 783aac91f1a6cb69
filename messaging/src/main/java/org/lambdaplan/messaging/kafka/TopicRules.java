package org.lambdaplan.messaging.kafka;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lambdaplan.messaging.Topic;

/** What is wrong with a topic that somebody else made, and the command that mends it. */
final class TopicRules {
    /** A {@link TopicFollower} reads their first partition only. */
    private static final Set<Topic> FOLLOWED = EnumSet.of(Topic.NETWORKS, Topic.JOB_STATES);

    /** Their records are needed only briefly, or are made again, so a wrong cleanup policy seldom loses anything. */
    private static final Set<Topic> FORGIVING = EnumSet.of(
            Topic.DEMAND, Topic.JOBS, Topic.JOB_STATES, Topic.PROGRESS, Topic.CURVES, Topic.FINDINGS, Topic.REJECTED);

    /** Less than these may not outlast an outage of the service that reads the topic. */
    private static final long LEAST_RETENTION_MILLIS = Duration.ofDays(1).toMillis();

    private static final long LEAST_RETENTION_BYTES = 2L * Topic.MAX_RECORD_BYTES;
    private static final long UNLIMITED = -1;

    /** A fault {@code losesData} where it does so in normal running, and not only after some other mishap. */
    record Fault(boolean losesData, String text) {}

    /** A topic as the cluster describes it. {@code config} is empty where the cluster would not say. */
    record Found(Topic topic, int partitions, int copies, Map<String, String> config) {}

    private final String servers;
    private final int brokers;

    TopicRules(String servers, int brokers) {
        this.servers = servers;
        this.brokers = brokers;
    }

    List<Fault> faultsOf(Found found) {
        List<Fault> faults = new ArrayList<>();
        checkPartitions(found, faults);
        if (found.config().containsKey("cleanup.policy")) {
            checkCleanup(found, faults);
            checkRecordSize(found, faults);
        }
        checkCopies(found, faults);
        return faults;
    }

    String creation(Topic topic, int partitions) {
        return "kafka-topics.sh --bootstrap-server %s --create --topic %s --partitions %d"
                        .formatted(servers, topic.kafkaName(), partitions)
                + topic.config().entrySet().stream()
                        .map(setting -> " --config " + setting)
                        .collect(Collectors.joining());
    }

    private void checkPartitions(Found found, List<Fault> faults) {
        if (FOLLOWED.contains(found.topic()) && found.partitions() > 1) {
            faults.add(new Fault(
                    true,
                    ("%1$s has %2$d partitions, and only the first is read. Kafka cannot take partitions away: save the"
                                    + " topic's records with their keys, run `kafka-topics.sh --bootstrap-server %3$s"
                                    + " --delete --topic %1$s`, and write them back once lambdaplan has made it again"
                                    + " with one partition")
                            .formatted(found.topic().kafkaName(), found.partitions(), servers)));
        }
    }

    private void checkCleanup(Found found, List<Fault> faults) {
        Topic topic = found.topic();
        List<String> policies = Stream.of(
                        found.config().getOrDefault("cleanup.policy", "").split(","))
                .map(String::strip)
                .toList();
        boolean serious = !FORGIVING.contains(topic);
        long millis = policies.contains("delete") ? number(found, "retention.ms") : UNLIMITED;
        long bytes = policies.contains("delete") ? number(found, "retention.bytes") : UNLIMITED;
        Duration wanted = topic.retention();
        if (wanted == null) {
            if (millis >= 0 || bytes >= 0) {
                String harm = topic == Topic.NETWORKS
                        ? "so Kafka deletes topologies, settings and baselines as they age"
                        : "so Kafka deletes records that are still in force as they age";
                faults.add(setting(found, serious, "cleanup.policy", harm, "compact"));
            } else if (!policies.contains("compact")) {
                faults.add(setting(found, false, "cleanup.policy", "so it grows without end", "compact"));
            }
            return;
        }
        if (policies.contains("compact")) {
            String harm = "so Kafka keeps only the last of a network's records";
            faults.add(setting(found, serious, "cleanup.policy", harm, "delete"));
        }
        String harm = "so records may expire before they are read";
        if (millis >= 0 && millis < Math.min(LEAST_RETENTION_MILLIS, wanted.toMillis()) && topic != Topic.PROGRESS) {
            faults.add(setting(found, false, "retention.ms", harm, wanted.toMillis()));
        }
        if (bytes >= 0 && bytes < LEAST_RETENTION_BYTES && topic != Topic.PROGRESS) {
            String usual = topic.config().getOrDefault("retention.bytes", "-1");
            faults.add(setting(found, false, "retention.bytes", harm, usual));
        }
    }

    private void checkRecordSize(Found found, List<Fault> faults) {
        long most = number(found, "max.message.bytes");
        if (most >= 0 && most < Topic.MAX_RECORD_BYTES) {
            String harm = "so Kafka refuses the records of large networks";
            faults.add(setting(found, false, "max.message.bytes", harm, Topic.MAX_RECORD_BYTES));
        }
    }

    private void checkCopies(Found found, List<Fault> faults) {
        if (found.copies() == 1 && brokers > 1) {
            faults.add(new Fault(
                    false,
                    ("%s has one copy on a cluster of %d brokers, so one lost disk loses it. Add replicas with"
                                    + " kafka-reassign-partitions.sh, and set LAMBDAPLAN_REPLICATION_FACTOR")
                            .formatted(found.topic().kafkaName(), brokers)));
        }
        if (found.copies() > 2 && number(found, "min.insync.replicas") == 1) {
            faults.add(setting(found, false, "min.insync.replicas", "so a confirmed write may have one copy", 2));
        }
        String unclean = "unclean.leader.election.enable";
        if (found.copies() > 1 && Boolean.parseBoolean(found.config().get(unclean))) {
            faults.add(setting(found, false, unclean, "so a broker's failure may undo confirmed writes", false));
        }
    }

    private Fault setting(Found found, boolean losesData, String name, String harm, Object right) {
        return new Fault(
                losesData,
                ("%1$s has %2$s=%3$s, %4$s. Run `kafka-configs.sh --bootstrap-server %5$s --alter --entity-type topics"
                                + " --entity-name %1$s --add-config %2$s=%6$s`")
                        .formatted(
                                found.topic().kafkaName(), name, found.config().get(name), harm, servers, right));
    }

    /** Services that only speak Kafka's protocol leave some settings out. */
    private static long number(Found found, String name) {
        String value = found.config().getOrDefault(name, "");
        return value.matches("\\d{1,18}") ? Long.parseLong(value) : UNLIMITED;
    }
}
