package org.lambdaplan.cg;

import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.Codec;
import org.lambdaplan.messaging.Encoded;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.messaging.kafka.JobLedger;
import org.lambdaplan.messaging.kafka.Lease;
import org.lambdaplan.messaging.kafka.LeaseLostException;
import org.lambdaplan.messaging.kafka.Publisher;
import org.lambdaplan.messaging.kafka.Threads;
import org.lambdaplan.messaging.kafka.Writes;
import org.lambdaplan.messaging.message.Check;
import org.lambdaplan.messaging.message.CheckState;
import org.lambdaplan.messaging.message.Grown;
import org.lambdaplan.messaging.message.GrowthCheck;

/** Plans growth, one request at a time, on a thread that no job and no other check waits for. Each attempt is counted first. */
final class GrowthRunner {
    private static final int MOST_FOR_ONE_NETWORK = 4;
    private static final Duration GIVES_WAY = Duration.ofSeconds(2);

    private final KafkaJobLog log;
    private final JobLedger ledger;
    private final Publisher publisher;
    private final CheckQueue queue;
    private final Executor endings = Executors.newSingleThreadExecutor(Threads.named("growth-endings"));

    private volatile @Nullable CheckTask counted;

    GrowthRunner(KafkaJobLog log, JobLedger ledger, Publisher publisher, BooleanSupplier plansNeedTheCores) {
        this.log = log;
        this.ledger = ledger;
        this.publisher = publisher;
        queue = new CheckQueue(GIVES_WAY, plansNeedTheCores, this::run);
    }

    void submit(CheckTask task) {
        GrowthCheck check = (GrowthCheck) task.check();
        if (queue.count(other -> other.check().network().equals(check.network())) < MOST_FOR_ONE_NETWORK) {
            queue.submit(task);
            return;
        }
        endings.execute(() -> {
            end(
                    task,
                    Grown.failed(
                            check.asked(),
                            check.snapshot(),
                            "the network has " + MOST_FOR_ONE_NETWORK
                                    + " requests for growth under way: ask again when one has ended"));
            task.acknowledgement().run();
        });
    }

    /** A key of the jobs was erased: that of one request, which has ended, or the common one of a deleted network. */
    void withdraw(String key, long beforeOffset) {
        for (CheckTask task : queue.cancel(each -> each.offset() < beforeOffset
                && (each.check().key().equals(key)
                        || GrowthCheck.commonKey(each.check().network()).equals(key)))) {
            endings.execute(() -> {
                end(task, null);
                task.acknowledgement().run();
            });
        }
    }

    void giveUp(IntPredicate unwanted) {
        for (CheckTask task : queue.cancel(each -> unwanted.test(each.partition()))) {
            if (task.equals(counted)) {
                log.usableLease(task.partition()).ifPresent(lease -> handBack(task, lease));
            }
        }
    }

    private void run(CheckTask task) {
        GrowthCheck check = (GrowthCheck) task.check();
        // The ledger is complete only once the lease is held.
        if (!log.shares().use(task.partition(), lease -> {})) {
            task.cancellation().cancel();
            return;
        }
        int deaths = ledger.find(check).map(CheckState::attempts).orElse(0);
        if (deaths >= Task.MOST_ATTEMPTS) {
            end(
                    task,
                    Grown.failed(
                            check.asked(),
                            check.snapshot(),
                            "the process died in each of " + deaths
                                    + " attempts: the native solver crashed, or memory ran out"));
            return;
        }
        log.shares().use(task.partition(), lease -> count(check, deaths + 1, lease));
        counted = task;
        Grown grown = GrowthSearch.answer(check, task.cancellation(), publisher::offer);
        counted = null;
        if (!task.cancellation().isCancelled()) {
            end(task, grown);
        }
    }

    /** Leaving is no crash. */
    private void handBack(CheckTask task, Lease lease) {
        try {
            ledger.find(task.check())
                    .ifPresent(state -> count((GrowthCheck) task.check(), Math.max(0, state.attempts() - 1), lease));
        } catch (LeaseLostException e) {
            // Then it counts as an attempt.
        }
    }

    private void count(GrowthCheck check, int attempts, Lease lease) {
        var state = new CheckState(
                check.network(), check.epoch(), check.kind(), check.asked().id(), attempts, false);
        new Writes().add(state).commit(lease);
        ledger.note(state);
    }

    /** The answer comes first: a request that is delivered again after it does no harm. */
    private void end(CheckTask task, @Nullable Grown answer) {
        if (answer != null) {
            Encoded<Grown> whole = new Encoded<>(answer);
            publisher.deliver(
                    whole.fits()
                            ? whole
                            : Grown.failed(
                                    answer.asked(),
                                    answer.snapshot(),
                                    Codec.tooLarge("the result") + ": ask for fewer years"));
        }
        Check check = task.check();
        log.shares().use(task.partition(), lease -> {
            Writes writes = new Writes();
            writes.eraseBeside(GrowthCheck.commonKey(check.network()), Topic.JOBS, check.key());
            writes.erase(Topic.JOB_STATES, check.key());
            writes.commit(lease);
        });
    }
}
