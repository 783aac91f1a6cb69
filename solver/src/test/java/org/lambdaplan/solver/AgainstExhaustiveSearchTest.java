package org.lambdaplan.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.lambdaplan.model.NoPlanException;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.settings.Engine;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Pricing;
import org.lambdaplan.solver.RandomCase.Feature;

/** Small random networks, in every scenario and reclaim mode, against listing every route pair. */
class AgainstExhaustiveSearchTest {

    static Stream<Arguments> cases() {
        return Stream.of(Feature.values())
                .flatMap(feature -> IntStream.range(20, 70).mapToObj(seed -> Arguments.of(feature, seed)));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void findsTheOptimumOrProvesThereIsNone(Feature feature, int seed) {
        RandomCase problem = RandomCase.of(seed, feature);
        PlanSettings settings = problem.settings().toBuilder()
                .solver(seed % 3 == 0 ? Engine.ORTOOLS : Engine.LP_SOLVE)
                .pricing(seed % 4 == 0 ? Pricing.ILP : Pricing.SEARCH)
                .build();
        Exhaustive truth = new Exhaustive(problem);
        double optimum = truth.optimum(true);
        if (Double.isInfinite(optimum)) {
            assertThatThrownBy(() -> problem.plan(settings, SolveOptions.defaults()))
                    .isInstanceOf(NoPlanException.class);
            return;
        }
        Plan plan = problem.plan(settings, SolveOptions.defaults());
        assertThat(plan.lpValue()).isCloseTo(truth.optimum(false), within(1e-4));
        assertThat(plan.lowerBound()).isBetween(plan.lpValue() - 1e-4, optimum + 1e-6);
        assertThat(plan.cost()).isCloseTo(optimum, within(1e-6));
        assertThat(plan.solver()).isEqualTo(settings.solver().toString());
    }

    @Test
    void theBoundHoldsWhereverASolveIsStopped() {
        List<Double> gaps = new ArrayList<>();
        for (int seed = 0; seed < 24; seed++) {
            RandomCase problem = RandomCase.of(seed, seed % 2 == 0 ? Feature.PLAIN : Feature.REACH);
            double optimum = new Exhaustive(problem).optimum(true);
            for (int checks = 0; checks < 400 && Double.isFinite(optimum); checks += 1 + checks / 4) {
                Plan plan =
                        problem.plan(problem.settings(), SolveOptions.defaults().withCancellation(after(checks)));
                assertThat(plan.lowerBound())
                        .as("seed %d after %d checks", seed, checks)
                        .isLessThanOrEqualTo(optimum + 1e-6);
                assertThat(plan.cost()).isGreaterThanOrEqualTo(optimum - 1e-6);
                gaps.add(plan.gap());
            }
        }
        assertThat(gaps)
                .as("some solves were cut short, and some finished")
                .anyMatch(gap -> gap > 0.2)
                .contains(0.0);
    }

    @Test
    void theBoundHoldsForEachNewDemandOnWarmRoutes() {
        for (int seed = 0; seed < 12; seed++) {
            RandomCase first = RandomCase.of(seed, Feature.PLAIN);
            SolveOptions options = SolveOptions.defaults().withMemory(new WarmStart());
            for (int step = 0; step < 4; step++) {
                RandomCase problem = step == 0 ? first : first.with(Grids.demand(first.network(), 2 * step, step));
                double optimum = new Exhaustive(problem).optimum(true);
                if (Double.isFinite(optimum)) {
                    Plan plan = problem.plan(
                            problem.settings().toBuilder().gap(0.03).build(), options);
                    assertThat(plan.lowerBound()).isLessThanOrEqualTo(optimum + 1e-6);
                    assertThat(plan.cost()).isBetween(optimum - 1e-6, optimum * 1.03 + 1e-6);
                    options = options.withPrevious(step % 2 == 0 ? plan : null);
                }
            }
        }
    }

    /** Cancels at the given look at the deadline, which reaches every stopping point without a clock. */
    private static Cancellation after(int checks) {
        AtomicInteger left = new AtomicInteger(checks);
        return new Cancellation(() -> left.getAndDecrement() <= 0);
    }
}
