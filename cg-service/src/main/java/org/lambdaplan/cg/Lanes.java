package org.lambdaplan.cg;

import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.SampleIds;
import org.lambdaplan.messaging.VariantIds;
import org.lambdaplan.messaging.kafka.JobLedger;
import org.lambdaplan.messaging.message.Job;
import org.lambdaplan.messaging.message.JobState;
import org.lambdaplan.messaging.message.Planned;
import org.lambdaplan.model.plan.Plan;

/**
 * Keeps variants out of their parents' way. They have slots and warm starts of their own, so no network's job waits for
 * one, and they let quick solves finish before they begin.
 */
final class Lanes {
    private static final Duration QUICK_SOLVE = Duration.ofSeconds(2);
    private static final Duration VARIANT_GIVES_WAY = Duration.ofMillis(300);
    private static final Duration LOOK_AGAIN = Duration.ofMillis(5);

    /** The jobs of networks, or those of variants. */
    record Lane(Scheduler scheduler, SolveMemory memory) {}

    private final KafkaJobLog log;
    private final JobLedger ledger;
    private final Lane networks;
    private final Lane variants;

    Lanes(int slots, KafkaJobLog log, JobLedger ledger, MeterRegistry metrics) {
        this.log = log;
        this.ledger = ledger;
        SolveMemory ofNetworks = new SolveMemory();
        JobRunner forNetworks = new JobRunner(log, ofNetworks, metrics, JobRunner::plan);
        networks = new Lane(new Scheduler(slots, QUICK_SOLVE, forNetworks::run), ofNetworks);
        SolveMemory ofVariants = new SolveMemory(this::parentsPlan);
        JobRunner forVariants = new JobRunner(log, ofVariants, metrics, JobRunner::plan);
        variants = new Lane(
                new Scheduler(slots, QUICK_SOLVE, task -> {
                    giveWay();
                    forVariants.run(task);
                }),
                ofVariants);
        metrics.gauge("lambdaplan.jobs.running", networks.scheduler(), Scheduler::runningCount);
        metrics.gauge("lambdaplan.jobs.waiting", networks.scheduler(), Scheduler::waitingCount);
    }

    Lane networks() {
        return networks;
    }

    /** By a job's key. */
    Lane of(String key) {
        return VariantIds.isVariant(key) ? variants : networks;
    }

    boolean hasQuickSolves() {
        return networks.scheduler().hasQuickSolves() || variants.scheduler().hasQuickSolves();
    }

    /** Returns the tasks that this call cancelled. */
    List<Task> cancel(Predicate<Task> unwanted) {
        return Stream.of(networks, variants)
                .flatMap(lane -> lane.scheduler().cancel(unwanted).stream())
                .toList();
    }

    private void giveWay() {
        long start = System.nanoTime();
        while (networks.scheduler().hasQuickSolves() && System.nanoTime() - start < VARIANT_GIVES_WAY.toNanos()) {
            LockSupport.parkNanos(LOOK_AGAIN.toNanos());
        }
    }

    private @Nullable Plan parentsPlan(Job job) {
        String parent = VariantIds.parentOf(job.network());
        String key = Job.key(parent, job.scenario());
        return ledger.find(parent, job.scenario())
                .filter(state -> state.epoch() == VariantIds.parentEpoch(job.epoch()))
                .map(JobState::lastPlan)
                .flatMap(position -> networks.memory().planned(key, position).or(() -> log.plannedAt(key, position)))
                .filter(planned -> SampleIds.maySteer(planned.snapshot(), job.snapshot()))
                .map(Planned::plan)
                .orElse(null);
    }
}
