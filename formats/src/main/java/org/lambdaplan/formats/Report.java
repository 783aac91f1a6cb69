package org.lambdaplan.formats;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.availability.WhatIf;
import org.lambdaplan.model.compare.BillOfMaterials;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.SampleDemand;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.PlanSet;
import org.lambdaplan.model.plan.Route;
import org.lambdaplan.model.replay.ProposedLinks;

/**
 * What an export shows: plans, with the network and demand that they were made for.
 *
 * @param title the heading
 * @param network what was planned on
 * @param demand what was planned for; with plans for many snapshots, their peaks
 * @param plans at least one
 * @param moment of plans for many snapshots, the one whose routes and loads are shown; null for none
 * @param baseline a plan that was built, whose transponders the bill of materials counts as installed; or null
 */
public record Report(
        String title,
        Network network,
        Demand demand,
        PlanSet plans,
        @Nullable Moment moment,
        @Nullable Plan baseline) {
    /**
     * One snapshot of a series.
     *
     * @param snapshot its id
     * @param demand its own; where it is null, all of the routing that serves it is shown
     */
    public record Moment(String snapshot, @Nullable Demand demand) {}

    /**
     * Checks that there is something to show, and adds the links that the plans' rules propose.
     *
     * @throws BadInputException if there is no plan, or none that carries the moment
     */
    public Report {
        if (plans.plans().isEmpty()) {
            throw new BadInputException("there are no plans to report");
        }
        network = ProposedLinks.addTo(network, plans.plans().get(0).rules());
        if (moment != null) {
            requireCarried(moment.snapshot(), plans.plans());
        }
    }

    /** Without a moment or a baseline. The parameters are the record's components. */
    @SuppressWarnings("doclint:missing")
    public Report(String title, Network network, Demand demand, PlanSet plans) {
        this(title, network, demand, plans, null, null);
    }

    /**
     * Chooses the moment.
     *
     * @param snapshot the id of one that the plans are for
     * @param itsDemand its demand, or null to show all of the routing that serves it
     * @throws BadInputException if no plan carries it
     */
    public Report at(String snapshot, @Nullable Demand itsDemand) {
        return new Report(title, network, demand, plans, new Moment(snapshot, itsDemand), baseline);
    }

    /**
     * Names the plan that was built before.
     *
     * @param built with its routes, or null for none. The network has it installed already
     */
    public Report after(@Nullable Plan built) {
        return new Report(title, network, demand, plans, moment, built);
    }

    /**
     * Finds the routes to show.
     *
     * @param plan one of the report's
     * @return those of the moment, which are none where this plan leaves it out; without a moment, the first routing
     */
    public List<Route> routes(Plan plan) {
        if (moment == null) {
            return plan.routes();
        }
        Demand own = moment.demand();
        return plan.routingOf(moment.snapshot())
                .map(routing -> own == null
                        ? routing.routes()
                        : routing.trimmedTo(plan.rules().carried(own)))
                .orElse(List.of());
    }

    /** {@return the moment's demand where that is known, and otherwise what was planned for} */
    public Demand shownDemand() {
        return moment == null || moment.demand() == null ? demand : moment.demand();
    }

    /**
     * Draws up a bill of materials.
     *
     * @param plan one of the report's
     */
    public BillOfMaterials bill(Plan plan) {
        return BillOfMaterials.of(network, plan, baseline);
    }

    /**
     * Plays failures at once on the routes that are shown.
     *
     * @param plan one of the report's
     * @param failures named as in {@code link:L7}
     * @return none where the plan leaves out the moment
     * @throws BadInputException if one names nothing that can fail
     */
    public Optional<WhatIf> whatIf(Plan plan, List<String> failures) {
        return moment != null && plan.routingOf(moment.snapshot()).isEmpty()
                ? Optional.empty()
                : Optional.of(WhatIf.of(network, plan.withRoutes(routes(plan)), failures));
    }

    /** {@return the made-up demand that the plans are for, or null for a user's own} */
    public @Nullable SampleDemand sample() {
        return plans.plans().get(0).sample();
    }

    /** {@return whether the report shows bills of materials: see {@link BillOfMaterials#isWanted}} */
    public boolean hasBills() {
        return plans.plans().stream().anyMatch(BillOfMaterials::isWanted);
    }

    /** {@return whether any plan states its availability} */
    public boolean hasAvailability() {
        return plans.plans().stream().anyMatch(plan -> plan.availability() != null);
    }

    /** {@return whether the plans are for many snapshots} */
    public boolean hasSeries() {
        return plans.plans().stream()
                .anyMatch(plan -> plan.series() != null || !plan.routings().isEmpty());
    }

    /** {@return whether the plans have sites. Without any, nothing in a report speaks of servers} */
    public boolean hasSites() {
        return !plans.plans().get(0).sites().isEmpty();
    }

    private static void requireCarried(String snapshot, List<Plan> plans) {
        List<String> carried = plans.stream()
                .flatMap(plan -> plan.allRoutings().stream())
                .flatMap(routing -> routing.snapshots().stream())
                .toList();
        if (carried.isEmpty()) {
            throw new BadInputException(
                    "a moment can be chosen only in plans that list the snapshots that they are for");
        }
        if (!carried.contains(snapshot)) {
            boolean leftOut = plans.stream()
                    .anyMatch(plan ->
                            plan.series() != null && plan.series().leftOut().contains(snapshot));
            throw new BadInputException(
                    leftOut
                            ? "snapshot '" + snapshot + "' is left out of the plans, and so has no routes"
                            : Names.unknown("snapshot", snapshot, carried));
        }
    }
}
