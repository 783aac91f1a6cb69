package org.lambdaplan.solver.internal.master;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.settings.Reclaim;
import org.lambdaplan.model.settings.Rules;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.solver.Grids;
import org.lambdaplan.solver.RandomCase;
import org.lambdaplan.solver.internal.lp.Library;
import org.lambdaplan.solver.internal.lp.LinearProgram;
import org.lambdaplan.solver.internal.lp.Status;
import org.lambdaplan.solver.internal.pricing.Prices;
import org.lambdaplan.solver.internal.pricing.PricingRound;
import org.lambdaplan.solver.internal.pricing.RouteListing;
import org.lambdaplan.solver.internal.problem.Connection;
import org.lambdaplan.solver.internal.problem.Deadline;
import org.lambdaplan.solver.internal.problem.Demands;
import org.lambdaplan.solver.internal.problem.Destination;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.problem.RoutePair;
import org.lambdaplan.solver.internal.problem.Tolerances;
import org.lambdaplan.solver.internal.problem.Topology;
import org.lambdaplan.solver.internal.routes.Column;
import org.lambdaplan.solver.internal.routes.RoutePool;
import org.lambdaplan.solver.internal.whole.Annealer;
import org.lambdaplan.solver.internal.whole.Assignment;
import org.lambdaplan.solver.internal.whole.Tidying;

/** Each numerical step of the two masters on its own, on a fixed pool of every route. */
class MastersTest {
    private static final Deadline AMPLE = Deadline.in(3600);

    private record Listed(RoutePool pool, Demands demands) {
        double cost() {
            return pool.problem.costs.of(pool.flowCapacities());
        }

        double boundAt(Prices prices) {
            return prices.constant()
                    + demands.connections.stream()
                            .mapToDouble(one -> demands.of(one) * prices.cheapestInPool(one))
                            .sum();
        }
    }

    static Stream<Listed> pools() {
        return IntStream.range(0, 30)
                .mapToObj(seed -> list(RandomCase.of(
                        seed,
                        List.of(RandomCase.Feature.PLAIN, RandomCase.Feature.EQUIPMENT, RandomCase.Feature.CONNECTIONS)
                                .get(seed % 3))))
                .filter(listed -> listed.demands.connections.stream()
                        .noneMatch(one -> listed.pool.of(one).isEmpty()));
    }

    @ParameterizedTest
    @MethodSource("pools")
    void theSimplexMastersDualsProveItsOwnCost(Listed listed) {
        Prices duals = solveBySimplex(listed);

        assertThat(listed.boundAt(duals)).isCloseTo(listed.cost(), within(1e-6));
    }

    @ParameterizedTest
    @MethodSource("pools")
    void theMethodOfMultipliersClosesInOnThatFromBothSides(Listed listed) {
        listed.pool.carry(listed.demands);
        FirstOrderMaster master = new FirstOrderMaster(listed.pool);
        master.start(listed.demands);

        Prices prices = master.improve(4_000, AMPLE);
        double cost = listed.cost();
        double optimum = listed.boundAt(solveBySimplex(listed));

        assertThat(listed.boundAt(prices)).isBetween(optimum * 0.999 - 1e-6, optimum + 1e-6);
        assertThat(cost).isBetween(optimum - 1e-6, optimum * 1.001 + 1e-6);
    }

    @ParameterizedTest
    @MethodSource("pools")
    void anyNumbersAsPricesGiveATrueBound(Listed listed) {
        double optimum = listed.boundAt(solveBySimplex(listed));
        Random random = new Random(1);
        for (int draw = 0; draw < 50; draw++) {
            double[] values =
                    random.doubles(listed.pool.problem.resources, -2, 8).toArray();
            values[0] = draw % 2 == 0 ? Double.NaN : Double.POSITIVE_INFINITY;

            Prices prices = new Prices(
                    listed.pool,
                    values,
                    random.doubles(listed.pool.cells(), -1, 3).toArray());

            assertThat(listed.boundAt(prices)).isLessThanOrEqualTo(optimum + 1e-6);
        }
    }

    /** Two routes hold as much, and each raises a cell of its own, whose shifted multipliers start at 3 and -1. */
    @ParameterizedTest
    @CsvSource({"10, 2", "1, 1"})
    void flowShiftsUntilThePricesMeetOrItRunsOut(double flow, double moved) {
        Problem problem = Problem.of(
                new Topology(Grids.of(3, "0-1", "1-2")),
                List.of("n0", "n2"),
                Scenario.LINK_RELOCATION,
                new Rules(0, Reclaim.NONE, null, null, null));
        RoutePool pool = new RoutePool(problem);
        Destination anySite =
                problem.connection(ConnectionId.at("n1")).destinations.get(0);
        int[] west = {1, 4};
        int[] east = {2, 5};
        Column from = pool.add(new RoutePair(anySite, west, east));
        Column to = pool.add(new RoutePair(anySite, east, west));
        from.flow = flow;
        OwnCapacity capacity = new OwnCapacity(problem.costs);
        WorkingSet set = new WorkingSet(pool);
        set.read(List.of(anySite.connection), 1, new double[problem.resources], capacity);
        int full = set.entries[set.start[WorkingSet.RAISED]];
        int empty = set.entries[set.start[WorkingSet.PARTS + WorkingSet.RAISED]];
        Arrays.fill(set.rho, 1);
        Arrays.fill(set.shifted, -100);
        set.shifted[full] = 3;
        set.shifted[empty] = -1;

        new FlowShift(capacity, set).shift(0, 1);

        assertThat(to.flow).isCloseTo(moved, within(0.15));
        assertThat(from.flow + to.flow).isEqualTo(flow);
        assertThat(set.shifted[full]).isEqualTo(3 - to.flow);
        assertThat(set.shifted[empty]).isEqualTo(-1 + to.flow);
    }

    @ParameterizedTest
    @MethodSource("pools")
    void roundingKeepsEachDemandAndMovesEachFlowByLessThanOne(Listed listed) {
        Random random = new Random(2);
        listed.pool.all().forEach(column -> column.flow = random.nextDouble());
        listed.pool.carry(listed.demands);

        Assignment whole = Assignment.rounding(listed.pool, listed.demands, column -> column.flow);

        for (Connection connection : listed.demands.connections) {
            List<Column> columns = listed.pool.of(connection);
            assertThat(columns.stream()
                            .mapToInt(column -> whole.units.getOrDefault(column.route, 0))
                            .sum())
                    .isEqualTo(listed.demands.of(connection));
            assertThat(columns)
                    .allMatch(column ->
                            connection.tied || Math.abs(column.flow - whole.units.getOrDefault(column.route, 0)) < 1);
        }
    }

    @ParameterizedTest
    @MethodSource("pools")
    void annealingAndTidyingNeverEndAboveTheirStart(Listed listed) {
        Relaxation relaxation = new Relaxation(listed.pool, listed.demands, null, AMPLE);
        Assignment start = Assignment.rounding(listed.pool, listed.demands, column -> column.flow);

        Assignment annealed = new Annealer(relaxation, start, Map.of(), new SplittableRandom(1)).run(50, 0, AMPLE);
        Assignment tidied = Tidying.mergeRoutes(listed.pool, annealed, AMPLE);

        assertThat(annealed.cost).isLessThanOrEqualTo(start.cost + 1e-9);
        assertThat(tidied.cost).isLessThanOrEqualTo(annealed.cost + 1e-9);
        assertThat(tidied.units.size()).isLessThanOrEqualTo(annealed.units.size());
    }

    private static Prices solveBySimplex(Listed listed) {
        try (LinearProgram program = Library.LP_SOLVE.openLinear()) {
            MasterModel model = new MasterModel(program, listed.pool, listed.demands);
            model.addRows(IntStream.range(0, listed.pool.cells()).toArray());
            listed.pool.all().forEach(model::add);
            assertThat(program.solve(AMPLE)).isEqualTo(Status.OPTIMAL);
            Map<Column, Double> flows = model.flows();
            listed.pool.all().forEach(column -> column.flow = flows.getOrDefault(column, 0.0));
            return model.prices();
        }
    }

    private static Listed list(RandomCase random) {
        Problem problem = random.problem();
        RoutePool pool = new RoutePool(problem);
        Demands demands = new Demands(problem, random.demand());
        PricingRound round =
                PricingRound.search(Prices.workingOnly(pool), demands.connections, Tolerances.PRICE, 0, AMPLE);
        RouteListing.within(Double.POSITIVE_INFINITY, round, demands)
                .orElseThrow()
                .forEach(pool::add);
        return new Listed(pool, demands);
    }
}
