package org.lambdaplan.cg;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.annotations.Blocking;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordMetadata;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.IntPredicate;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.lambdaplan.messaging.Stored;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.messaging.kafka.Inbox;
import org.lambdaplan.messaging.kafka.JobLedger;
import org.lambdaplan.messaging.kafka.Leases;
import org.lambdaplan.messaging.kafka.Publisher;
import org.lambdaplan.messaging.message.Check;
import org.lambdaplan.messaging.message.GrowthCheck;
import org.lambdaplan.messaging.message.Job;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.solver.Cancellation;

/**
 * Takes jobs from Kafka without waiting for their solves, so polling goes on however long those last. A job is
 * acknowledged once it is finished or replaced; any other goes to whichever replica next has its partition.
 */
@ApplicationScoped
@Identifier(JobListener.CHANNEL)
class JobListener implements KafkaConsumerRebalanceListener {
    static final String CHANNEL = "jobs";

    private static final Duration CHECK_GIVES_WAY = Duration.ofSeconds(10);
    private static final Comparator<Job> NEWER =
            Comparator.comparingLong(Job::epoch).thenComparingLong(Job::round);

    private final Inbox inbox;
    private final KafkaJobLog log;

    private final MeterRegistry metrics;
    private final Lanes lanes;
    private final GrowthRunner growth;
    private final CheckQueue checks;
    private final Set<Integer> partitions = new HashSet<>();

    JobListener(
            Inbox inbox,
            Publisher publisher,
            KafkaJobLog log,
            JobLedger ledger,
            MeterRegistry metrics,
            @ConfigProperty(name = "lambdaplan.cg.slots") Optional<Integer> slots) {
        this.inbox = inbox;
        this.log = log;
        this.metrics = metrics;

        int usual = Math.max(Scenario.PAPER.size(), Runtime.getRuntime().availableProcessors());
        lanes = new Lanes(Math.max(1, slots.orElse(usual)), log, ledger, metrics);
        growth = new GrowthRunner(log, ledger, publisher, lanes::hasQuickSolves);
        checks = new CheckQueue(
                CHECK_GIVES_WAY,
                lanes.networks().scheduler()::wantsTheCores,
                new CheckRunner(log, ledger, lanes.networks().memory())::run);
    }

    @Incoming(CHANNEL)
    @Blocking
    @SuppressWarnings("unchecked")
    CompletionStage<Void> receive(Message<byte[]> message) {
        ConsumerRecord<String, byte[]> record = message.getMetadata(IncomingKafkaRecordMetadata.class)
                .orElseThrow()
                .getRecord();
        Stored opened = inbox.open(Topic.JOBS, record).orElse(null);
        if (opened instanceof Check check) {
            take(new CheckTask(check, record.partition(), record.offset(), message::ack, new Cancellation()));
            return CompletableFuture.completedFuture(null);
        }
        if (opened instanceof Job job) {
            log.shares().use(record.partition(), lease -> take(job, record, message::ack));
            return CompletableFuture.completedFuture(null);
        }
        if (record.value() == null) {
            String key = String.valueOf(record.key());
            withdraw(key, record.offset());
            checks.cancel(task -> task.check().key().equals(key) && task.offset() < record.offset())
                    .forEach(task -> task.acknowledgement().run());
            growth.withdraw(key, record.offset());
            lanes.of(key).memory().forget(key);
            lanes.of(key).scheduler().forget(key);
        }
        return message.ack();
    }

    private synchronized void take(Job job, ConsumerRecord<?, ?> record, Runnable acknowledgement) {
        if (!partitions.contains(record.partition())) {
            return;
        }
        Scheduler scheduler = lanes.of(job.key()).scheduler();
        Optional<Task> inHand = scheduler.current(job.key()).filter(task -> NEWER.compare(task.job(), job) >= 0);
        if (log.hasEnded(job)) {
            acknowledgement.run();
        } else if (inHand.isPresent()) {
            inHand.get().acknowledgeAlso(acknowledgement);
        } else {
            withdraw(job.key(), Long.MAX_VALUE);
            scheduler.submit(new Task(job, record.partition(), record.offset(), log.attempts(job), acknowledgement));
        }
    }

    private synchronized void take(CheckTask task) {
        if (!partitions.contains(task.partition())) {
            return;
        }
        if (task.check() instanceof GrowthCheck) {
            growth.submit(task);
        } else {
            checks.submit(task);
        }
    }

    /** After a rebalance an erasure may come a second time, and must then spare the job that followed it. */
    private void withdraw(String key, long beforeOffset) {
        for (Task replaced : lanes.cancel(task -> task.job().key().equals(key) && task.offset() < beforeOffset)) {
            replaced.acknowledge();
            metrics.counter(JobRunner.metric(replaced.job(), "jobs"), "outcome", "replaced")
                    .increment();
        }
    }

    @Override
    public synchronized void onPartitionsAssigned(Consumer<?, ?> consumer, Collection<TopicPartition> assigned) {
        giveUp(Leases.notKept(consumer, assigned));
        assigned.forEach(partition -> partitions.add(partition.partition()));
        log.shares().take(assigned);
    }

    @Override
    public void onPartitionsRevoked(Consumer<?, ?> consumer, Collection<TopicPartition> revoked) {
        giveUp(Leases.among(revoked));
    }

    void stop(@Observes ShutdownEvent event) {
        giveUp(partition -> true);
    }

    /** Where another replica is at work on these already, the broker refuses the handing back. */
    private synchronized void giveUp(IntPredicate unwanted) {
        partitions.removeIf(unwanted::test);
        lanes.cancel(task -> unwanted.test(task.partition())).forEach(log::handBack);
        checks.cancel(task -> unwanted.test(task.partition()));
        growth.giveUp(unwanted);
        log.shares().giveUp(unwanted);
    }
}
