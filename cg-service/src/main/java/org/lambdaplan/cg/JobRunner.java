package org.lambdaplan.cg;

import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.Position;
import org.lambdaplan.messaging.kafka.JobLedger;
import org.lambdaplan.messaging.kafka.KafkaUnavailableException;
import org.lambdaplan.messaging.kafka.Publisher;
import org.lambdaplan.messaging.message.Failed;
import org.lambdaplan.messaging.message.Job;
import org.lambdaplan.messaging.message.JobState;
import org.lambdaplan.messaging.message.Planned;
import org.lambdaplan.messaging.message.SolveProgress;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.NoPlanException;
import org.lambdaplan.model.Numbers;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.solver.NoPlanYetException;
import org.lambdaplan.solver.Planner;
import org.lambdaplan.solver.SolveOptions;
import org.lambdaplan.solver.WarmStart;

/** Solves one job, and writes its plan or the reason that there is none. */
@Singleton
final class JobRunner {
    private static final Logger LOG = Logger.getLogger(JobRunner.class);

    private final Publisher publisher;
    private final JobLedger ledger;
    private final SolveMemory memory;
    private final MeterRegistry metrics;

    JobRunner(Publisher publisher, JobLedger ledger, SolveMemory memory, MeterRegistry metrics) {
        this.publisher = publisher;
        this.ledger = ledger;
        this.memory = memory;
        this.metrics = metrics;
    }

    void run(Task task) {
        try {
            if (task.earlierAttempts() >= Task.MOST_ATTEMPTS) {
                fail(
                        task,
                        "the process died in each of " + Task.MOST_ATTEMPTS
                                + " attempts at this plan: the native solver"
                                + " crashed, or memory ran out. Give cg-service more memory, or choose another solver in the settings");
            } else {
                attempt(task);
            }
        } catch (KafkaUnavailableException stopping) {
            LOG.debugf("%s stopped while Kafka was away", label(task.job()));
        }
    }

    /** Takes back the count of an attempt that ends because this replica leaves, and not because it crashed. */
    void handBack(Task task) {
        synchronized (task) {
            if (task.isUnderWay()) {
                task.setUnderWay(false);
                publisher.send(List.of(state(task.job(), task.earlierAttempts(), false, lastPlan(task.job()))));
                LOG.infof("%s handed back", label(task.job()));
            }
        }
    }

    private void attempt(Task task) {
        Job job = task.job();
        // A crash leaves no chance to write, so the attempt is counted first.
        record(task, false, lastPlan(job));
        SolveOptions options = publisher.patiently(() -> memory.recall(job, lastPlan(job)));
        for (int faults = 1; !task.cancellation().isCancelled(); faults++) {
            try {
                solve(task, options);
                return;
            } catch (BadInputException | NoPlanException | NoPlanYetException e) {
                fail(task, String.valueOf(e.getMessage()));
                return;
            } catch (KafkaUnavailableException stopping) {
                throw stopping;
            } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
                LOG.errorf(e, "%s went wrong", label(job));
                if (faults == Task.MOST_ATTEMPTS) {
                    fail(task, "the solver went wrong in each of " + faults + " attempts: " + e);
                    return;
                }
                options = SolveOptions.defaults().withMemory(new WarmStart());
            }
        }
    }

    private void solve(Task task, SolveOptions recalled) {
        Job job = task.job();
        SolveOptions options = recalled.withCancellation(task.cancellation())
                .withProgress(progress -> publisher.offer(new SolveProgress(
                        job.network(), job.epoch(), job.round(), job.snapshot(), Instant.now(), progress)));
        PlanSettings settings = job.settings().plan();
        Plan plan = Planner.plan(job.topology(), job.demand(), job.sites(), job.scenario(), settings, options);
        if (task.cancellation().isCancelled()) {
            return;
        }
        Position position = publisher.deliver(new Planned(
                job.network(), job.epoch(), job.round(), job.snapshot(), Instant.now(), settings.scenarios(), plan));
        memory.keep(job, Objects.requireNonNull(options.memory()), plan, position);
        finish(task, "planned", position);
        metrics.timer("lambdaplan.solve", "scenario", job.scenario().toString())
                .record(Math.round(plan.seconds() * 1000), TimeUnit.MILLISECONDS);
        LOG.infof(
                "%s cost=%s gap=%.4f seconds=%.2f", label(job), Numbers.plain(plan.cost()), plan.gap(), plan.seconds());
    }

    private void fail(Task task, String reason) {
        Job job = task.job();
        if (!task.cancellation().isCancelled()) {
            publisher.deliver(new Failed(
                    job.network(), job.epoch(), job.round(), job.snapshot(), Instant.now(), job.scenario(), reason));
            finish(task, "failed", lastPlan(job));
            LOG.warnf("%s failed: %s", label(job), reason.replaceAll("\\p{Cntrl}", " "));
        }
    }

    private void finish(Task task, String outcome, @Nullable Position lastPlan) {
        record(task, true, lastPlan);
        metrics.counter("lambdaplan.jobs", "outcome", outcome).increment();
    }

    /** Once a task is cancelled, whoever cancelled it decides what becomes of its record. */
    private void record(Task task, boolean finished, @Nullable Position lastPlan) {
        publisher.persist(() -> {
            synchronized (task) {
                if (!task.cancellation().isCancelled()) {
                    publisher.send(List.of(state(task.job(), task.earlierAttempts() + 1, finished, lastPlan)));
                    task.setUnderWay(!finished);
                    if (finished) {
                        task.acknowledge();
                    }
                }
            }
        });
    }

    private @Nullable Position lastPlan(Job job) {
        return ledger.find(job.network(), job.scenario())
                .filter(state -> state.epoch() == job.epoch())
                .map(JobState::lastPlan)
                .orElse(null);
    }

    private static JobState state(Job job, int attempts, boolean finished, @Nullable Position lastPlan) {
        return new JobState(job.network(), job.epoch(), job.round(), job.scenario(), attempts, finished, lastPlan);
    }

    private static String label(Job job) {
        return "network=" + job.network() + " snapshot=" + job.snapshot() + " round=" + job.round() + " scenario="
                + job.scenario();
    }
}
