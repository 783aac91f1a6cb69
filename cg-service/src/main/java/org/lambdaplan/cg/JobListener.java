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
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jboss.logging.Logger;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.messaging.kafka.Inbox;
import org.lambdaplan.messaging.kafka.JobLedger;
import org.lambdaplan.messaging.kafka.KafkaUnavailableException;
import org.lambdaplan.messaging.kafka.Publisher;
import org.lambdaplan.messaging.message.Job;
import org.lambdaplan.messaging.message.JobState;
import org.lambdaplan.model.settings.Scenario;

/**
 * Takes jobs from Kafka without waiting for their solves, so polling goes on however long those last. A job is
 * acknowledged once it is finished or replaced; any other goes to whichever replica next has its partition.
 */
@ApplicationScoped
@Identifier(JobListener.CHANNEL)
class JobListener implements KafkaConsumerRebalanceListener {
    static final String CHANNEL = "jobs";

    private static final Logger LOG = Logger.getLogger(JobListener.class);
    private static final Duration QUICK_SOLVE = Duration.ofSeconds(2);
    private static final Comparator<Job> NEWER =
            Comparator.comparingLong(Job::epoch).thenComparingLong(Job::round);

    private final Inbox inbox;
    private final Publisher publisher;
    private final JobLedger ledger;
    private final JobRunner runner;
    private final SolveMemory memory;
    private final MeterRegistry metrics;
    private final Scheduler scheduler;
    private final Set<Integer> partitions = new HashSet<>();

    JobListener(
            Inbox inbox,
            Publisher publisher,
            JobLedger ledger,
            JobRunner runner,
            SolveMemory memory,
            MeterRegistry metrics,
            @ConfigProperty(name = "lambdaplan.cg.slots") Optional<Integer> slots) {
        this.inbox = inbox;
        this.publisher = publisher;
        this.ledger = ledger;
        this.runner = runner;
        this.memory = memory;
        this.metrics = metrics;
        int usual = Math.max(Scenario.PAPER.size(), Runtime.getRuntime().availableProcessors());
        scheduler = new Scheduler(Math.max(1, slots.orElse(usual)), QUICK_SOLVE, runner::run);
        metrics.gauge("lambdaplan.jobs.running", scheduler, Scheduler::runningCount);
        metrics.gauge("lambdaplan.jobs.waiting", scheduler, Scheduler::waitingCount);
    }

    @Incoming(CHANNEL)
    @Blocking
    @SuppressWarnings("unchecked")
    CompletionStage<Void> receive(Message<byte[]> message) {
        ConsumerRecord<String, byte[]> record = message.getMetadata(IncomingKafkaRecordMetadata.class)
                .orElseThrow()
                .getRecord();
        if (inbox.open(Topic.JOBS, record).orElse(null) instanceof Job job) {
            publisher.persist(ledger::catchUp);
            take(job, record.partition(), message::ack);
            return CompletableFuture.completedFuture(null);
        }
        if (record.value() == null) {
            String key = String.valueOf(record.key());
            withdraw(key);
            memory.forget(key);
            scheduler.forget(key);
        }
        return message.ack();
    }

    private synchronized void take(Job job, int partition, Runnable acknowledgement) {
        if (!partitions.contains(partition)) {
            return;
        }
        Optional<JobState> state = ledger.find(job.network(), job.scenario());
        boolean inHand = scheduler
                .current(job.key())
                .filter(task -> NEWER.compare(task.job(), job) >= 0)
                .isPresent();
        if (inHand || state.filter(known -> known.ends(job)).isPresent()) {
            acknowledgement.run();
            return;
        }
        withdraw(job.key());
        int attempts =
                state.filter(known -> known.isOf(job)).map(JobState::attempts).orElse(0);
        scheduler.submit(new Task(job, partition, attempts, acknowledgement));
    }

    private void withdraw(String key) {
        for (Task replaced : scheduler.cancel(task -> task.job().key().equals(key))) {
            replaced.acknowledge();
            metrics.counter("lambdaplan.jobs", "outcome", "replaced").increment();
        }
    }

    @Override
    public synchronized void onPartitionsAssigned(Consumer<?, ?> consumer, Collection<TopicPartition> assigned) {
        assigned.forEach(partition -> partitions.add(partition.partition()));
    }

    @Override
    public void onPartitionsRevoked(Consumer<?, ?> consumer, Collection<TopicPartition> revoked) {
        handBack(giveUp(revoked.stream().map(TopicPartition::partition).toList()));
    }

    /** Others may be at work on these already, so the ledger is theirs to write. */
    @Override
    public void onPartitionsLost(Consumer<?, ?> consumer, Collection<TopicPartition> lost) {
        giveUp(lost.stream().map(TopicPartition::partition).toList());
    }

    /** While the channel that writes is still open. */
    synchronized void stop(@Observes ShutdownEvent event) {
        handBack(giveUp(List.copyOf(partitions)));
    }

    private synchronized List<Task> giveUp(List<Integer> share) {
        share.forEach(partitions::remove);
        return scheduler.cancel(task -> share.contains(task.partition()));
    }

    private void handBack(List<Task> tasks) {
        try {
            tasks.forEach(runner::handBack);
        } catch (KafkaUnavailableException e) {
            LOG.warn("Kafka is away, so the solves that were cut short count as attempts");
        }
    }
}
