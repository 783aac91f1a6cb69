package org.lambdaplan.cg;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.Encoded;
import org.lambdaplan.messaging.Position;
import org.lambdaplan.messaging.SampleIds;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.messaging.kafka.Cluster;
import org.lambdaplan.messaging.kafka.Inbox;
import org.lambdaplan.messaging.kafka.JobLedger;
import org.lambdaplan.messaging.kafka.Lease;
import org.lambdaplan.messaging.kafka.LeaseLostException;
import org.lambdaplan.messaging.kafka.Leases;
import org.lambdaplan.messaging.kafka.LogReader;
import org.lambdaplan.messaging.kafka.Publisher;
import org.lambdaplan.messaging.kafka.Shares;
import org.lambdaplan.messaging.kafka.Writes;
import org.lambdaplan.messaging.message.Failed;
import org.lambdaplan.messaging.message.Job;
import org.lambdaplan.messaging.message.JobState;
import org.lambdaplan.messaging.message.Planned;
import org.lambdaplan.messaging.message.SolveProgress;
import org.lambdaplan.model.plan.Plan;

/**
 * Writes the jobs' states and failures under the lease on their partition, so that none ever goes back. A solve outlasts
 * its lease. Plans need none: they replace nothing, and the first for a round counts.
 */
@Singleton
final class KafkaJobLog implements JobLog {
    private static final Logger LOG = Logger.getLogger(KafkaJobLog.class);

    private final Cluster cluster;
    private final Inbox inbox;
    private final Publisher publisher;
    private final JobLedger ledger;
    private final Shares<Lease> shares;

    KafkaJobLog(Cluster cluster, Inbox inbox, Publisher publisher, JobLedger ledger, Leases leases) {
        this.cluster = cluster;
        this.inbox = inbox;
        this.publisher = publisher;
        this.ledger = ledger;
        shares = leases.share("lambdaplan-cg", Topic.JOBS, (Map<Integer, Lease> taken) -> {
            ledger.catchUp();
            return taken;
        });
    }

    /** While a partition's lease is held, the ledger has all that there is of its jobs. */
    Shares<Lease> shares() {
        return shares;
    }

    /** For a last write, which must not wait for Kafka. */
    Optional<Lease> usableLease(int partition) {
        return shares.find(partition).filter(lease -> cluster.problem() == null);
    }

    boolean hasEnded(Job job) {
        return ledger.find(job.network(), job.scenario())
                .filter(state -> state.ends(job))
                .isPresent();
    }

    int attempts(Job job) {
        return ledger.find(job.network(), job.scenario())
                .filter(state -> state.isOf(job))
                .map(JobState::attempts)
                .orElse(0);
    }

    @Override
    public @Nullable Position lastPlan(Job job) {
        return ledger.find(job.network(), job.scenario())
                .filter(state -> state.epoch() == job.epoch())
                .map(JobState::lastPlan)
                .orElse(null);
    }

    @Override
    public @Nullable Plan planAt(Job job, Position position) {
        return plannedAt(job.key(), position)
                .filter(planned -> SampleIds.maySteer(planned.snapshot(), job.snapshot()))
                .map(Planned::plan)
                .orElse(null);
    }

    /** Empty where it has expired. {@code key} is that of its job. */
    Optional<Planned> plannedAt(String key, Position position) {
        Topic topic = Planned.topicOf(key);
        AtomicReference<@Nullable Planned> found = new AtomicReference<>();
        publisher.persist(() -> {
            try (LogReader log = new LogReader(cluster, topic)) {
                boolean kept = log.spans().stream()
                        .anyMatch(span -> span.partition() == position.partition()
                                && span.from() <= position.offset()
                                && position.offset() < span.to());
                var span = new LogReader.Span(position.partition(), position.offset(), position.offset() + 1);
                if (kept) {
                    log.read(span, record -> {
                        if (inbox.open(topic, record).orElse(null) instanceof Planned planned
                                && Job.key(planned.network(), planned.plan().scenario())
                                        .equals(key)) {
                            found.set(planned);
                        }
                    });
                }
            }
        });
        return Optional.ofNullable(found.get());
    }

    @Override
    public void begin(Task task) {
        record(task, false, null, List.of());
    }

    @Override
    public void offer(SolveProgress progress) {
        publisher.offer(progress);
    }

    @Override
    public Position publish(Encoded<Planned> planned) {
        return publisher.deliver(planned);
    }

    @Override
    public void finish(Task task, Position plan) {
        record(task, true, plan, List.of());
    }

    @Override
    public void fail(Task task, Failed failure) {
        record(task, true, null, List.of(failure));
    }

    /** Takes back the count of an attempt that ends because this replica leaves, and not because it crashed. */
    void handBack(Task task) {
        usableLease(task.partition()).ifPresent(lease -> {
            synchronized (task) {
                try {
                    if (task.isUnderWay() && !hasEnded(task.job())) {
                        write(lease, state(task.job(), task.earlierAttempts(), false, null), List.of());
                        LOG.infof("%s handed back", task);
                    }
                } catch (LeaseLostException e) {
                    LOG.infof("%s cannot be handed back, and counts as an attempt", task);
                }
            }
        });
    }

    /** Once a task is cancelled, whoever cancelled it decides what becomes of its record. */
    private void record(Task task, boolean finished, @Nullable Position plan, List<Failed> failures) {
        boolean stillOurs = shares.use(task.partition(), lease -> {
            synchronized (task) {
                if (task.cancellation().isCancelled()) {
                    return;
                }
                if (hasEnded(task.job())) {
                    task.cancellation().cancel();
                    task.acknowledge();
                    return;
                }
                write(lease, state(task.job(), task.earlierAttempts() + 1, finished, plan), failures);
                task.setUnderWay(!finished);
                if (finished) {
                    task.acknowledge();
                }
            }
        });
        if (!stillOurs) {
            task.cancellation().cancel();
        }
    }

    private void write(Lease lease, JobState state, List<Failed> failures) {
        Writes writes = new Writes().add(state);
        failures.forEach(writes::add);
        writes.commit(lease);
        ledger.note(state);
    }

    private JobState state(Job job, int attempts, boolean finished, @Nullable Position plan) {
        Position newest = plan != null ? plan : lastPlan(job);
        return new JobState(job.network(), job.epoch(), job.round(), job.scenario(), attempts, finished, newest);
    }
}
