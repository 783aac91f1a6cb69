package org.lambdaplan.solver;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.NoPlanException;
import org.lambdaplan.model.growth.Growth;
import org.lambdaplan.model.growth.GrowthLedger;
import org.lambdaplan.model.growth.GrowthStudy;
import org.lambdaplan.model.growth.GrowthStudy.GrowthStop;
import org.lambdaplan.model.growth.GrowthStudy.StopCause;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.DemandSeries;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Scenario;

/**
 * Plans a growing demand year by year, each on top of what the years before bought. That is not an optimum over all years.
 * Every year's plan is replayed, and the time limit holds for each. Thread-safe.
 */
public final class GrowthPlanner {
    /** One year's demand, ready to be planned. */
    private record Task(Demand peaks, BiFunction<Network, SolveOptions, Plan> solve) {}

    private GrowthPlanner() {}

    /**
     * Plans year 0 and each that follows. A year without a plan ends the study, which keeps the years before. So does cancelling.
     *
     * @param network the fibres and nodes, with any baseline installed
     * @param demandAt today's demand times a factor, such as {@code factor -> DemandScale.of(factor).apply(today)}
     * @param sites those of every year
     * @param scenario what every plan must survive
     * @param settings the prices, limits, gap and time limit
     * @param growth the rate and the years
     * @param options cancellation, each solve's progress, and as {@code previous} the baseline
     * @param afterEachYear is given the study so far
     * @return the study
     * @throws BadInputException where today's demand, the sites or the settings do not fit the network
     */
    public static GrowthStudy plan(
            Network network,
            DoubleFunction<Demand> demandAt,
            List<String> sites,
            Scenario scenario,
            PlanSettings settings,
            Growth growth,
            SolveOptions options,
            Consumer<GrowthStudy> afterEachYear) {
        DoubleFunction<Task> tasks = factor -> {
            Demand demand = demandAt.apply(factor);
            return new Task(demand, (built, own) -> Planner.plan(built, demand, sites, scenario, settings, own));
        };
        return run(
                new GrowthLedger(network, options.previous(), sites, scenario, growth),
                growth,
                tasks,
                options,
                afterEachYear);
    }

    /**
     * As {@link #plan}, where each year has one plan for many snapshots.
     *
     * @param network the fibres and nodes, with any baseline installed
     * @param seriesAt today's snapshots times a factor
     * @param sites those of every year
     * @param scenario what every plan must survive
     * @param settings the prices, limits, gap and time limit, and the share of snapshots to leave out
     * @param growth the rate and the years
     * @param options cancellation, each solve's progress, and as {@code previous} the baseline
     * @param afterEachYear is given the study so far
     * @return the study
     * @throws BadInputException where today's demand, the sites or the settings do not fit the network
     */
    public static GrowthStudy planSeries(
            Network network,
            DoubleFunction<DemandSeries> seriesAt,
            List<String> sites,
            Scenario scenario,
            PlanSettings settings,
            Growth growth,
            SolveOptions options,
            Consumer<GrowthStudy> afterEachYear) {
        DoubleFunction<Task> tasks = factor -> {
            DemandSeries series = seriesAt.apply(factor);
            return new Task(
                    series.peaks(), (built, own) -> Planner.planSeries(built, series, sites, scenario, settings, own));
        };
        return run(
                new GrowthLedger(network, options.previous(), sites, scenario, growth),
                growth,
                tasks,
                options,
                afterEachYear);
    }

    private static GrowthStudy run(
            GrowthLedger ledger,
            Growth growth,
            DoubleFunction<Task> tasks,
            SolveOptions options,
            Consumer<GrowthStudy> afterEachYear) {
        // Each year has another network, so a memory would be of no use, and would lose what it holds.
        SolveOptions next = options.withMemory(null);
        for (int year = 0; year <= growth.years(); year++) {
            GrowthStop stop = null;
            try {
                Task task = tasks.apply(growth.factor(year));
                Plan plan = task.solve.apply(ledger.network(), next);
                // A plan that was cut short may buy far too much.
                if (!options.cancellation().isCancelled()) {
                    ledger.enter(plan, plan.rules().carried(task.peaks).total());
                    next = next.withPrevious(plan);
                }
            } catch (NoPlanException none) {
                stop = stop(year, StopCause.NO_PLAN, none);
            } catch (NoPlanYetException none) {
                stop = stop(year, StopCause.NONE_FOUND, none);
            } catch (BadInputException refusal) {
                if (year == 0) {
                    throw refusal;
                }
                stop = stop(year, StopCause.TOO_LARGE, refusal);
            }
            GrowthStudy sofar = ledger.study(stop);
            if (sofar.years().size() == year) {
                return options.cancellation().isCancelled()
                        ? ledger.study(new GrowthStop(year, StopCause.CANCELLED, "it was cancelled"))
                        : sofar;
            }
            afterEachYear.accept(sofar);
        }
        return ledger.study(null);
    }

    private static GrowthStop stop(int year, StopCause cause, RuntimeException reason) {
        return new GrowthStop(year, cause, String.valueOf(reason.getMessage()));
    }
}
