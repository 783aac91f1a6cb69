package org.lambdaplan.cg;

import io.micrometer.core.instrument.MeterRegistry;
import java.time.Instant;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import org.jboss.logging.Logger;
import org.lambdaplan.messaging.Codec;
import org.lambdaplan.messaging.Encoded;
import org.lambdaplan.messaging.Position;
import org.lambdaplan.messaging.SampleIds;
import org.lambdaplan.messaging.VariantIds;
import org.lambdaplan.messaging.kafka.KafkaUnavailableException;
import org.lambdaplan.messaging.message.Failed;
import org.lambdaplan.messaging.message.Job;
import org.lambdaplan.messaging.message.PackedWindow;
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
final class JobRunner {
    private static final Logger LOG = Logger.getLogger(JobRunner.class);

    private final JobLog log;
    private final SolveMemory memory;
    private final MeterRegistry metrics;
    private final BiFunction<Job, SolveOptions, Plan> solver;

    JobRunner(JobLog log, SolveMemory memory, MeterRegistry metrics, BiFunction<Job, SolveOptions, Plan> solver) {
        this.log = log;
        this.memory = memory;
        this.metrics = metrics;
        this.solver = solver;
    }

    static Plan plan(Job job, SolveOptions options) {
        PackedWindow window = job.window();
        PlanSettings settings = job.settings().plan();
        return window == null
                ? Planner.plan(job.topology(), job.demand(), job.sites(), job.scenario(), settings, options)
                : Planner.planSeries(job.topology(), window.series(), job.sites(), job.scenario(), settings, options);
    }

    /** Variants are counted apart, so that they raise no alert. */
    static String metric(Job job, String name) {
        return (VariantIds.isVariant(job.network()) ? "lambdaplan.variant." : "lambdaplan.") + name;
    }

    void run(Task task) {
        try {
            if (task.earlierAttempts() >= Task.MOST_ATTEMPTS) {
                fail(
                        task,
                        Failed.Kind.CRASHED,
                        "the process died in each of " + Task.MOST_ATTEMPTS
                                + " attempts at this plan: the native solver"
                                + " crashed, or memory ran out. Give cg-service more memory, or choose another solver in the settings");
            } else {
                attempt(task);
            }
        } catch (KafkaUnavailableException stopping) {
            LOG.debugf("%s stopped while Kafka was away", task);
        }
    }

    private void attempt(Task task) {
        // A crash leaves no chance to write, so the attempt is counted first.
        log.begin(task);
        SolveOptions options = memory.recall(task.job(), log);
        for (int faults = 1; !task.cancellation().isCancelled(); faults++) {
            try {
                solveOrRefuse(task, options);
                return;
            } catch (KafkaUnavailableException stopping) {
                throw stopping;
            } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
                LOG.errorf(e, "%s went wrong", task);
                if (faults == Task.MOST_ATTEMPTS) {
                    fail(task, Failed.Kind.CRASHED, "the solver went wrong in each of " + faults + " attempts: " + e);
                    return;
                }
                options = SolveOptions.defaults().withMemory(new WarmStart());
            }
        }
    }

    private void solveOrRefuse(Task task, SolveOptions options) {
        try {
            solve(task, options);
        } catch (NoPlanException e) {
            fail(task, Failed.Kind.IMPOSSIBLE, String.valueOf(e.getMessage()));
        } catch (NoPlanYetException e) {
            fail(task, Failed.Kind.NONE_FOUND, String.valueOf(e.getMessage()));
        } catch (BadInputException e) {
            fail(task, Failed.Kind.BAD_INPUT, String.valueOf(e.getMessage()));
        }
    }

    private void solve(Task task, SolveOptions recalled) {
        Job job = task.job();
        SolveOptions options = recalled.withCancellation(task.cancellation())
                .withProgress(progress -> log.offer(new SolveProgress(
                        job.network(), job.epoch(), job.round(), job.snapshot(), Instant.now(), progress)));
        Plan plan = solver.apply(job, options).withSample(SampleIds.of(job.snapshot()));
        if (task.cancellation().isCancelled()) {
            return;
        }
        var planned = new Encoded<>(new Planned(
                job.network(),
                job.epoch(),
                job.round(),
                job.snapshot(),
                Instant.now(),
                job.settings().plan().scenarios(),
                plan));
        if (!planned.fits()) {
            long routes = plan.allRoutings().stream()
                    .mapToLong(routing -> routing.routes().size())
                    .sum();
            throw new BadInputException(Codec.tooLarge("the plan, with " + routes + " routes,")
                    + ": send fewer connections, " + (job.window() == null ? "" : "shorten the window, ")
                    + "turn the certificate off, or use `lambdaplan plan`");
        }
        Position position = log.publish(planned);
        memory.keep(job, Objects.requireNonNull(options.memory()), planned.record(), position);
        log.finish(task, position);
        metrics.counter(metric(job, "jobs"), "outcome", "planned").increment();
        metrics.timer(metric(job, "solve"), "scenario", job.scenario().toString())
                .record(Math.round(plan.seconds() * 1000), TimeUnit.MILLISECONDS);
        LOG.infof(
                "%s cost=%s gap=%s seconds=%.2f",
                task, Numbers.plain(plan.cost()), Numbers.gap(plan.gap()), plan.seconds());
    }

    private void fail(Task task, Failed.Kind kind, String reason) {
        Job job = task.job();
        if (!task.cancellation().isCancelled()) {
            log.fail(
                    task,
                    new Failed(
                            job.network(),
                            job.epoch(),
                            job.round(),
                            job.snapshot(),
                            Instant.now(),
                            job.scenario(),
                            reason,
                            kind));
            metrics.counter(metric(job, "jobs"), "outcome", "failed").increment();
            LOG.warnf("%s failed: %s", task, reason.replaceAll("\\p{Cntrl}", " "));
        }
    }
}
