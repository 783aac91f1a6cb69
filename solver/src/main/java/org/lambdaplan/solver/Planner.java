package org.lambdaplan.solver;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.NoPlanException;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.DemandSeries;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Baselines;
import org.lambdaplan.model.plan.Headroom;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.PlanSet;
import org.lambdaplan.model.plan.SiteChoice;
import org.lambdaplan.model.plan.Unplanned;
import org.lambdaplan.model.replay.ProposedLinks;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Scenario;

/**
 * Makes plans, each replayed under every failure and with a proven lower bound. The same input and seed give the same
 * plan, unless the time limit or cancelling cuts in. Thread-safe.
 */
public final class Planner {
    private interface OneScenario {
        Plan plan(List<String> sites, Scenario scenario, PlanSettings settings, SolveOptions options);
    }

    private Planner() {}

    /**
     * Chooses the sites, then plans every scenario of the settings, one on each core. Where the settings ask for none and
     * all demand has targets, there are no sites.
     *
     * @param network the fibres and nodes
     * @param demand in whole wavelengths
     * @param settings the sites or K, the scenarios, prices and limits
     * @param options cancellation, progress, and what earlier solves left
     * @return a plan for each scenario, in the settings' order
     * @throws BadInputException where the demand or the settings do not fit the network
     * @throws NoPlanException where it is proven that some scenario has no plan
     * @throws NoPlanYetException where for some scenario none was found, though one may exist
     */
    public static PlanSet planAll(Network network, Demand demand, PlanSettings settings, SolveOptions options) {
        return plan(network, demand, settings, options, forDemand(network, demand), none -> {
            throw none.proven() ? new NoPlanException(none.reason()) : new NoPlanYetException(none.reason());
        });
    }

    /**
     * Like {@link #planAll}, but a scenario without a plan does not discard the others.
     *
     * @param network the fibres and nodes
     * @param demand in whole wavelengths
     * @param settings the sites or K, the scenarios, prices and limits
     * @param options cancellation, progress, and what earlier solves left
     * @return the plans that there are, perhaps none, and why the other scenarios have none
     * @throws BadInputException where the demand or the settings do not fit the network
     * @throws NoPlanException where no choice of sites reaches all the demand
     */
    public static PlanSet planEach(Network network, Demand demand, PlanSettings settings, SolveOptions options) {
        return plan(network, demand, settings, options, forDemand(network, demand), none -> {});
    }

    /**
     * Makes one plan for many snapshots, for each scenario. The sites are chosen for the peaks.
     *
     * @param network the fibres and nodes
     * @param series in whole wavelengths
     * @param settings the sites or K, the scenarios, prices and limits, and the share of snapshots to leave out
     * @param options cancellation, progress, and what earlier solves left
     * @return the plans that there are, perhaps none, and why the other scenarios have none
     * @throws BadInputException where the demand or the settings do not fit the network
     * @throws NoPlanException where no choice of sites reaches all the demand
     */
    public static PlanSet planSeries(
            Network network, DemandSeries series, PlanSettings settings, SolveOptions options) {
        return plan(
                network,
                series.peaks(),
                settings,
                options,
                (sites, scenario, own, around) -> planSeries(network, series, sites, scenario, own, around),
                none -> {});
    }

    /**
     * Makes one plan for many snapshots, for one scenario. Where the options hold the plan in force, it starts from that.
     * With the memory that this plan's solve left, snapshots that fit it need no solve at all.
     *
     * @param network the fibres and nodes
     * @param series in whole wavelengths
     * @param sites these are used, whatever sites the settings name
     * @param scenario what the plan must survive
     * @param settings the prices, limits, gap and time limit, and the share of snapshots to leave out
     * @param options cancellation, progress, and what earlier solves left
     * @throws BadInputException where the demand, the sites or the settings do not fit the network
     * @throws NoPlanException where it is proven that there is no plan
     * @throws NoPlanYetException where none was found, though one may exist
     */
    public static Plan planSeries(
            Network network,
            DemandSeries series,
            List<String> sites,
            Scenario scenario,
            PlanSettings settings,
            SolveOptions options) {
        return ScenarioPlanner.plan(
                ProposedLinks.addTo(network, settings.rules()), series, sites, scenario, settings, options);
    }

    /**
     * Asks whether what a network has installed carries a demand, if it may be rerouted, and how far the demand could grow.
     * To ask it of a plan, install that first with {@link Baselines#install}.
     *
     * @param built the network, with all that can be used without a purchase
     * @param demand in whole wavelengths
     * @param sites where the servers stand
     * @param scenario what must be survived
     * @param settings the rules, the seed and the time limit
     * @param options cancellation, and perhaps a plan whose routes to start from
     * @throws BadInputException where the demand, the sites or the settings do not fit the network
     */
    public static Headroom headroom(
            Network built,
            Demand demand,
            List<String> sites,
            Scenario scenario,
            PlanSettings settings,
            SolveOptions options) {
        return HeadroomFinder.find(
                ProposedLinks.addTo(built, settings.rules()), demand, sites, scenario, settings, options);
    }

    /**
     * Plans one scenario.
     *
     * @param network the fibres and nodes
     * @param demand in whole wavelengths
     * @param sites these are used, whatever sites the settings name
     * @param scenario what the plan must survive
     * @param settings the prices, limits, gap and time limit
     * @param options cancellation, progress, and what earlier solves left
     * @throws BadInputException where the demand, the sites or the settings do not fit the network
     * @throws NoPlanException where it is proven that there is no plan
     * @throws NoPlanYetException where none was found, though one may exist
     */
    public static Plan plan(
            Network network,
            Demand demand,
            List<String> sites,
            Scenario scenario,
            PlanSettings settings,
            SolveOptions options) {
        return ScenarioPlanner.plan(
                ProposedLinks.addTo(network, settings.rules()), demand, sites, scenario, settings, options);
    }

    private static OneScenario forDemand(Network network, Demand demand) {
        return (sites, scenario, settings, options) -> plan(network, demand, sites, scenario, settings, options);
    }

    /** {@code demand} is what the sites are chosen for. */
    private static PlanSet plan(
            Network network,
            Demand demand,
            PlanSettings given,
            SolveOptions options,
            OneScenario planner,
            Consumer<Unplanned> onNone) {
        PlanSettings settings =
                given.k() == null && given.sites().isEmpty() && demand.needsNoSites() ? given.withoutSites() : given;
        SiteChoice choice = SiteChooser.choose(network, demand, settings, options);
        Cancellation ours = new Cancellation(options.cancellation()::isCancelled);
        ExecutorService threads =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try {
            Map<Scenario, CompletableFuture<Plan>> solves = new LinkedHashMap<>();
            for (Scenario scenario : settings.scenarios()) {
                solves.put(
                        scenario,
                        CompletableFuture.supplyAsync(
                                () -> planner.plan(choice.sites(), scenario, settings, options.withCancellation(ours)),
                                threads));
            }
            List<Plan> plans = new ArrayList<>();
            List<Unplanned> unplanned = new ArrayList<>();
            solves.forEach((scenario, solve) -> {
                try {
                    plans.add(solve.join());
                } catch (CompletionException failed) {
                    Unplanned none = unplanned(scenario, failed);
                    onNone.accept(none);
                    unplanned.add(none);
                }
            });
            return new PlanSet(choice, plans, unplanned);
        } finally {
            ours.cancel();
            threads.shutdownNow();
        }
    }

    /** Any other failure is thrown again. */
    private static Unplanned unplanned(Scenario scenario, CompletionException failed) {
        Throwable cause = failed.getCause();
        if (cause instanceof NoPlanException || cause instanceof NoPlanYetException) {
            return new Unplanned(scenario, cause instanceof NoPlanException, String.valueOf(cause.getMessage()));
        }
        throw cause instanceof RuntimeException other ? other : failed;
    }
}
