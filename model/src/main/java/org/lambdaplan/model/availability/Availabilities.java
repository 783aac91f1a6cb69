package org.lambdaplan.model.availability;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.availability.Contention.Estimate;
import org.lambdaplan.model.availability.Courses.Course;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Availability;
import org.lambdaplan.model.plan.AvailabilityBasis;
import org.lambdaplan.model.plan.ConnectionAvailability;
import org.lambdaplan.model.plan.DowntimeCause;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.Route;
import org.lambdaplan.model.plan.Routing;
import org.lambdaplan.model.replay.ProposedLinks;
import org.lambdaplan.model.replay.Replay;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Rules;
import org.lambdaplan.model.settings.Settings;

/**
 * Works out a finished plan's {@link Availability}, at the rates in its rules and its network. It runs on the caller's
 * thread alone, and the same input and seed give the same result.
 */
public final class Availabilities {
    private Availabilities() {}

    /**
     * Tells whether settings ask for availability.
     *
     * @param settings any
     * @return whether they switch it on, or a class states a target
     */
    public static boolean isWanted(PlanSettings settings) {
        return settings.get(Settings.AVAILABILITY)
                || settings.get(Settings.CLASSES).values().stream().anyMatch(one -> one.availability() != null);
    }

    /**
     * Works it out for a plan's {@code routes}: in a plan for many snapshots, the whole of the first routing.
     *
     * @param network the plan's, with or without its proposed links
     * @param plan with its routes
     * @param seed for the states that are drawn at random
     * @return the availability
     * @throws BadInputException if a route takes a link that has neither a length nor an availability
     * @throws CancellationException if the thread is interrupted
     */
    public static Availability of(Network network, Plan plan, long seed) {
        return of(network, plan, isForMany(plan) ? 1 : null, null, seed, Effort.of(network));
    }

    /**
     * Works it out for one moment of a plan for many snapshots, within the capacities of the whole plan.
     *
     * @param network the plan's, with or without its proposed links
     * @param plan with its routings
     * @param moment the snapshot's id
     * @param demand the snapshot's, to set up only what it needs; null for the whole routing that carries it
     * @param seed for the states that are drawn at random
     * @return the availability
     * @throws BadInputException if no routing lists the moment, or a route takes a link that has neither a length nor an availability
     * @throws CancellationException if the thread is interrupted
     */
    public static Availability at(Network network, Plan plan, String moment, @Nullable Demand demand, long seed) {
        List<Routing> routings = plan.allRoutings();
        for (int index = 0; index < routings.size(); index++) {
            Routing routing = routings.get(index);
            if (routing.snapshots().contains(moment)) {
                List<Route> routes = demand == null
                        ? routing.routes()
                        : routing.trimmedTo(plan.rules().carried(demand));
                return of(network, plan.withRoutes(routes), index + 1, moment, seed, Effort.of(network));
            }
        }
        throw new BadInputException(
                "the plan for " + plan.scenario() + " has no routing for snapshot '" + moment + "'");
    }

    static Availability of(
            Network given, Plan plan, @Nullable Integer routing, @Nullable String moment, long seed, Effort effort) {
        Network network = ProposedLinks.addTo(given, plan.rules());
        Replay replay = new Replay(network, plan);
        Risks risks = new Risks(network, plan);
        refuseUnrated(risks.unratedLinks, plan);
        Courses courses = new Courses(replay, plan, risks);
        Contention contention = new Contention(risks, courses, effort, seed);
        List<ConnectionAvailability> connections = new ArrayList<>();
        courses.byConnection.forEach((id, own) -> connections.add(connection(id, own, contention.of(own))));
        double broken = bothBroken(courses.all);
        Estimate contending = contention.of(courses.all);
        Causes causes = new Causes(risks, courses);
        List<DowntimeCause> pairs = causes.pairs(effort.pairs());
        Rules rules = plan.rules();
        return new Availability(
                Math.max(0, 1 - broken - contending.value()),
                1 - broken,
                contending.error(),
                connections,
                causes.singles(contention, broken + contending.value()),
                pairs,
                Targets.missed(network, plan, replay, risks, courses, connections, effort.searches()),
                new AvailabilityBasis(
                        rules.get(Settings.CUTS_PER_1000_KM),
                        rules.get(Settings.REPAIR_HOURS),
                        rules.get(Settings.SITE_AVAILABILITY),
                        risks.ownFigures,
                        risks.straightLinks,
                        risks.unratedLinks,
                        routing,
                        moment,
                        contention.listedUpTo(),
                        contention.statesListed,
                        contention.statesDrawn,
                        seed,
                        causes.pairsProven));
    }

    private static boolean isForMany(Plan plan) {
        return plan.series() != null || !plan.routings().isEmpty();
    }

    private static ConnectionAvailability connection(ConnectionId id, List<Course> own, Estimate contending) {
        double high = 1 - bothBroken(own);
        return new ConnectionAvailability(
                id.source(),
                id.target(),
                id.trafficClass(),
                Math.toIntExact(Courses.units(own)),
                Math.max(0, high - contending.value()),
                high,
                contending.error());
    }

    private static double bothBroken(List<Course> some) {
        double sum = some.stream()
                .mapToDouble(course -> course.units * course.hazards.bothBroken())
                .sum();
        return Math.min(1, sum / Math.max(1, Courses.units(some)));
    }

    private static void refuseUnrated(List<String> unrated, Plan plan) {
        Set<String> taken = new HashSet<>();
        for (Route route : unrated.isEmpty() ? List.<Route>of() : plan.routes()) {
            taken.addAll(route.working().links());
            taken.addAll(route.backup() == null ? List.of() : route.backup().links());
        }
        List<String> lacking = unrated.stream().filter(taken::contains).toList();
        if (!lacking.isEmpty()) {
            throw new BadInputException(
                    (lacking.size() == 1 ? "link " + lacking.get(0) + " has" : "links " + Names.list(lacking) + " have")
                            + " no length and no availability: give each its km, its own availability, or ends with lon and lat");
        }
    }
}
