package org.lambdaplan.report.log;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.KafkaException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.lambdaplan.messaging.Stored;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.messaging.kafka.Cluster;
import org.lambdaplan.messaging.kafka.Inbox;
import org.lambdaplan.messaging.kafka.KafkaUnavailableException;
import org.lambdaplan.messaging.kafka.Threads;
import org.lambdaplan.messaging.message.Rejected;
import org.lambdaplan.report.ReportService;
import org.lambdaplan.report.view.KeptCopies;
import org.lambdaplan.report.view.Projection;
import org.lambdaplan.report.view.Retention;
import org.lambdaplan.report.view.ViewDatabase;
import org.lambdaplan.report.view.ViewEvent;
import org.lambdaplan.report.view.ViewEvent.EventKind;
import org.lambdaplan.web.ProblemException;

/** The one thread that keeps the view up with the log. After any fault it starts again from the stored offsets. */
@Singleton
public final class LogFollower {
    private static final Logger LOG = Logger.getLogger(LogFollower.class);
    private static final Duration SURVEY_EVERY = Duration.ofSeconds(5);
    private static final Duration PRUNE_EVERY = Duration.ofMinutes(1);
    private static final Duration AFTER_FAULT = Duration.ofSeconds(1);
    private static final Map<String, Topic> TOPICS = Stream.of(
                    Topic.NETWORKS,
                    Topic.SNAPSHOTS,
                    Topic.ROUNDS,
                    Topic.PLANS,
                    Topic.STUDIES,
                    Topic.KEPT,
                    Topic.PROGRESS,
                    Topic.CURVES,
                    Topic.FINDINGS,
                    Topic.REJECTED)
            .collect(Collectors.toUnmodifiableMap(Topic::kafkaName, topic -> topic));

    private final Cluster cluster;
    private final Inbox inbox;
    private final ViewDatabase database;
    private final Projection projection;
    private final Retention retention;
    private final ChangeFeed feed;
    private final ExecutorService thread = Executors.newSingleThreadExecutor(Threads.named("report-view"));
    private volatile boolean caughtUp;
    private volatile long lag;
    private volatile Instant completeUntil = Instant.MIN;

    LogFollower(
            Cluster cluster,
            Inbox inbox,
            ViewDatabase database,
            Projection projection,
            Retention retention,
            ChangeFeed feed) {
        this.cluster = cluster;
        this.inbox = inbox;
        this.database = database;
        this.projection = projection;
        this.retention = retention;
        this.feed = feed;
    }

    /** Whether this process has read all that the log held when it opened the view. */
    public boolean isCaughtUp() {
        return caughtUp && database.isBuilt();
    }

    /** Records in the log that are not in the view yet. */
    public long lag() {
        return lag;
    }

    /** Whether the view shows all that the log held at {@code moment}. That is learned some seconds later. */
    boolean hasReadUpTo(Instant moment) {
        return isCaughtUp() && completeUntil.isAfter(moment);
    }

    void start(@Observes StartupEvent event, @ConfigProperty(name = ReportService.ENABLED) boolean enabled) {
        if (enabled) {
            thread.execute(this::run);
        }
    }

    void stop(@Observes ShutdownEvent event) throws InterruptedException {
        thread.shutdownNow();
        if (thread.awaitTermination(5, TimeUnit.SECONDS)) {
            database.close();
        }
    }

    private void run() {
        while (!thread.isShutdown()) {
            try {
                if (!database.isUsable()) {
                    caughtUp = false;
                    database.open();
                }
                cluster.requireAvailable();
                follow();
                continue;
            } catch (LogReader.OtherLogException e) {
                LOG.warn(e.getMessage());
                database.discard();
            } catch (KafkaUnavailableException | ProblemException e) {
                LOG.debug("Waiting to read the log", e); // The cluster's watch or the database has logged why.
            } catch (KafkaException e) {
                LOG.logf(thread.isShutdown() ? Logger.Level.DEBUG : Logger.Level.WARN, "Cannot read the log: %s", e);
            } catch (RuntimeException | OutOfMemoryError e) {
                LOG.error("Cannot update the view", e);
            }
            LockSupport.parkNanos(AFTER_FAULT.toNanos());
        }
    }

    private void follow() {
        List<Projection.Bookmark> bookmarks = projection.bookmarks();
        try (LogReader reader = new LogReader(cluster.newReader(), TOPICS.keySet(), bookmarks)) {
            Instant surveyed = Instant.EPOCH;
            Instant nextPruning = Instant.MIN;
            while (!thread.isShutdown() && database.isUsable()) {
                Instant now = Instant.now();
                if (now.isAfter(surveyed.plus(SURVEY_EVERY))) {
                    reader.survey();
                    surveyed = now;
                }
                apply(reader.poll());
                lag = reader.lag();
                if (lag == 0) {
                    completeUntil = surveyed;
                }
                // Only a view that is up to date knows which rounds are the newest, and must stay.
                if (lag == 0 && now.isAfter(nextPruning)) {
                    retention.prune(now);
                    nextPruning = now.plus(PRUNE_EVERY);
                }
                if (lag == 0 && !caughtUp) {
                    database.markBuilt();
                    caughtUp = true;
                    LOG.info("The reports are up to date with the log");
                    feed.publish(List.of(ViewEvent.of(EventKind.NETWORK, null)));
                }
            }
        }
    }

    private void apply(List<ConsumerRecord<String, byte[]>> records) {
        if (records.isEmpty()) {
            return;
        }
        List<Stored> messages = new ArrayList<>();
        var origins = new IdentityHashMap<Stored, ConsumerRecord<String, byte[]>>();
        for (ConsumerRecord<String, byte[]> record : records) {
            if (record.value() == null && record.topic().equals(Topic.KEPT.kafkaName())) {
                messages.add(new KeptCopies.Erasure(String.valueOf(record.key())));
            }
            inbox.open(Objects.requireNonNull(TOPICS.get(record.topic())), record)
                    .ifPresent(message -> {
                        messages.add(message);
                        origins.put(message, record);
                    });
        }
        List<Rejected> refused = new ArrayList<>();
        List<ViewEvent> changes = projection.apply(
                messages,
                LogReader.reached(records),
                (message, reason) ->
                        refused.add(Rejected.of(Objects.requireNonNull(origins.get(message)), null, null, reason)));
        if (caughtUp) {
            feed.publish(changes);
        }
        refused.forEach(inbox::reject);
    }
}
