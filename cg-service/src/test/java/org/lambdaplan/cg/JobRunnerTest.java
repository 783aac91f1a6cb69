package org.lambdaplan.cg;

import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.lambdaplan.messaging.Encoded;
import org.lambdaplan.messaging.NetworkSettings;
import org.lambdaplan.messaging.OverTime;
import org.lambdaplan.messaging.Position;
import org.lambdaplan.messaging.message.Failed;
import org.lambdaplan.messaging.message.Job;
import org.lambdaplan.messaging.message.Moment;
import org.lambdaplan.messaging.message.PackedWindow;
import org.lambdaplan.messaging.message.Planned;
import org.lambdaplan.messaging.message.SolveProgress;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.NoPlanException;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.Node;
import org.lambdaplan.model.plan.Path;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.Route;
import org.lambdaplan.model.settings.Rules;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.model.settings.Settings;
import org.lambdaplan.solver.NoPlanYetException;
import org.lambdaplan.solver.SolveOptions;

class JobRunnerTest {
    private static final Network TRIANGLE = new Network(
            "triangle",
            List.of(Node.named("A"), Node.named("B"), Node.named("C")),
            List.of(Link.between("AB", "A", "B"), Link.between("BC", "B", "C"), Link.between("CA", "C", "A")),
            List.of());
    private static final Job JOB = new Job(
            "net",
            1,
            1,
            "s",
            Scenario.parse("1L-reloc"),
            TRIANGLE,
            new Demand(Map.of("B", 2)),
            List.of("A"),
            NetworkSettings.DEFAULT,
            null,
            null);

    private final List<String> events = new ArrayList<>();
    private final List<Plan> plans = new ArrayList<>();
    private final List<Failed> failures = new ArrayList<>();
    private final List<SolveOptions> solves = new ArrayList<>();
    private SolveMemory memory = new SolveMemory();

    @Test
    void theAttemptIsCountedFirstAndTheJobEndsOnlyOnceItsPlanIsInTheLog() {
        run(task(0), JobRunner::plan);

        assertThat(events).containsExactly("begin", "solve", "publish", "finish at 0");
        assertThat(plans.get(0).wavelengths()).isEqualTo(6);
    }

    @Test
    void theNextJobStartsWarmAndAnotherProcessReadsThePlanFromTheLog() {
        run(task(0), JobRunner::plan);
        run(task(0), JobRunner::plan);
        assertThat(solves.get(1).memory()).isSameAs(solves.get(0).memory());
        assertThat(solves.get(1).previous()).isSameAs(plans.get(0));
        assertThat(events).doesNotContain("read");

        memory = new SolveMemory();
        run(task(0), JobRunner::plan);
        assertThat(solves.get(2).previous()).isSameAs(plans.get(1));
        assertThat(events).contains("read");
    }

    @Test
    void theInstalledRoutesAreTheStartOnlyWhereTheyCarryEveryConnection() {
        Plan installed = JobRunner.plan(pairJob("B", null), SolveOptions.defaults());
        run(task(0), JobRunner::plan);

        assertThat(memory.recall(pairJob("B", installed), new Diary()).previous())
                .isSameAs(installed);
        assertThat(memory.recall(pairJob("C", installed), new Diary()).previous())
                .isSameAs(plans.get(0));
    }

    @Test
    void aWindowStartsFromThePlanInForceAndKeepsItsMemoryOnlyOnTheSameTerms() {
        NetworkSettings settings = NetworkSettings.DEFAULT.with(OverTime.STABLE_ROUTES, false);
        run(windowTask(settings), JobRunner::plan);
        run(windowTask(settings), JobRunner::plan);
        run(windowTask(settings.with(Settings.GAP, 0.0)), JobRunner::plan);

        assertThat(plans.get(0).routingOf("s")).isPresent();
        assertThat(solves.get(1).previous()).isSameAs(plans.get(0));
        assertThat(solves.get(1).memory()).isSameAs(solves.get(0).memory());
        assertThat(solves.get(2).previous()).isSameAs(plans.get(1));
        assertThat(solves.get(2).memory()).isNotSameAs(solves.get(1).memory());
    }

    private static Task windowTask(NetworkSettings settings) {
        PackedWindow window = PackedWindow.of(
                List.of(ConnectionId.at("B")), List.of(new Moment("s", Instant.EPOCH, 1, new int[] {2})));
        return new Task(
                new Job("net", 1, 1, "s", JOB.scenario(), TRIANGLE, JOB.demand(), JOB.sites(), settings, null, window),
                0,
                0,
                0,
                () -> {});
    }

    @Test
    void aPlanTooLargeForKafkaFailsWithThatReason() {
        Path path = Path.of(Collections.nCopies(100, "l".repeat(200)), "A");
        List<Route> routes = Collections.nCopies(2_000, new Route("B", 1, path, null));

        run(
                task(0),
                (job, options) -> new Plan(
                        job.scenario(),
                        job.sites(),
                        0,
                        0,
                        0,
                        0,
                        0,
                        null,
                        "lp_solve",
                        0,
                        Rules.DEFAULT,
                        List.of(),
                        List.of(),
                        routes,
                        List.of(),
                        List.of()));

        assertThat(plans).isEmpty();
        assertThat(failures)
                .extracting(Failed::reason)
                .singleElement()
                .asString()
                .contains("2000 routes, is too large");
    }

    private static Job pairJob(String target, Plan installed) {
        Demand demand = Demand.of(Map.of(new ConnectionId("A", target, null), 2));
        return new Job(
                "net",
                1,
                2,
                "s",
                JOB.scenario(),
                TRIANGLE,
                demand,
                List.of(),
                NetworkSettings.DEFAULT,
                installed,
                null);
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                Arguments.of(new NoPlanException("why"), Failed.Kind.IMPOSSIBLE, 1),
                Arguments.of(new NoPlanYetException("why"), Failed.Kind.NONE_FOUND, 1),
                Arguments.of(new BadInputException("why"), Failed.Kind.BAD_INPUT, 1),
                Arguments.of(new IllegalStateException("why"), Failed.Kind.CRASHED, Task.MOST_ATTEMPTS));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFailureSaysOfWhatKindItIs(RuntimeException fault, Failed.Kind kind, int tries) {
        run(task(0), (job, options) -> {
            throw fault;
        });

        assertThat(solves).hasSize(tries);
        assertThat(failures).extracting(Failed::kind).containsExactly(kind);
        assertThat(failures.get(0).reason()).contains("why");
    }

    @Test
    void afterAFaultTheSolveStartsCold() {
        run(task(0), (job, options) -> {
            if (solves.size() == 1) {
                throw new UnsatisfiedLinkError();
            }
            return JobRunner.plan(job, options);
        });

        assertThat(solves.get(1).memory()).isNotSameAs(solves.get(0).memory());
        assertThat(events).endsWith("finish at 0");
    }

    @Test
    void aJobThatHasKilledThreeProcessesIsNotStartedAgain() {
        run(task(Task.MOST_ATTEMPTS), JobRunner::plan);

        assertThat(events).containsExactly("fail");
        assertThat(failures.get(0).kind()).isEqualTo(Failed.Kind.CRASHED);
    }

    @Test
    void aCancelledSolveWritesNeitherItsPlanNorItsFailure() {
        run(task(0), (job, options) -> {
            Plan plan = JobRunner.plan(job, options);
            options.cancellation().cancel();
            return plan;
        });
        run(task(0), (job, options) -> {
            options.cancellation().cancel();
            throw new NoPlanYetException("cancelled");
        });

        assertThat(events).containsExactly("begin", "solve", "begin", "solve");
    }

    private static Task task(int earlierAttempts) {
        return new Task(JOB, 0, 0, earlierAttempts, () -> {});
    }

    private void run(Task task, BiFunction<Job, SolveOptions, Plan> solver) {
        new JobRunner(new Diary(), memory, new SimpleMeterRegistry(), (job, options) -> {
                    events.add("solve");
                    solves.add(options);
                    return solver.apply(job, options);
                })
                .run(task);
    }

    private final class Diary implements JobLog {
        @Override
        public Position lastPlan(Job job) {
            return plans.isEmpty() ? null : new Position(0, plans.size() - 1);
        }

        @Override
        public Plan planAt(Job job, Position position) {
            events.add("read");
            return plans.get((int) position.offset());
        }

        @Override
        public void begin(Task task) {
            events.add("begin");
        }

        @Override
        public void offer(SolveProgress progress) {}

        @Override
        public Position publish(Encoded<Planned> planned) {
            events.add("publish");
            plans.add(planned.record().plan());
            return lastPlan(JOB);
        }

        @Override
        public void finish(Task task, Position plan) {
            events.add("finish at " + plan.offset());
        }

        @Override
        public void fail(Task task, Failed failure) {
            events.add("fail");
            failures.add(failure);
        }
    }
}
