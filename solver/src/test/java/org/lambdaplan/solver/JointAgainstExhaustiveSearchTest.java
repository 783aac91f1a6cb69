package org.lambdaplan.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lambdaplan.model.NoPlanException;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.plan.Ending;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.replay.BoundVerifier;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.solver.internal.joint.BranchAndPrice;
import org.lambdaplan.solver.internal.joint.JointMaster;
import org.lambdaplan.solver.internal.joint.Purchases;
import org.lambdaplan.solver.internal.problem.Deadline;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.problem.Snapshots;
import org.lambdaplan.solver.internal.solve.Workspace;

/** Small random cases with many snapshots, modules and candidate links, on top of every other feature, against listing every route pair. */
class JointAgainstExhaustiveSearchTest {
    private enum Kind {
        SNAPSHOTS,
        MODULES,
        BOTH
    }

    private record Case(RandomCase problem, List<Demand> snapshots) {
        static Case of(Kind kind, int seed) {
            RandomCase base = RandomCase.of(seed);
            RandomCase problem = kind == Kind.SNAPSHOTS ? base : RandomSteps.withModules(base, seed);
            return new Case(
                    problem,
                    kind == Kind.MODULES ? List.of(problem.demand()) : RandomSteps.snapshots(problem, 3, seed));
        }

        double optimum() {
            return new Exhaustive(problem).optimum(true, snapshots);
        }

        Plan plan(PlanSettings settings, SolveOptions options) {
            return snapshots.size() == 1
                    ? problem.plan(settings, options)
                    : Planner.planSeries(
                            problem.network(),
                            RandomSteps.series(snapshots),
                            problem.sites(),
                            problem.scenario(),
                            settings,
                            options);
        }

        void assertProven(Plan plan) {
            BoundVerifier.Proof proof = snapshots.size() == 1
                    ? BoundVerifier.verify(problem.network(), problem.demand(), plan, 600)
                    : BoundVerifier.verify(problem.network(), RandomSteps.series(snapshots), plan, 600);
            assertThat(proof)
                    .isEqualTo(new BoundVerifier.Proof(
                            plan.lowerBound() - plan.certificate().uncovered(), true));
        }
    }

    static Stream<Arguments> cases() {
        return Stream.of(Kind.values())
                .flatMap(kind ->
                        IntStream.range(0, Integer.getInteger("cases", 24)).mapToObj(seed -> Arguments.of(kind, seed)));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void findsTheOptimumOrProvesThereIsNone(Kind kind, int seed) {
        Case small = Case.of(kind, seed);
        double optimum = small.optimum();
        if (Double.isInfinite(optimum)) {
            assertThatThrownBy(() -> small.plan(small.problem.settings(), SolveOptions.defaults()))
                    .isInstanceOf(NoPlanException.class);
            return;
        }

        Plan plan = small.plan(small.problem.settings(), SolveOptions.defaults());

        assertThat(plan.cost()).isCloseTo(optimum, within(1e-4));
        assertThat(plan.lowerBound()).isLessThanOrEqualTo(optimum + 1e-4);
        assertThat(plan.ending().reason()).isIn(Ending.Reason.GAP_MET, Ending.Reason.EXHAUSTED);
        small.assertProven(plan);
        if (plan.series() != null && plan.series().peaksCost() != null) {
            assertThat(plan.cost()).isLessThanOrEqualTo(plan.series().peaksCost());
        }
        if (plan.design() != null && plan.design().roundedUpCost() != null) {
            assertThat(plan.cost()).isLessThanOrEqualTo(plan.design().roundedUpCost());
        }
    }

    /** With no plan to stop at, only the cuts and the branching decide how far the bound rises. */
    @ParameterizedTest
    @EnumSource(names = {"MODULES", "BOTH"})
    void cutsAndBranchingRaiseTheBoundButNeverAboveTheOptimum(Kind kind) {
        int raised = 0;
        for (int seed = 200; seed < 200 + Integer.getInteger("cases", 24); seed++) {
            Case small = Case.of(kind, seed);
            double optimum = small.optimum();
            if (Double.isFinite(optimum)) {
                BranchAndPrice tree = new BranchAndPrice(master(small), 0, new SplittableRandom(seed));
                tree.strengthen(2 * optimum, Deadline.in(600));
                tree.branch(30, 2 * optimum, Deadline.in(600));
                assertThat(tree.bound()).as("seed %d", seed).isLessThanOrEqualTo(optimum + 1e-4);
                raised += tree.bound() > 1.02 * new Exhaustive(small.problem).optimum(false, small.snapshots) ? 1 : 0;
            }
        }
        assertThat(raised).isGreaterThan(5);
    }

    @ParameterizedTest
    @EnumSource
    void theBoundHoldsWhereverASolveIsStopped(Kind kind) {
        List<Double> gaps = new ArrayList<>();
        for (int seed = 100; seed < 100 + Integer.getInteger("cases", 24) / 3; seed++) {
            Case small = Case.of(kind, seed);
            double optimum = small.optimum();
            for (int checks = 0; checks < 3_000 && Double.isFinite(optimum); checks += 1 + checks) {
                AtomicInteger left = new AtomicInteger(checks);
                try {
                    Plan plan = small.plan(
                            small.problem.settings(),
                            SolveOptions.defaults()
                                    .withCancellation(new Cancellation(() -> left.getAndDecrement() <= 0)));
                    small.assertProven(plan);
                    assertThat(optimum)
                            .as("seed %d after %d checks", seed, checks)
                            .isBetween(plan.lowerBound() - 1e-4, plan.cost() + 1e-4);
                    gaps.add(plan.gap());
                } catch (NoPlanYetException none) {
                    assertThat(none).hasMessageContaining("though one may exist");
                }
            }
        }
        assertThat(gaps).anyMatch(gap -> gap > 0.1);
    }

    @ParameterizedTest
    @EnumSource(names = {"SNAPSHOTS", "BOTH"})
    void theBoundHoldsAsAWindowSlides(Kind kind) {
        for (int seed = 300; seed < 300 + Integer.getInteger("cases", 24) / 3; seed++) {
            RandomCase problem = Case.of(kind, seed).problem;
            List<Demand> stream = RandomSteps.snapshots(problem, 6, seed);
            SolveOptions options = SolveOptions.defaults().withMemory(new WarmStart());
            for (int first = 0; first < 4; first++) {
                Case window = new Case(problem, stream.subList(first, first + 3));
                double optimum = window.optimum();
                if (Double.isFinite(optimum)) {
                    Plan plan =
                            window.plan(problem.settings().toBuilder().gap(0.05).build(), options);
                    assertThat(optimum)
                            .as("seed %d from %d", seed, first)
                            .isBetween(plan.lowerBound() - 1e-4, plan.cost() + 1e-4);
                    window.assertProven(plan);
                    options = options.withPrevious(plan);
                }
            }
        }
    }

    private static JointMaster master(Case small) {
        Problem problem = small.problem.problem().withSteps();
        Snapshots snapshots = new Snapshots(problem, problem.rules.carried(RandomSteps.series(small.snapshots)));
        Workspace first = new Workspace(problem);
        first.start(snapshots.peaks, Deadline.in(600));
        JointMaster master = new JointMaster(problem, snapshots, Purchases.of(problem, snapshots.peaks, false), true);
        IntStream.range(0, snapshots.size()).forEach(snapshot -> master.add(snapshot, first.pool.flows()));
        return master;
    }
}
