package org.lambdaplan.solver;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.NoPlanException;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.CostAtK;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.Remedy;
import org.lambdaplan.model.plan.SiteChoice;
import org.lambdaplan.model.replay.ProposedLinks;
import org.lambdaplan.model.settings.Location;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.solver.internal.problem.Costs;
import org.lambdaplan.solver.internal.problem.Deadline;
import org.lambdaplan.solver.internal.problem.Topology;
import org.lambdaplan.solver.internal.sites.HopTable;
import org.lambdaplan.solver.internal.sites.NearestSites;
import org.lambdaplan.solver.internal.sites.ProtectedSites;
import org.lambdaplan.solver.internal.sites.SiteAppraisal;
import org.lambdaplan.solver.internal.sites.SiteComparison;
import org.lambdaplan.solver.internal.sites.SiteOptions;
import org.lambdaplan.solver.internal.solve.NoRoute;

/** Chooses where the data centres stand. Thread-safe. */
public final class SiteChooser {
    private final Network network;
    private final Demand demand;
    private final PlanSettings settings;
    private final Topology topology;
    private final HopTable hops;
    private final SiteAppraisal appraisal;
    private final Deadline deadline;

    private SiteChooser(Network given, Demand demand, PlanSettings settings, Cancellation cancellation) {
        deadline = Deadline.in(settings.timeLimit(), cancellation::isCancelled);
        settings.requireFits(given);
        network = ProposedLinks.addTo(given, settings.rules());
        this.demand = demand;
        this.settings = settings;
        topology = new Topology(network);
        hops = new HopTable(topology, demand, strictest(settings), settings.rules());
        appraisal = new SiteAppraisal(topology, demand, strictest(settings), settings.rules());
    }

    /**
     * The settings' sites, or else {@code k} sites by the settings' location method, within the time limit.
     *
     * @param network the fibres and nodes
     * @param demand in whole wavelengths
     * @param settings the sites, or K with its candidates and method
     * @param options only its cancellation is used
     * @throws BadInputException where the settings give neither, or they or the demand do not fit the network
     * @throws NoPlanException where some demand can reach no site
     * @throws NoPlanYetException where no sites were found that serve every class, though some may exist
     */
    public static SiteChoice choose(Network network, Demand demand, PlanSettings settings, SolveOptions options) {
        SiteChooser chooser = new SiteChooser(network, demand, settings, options.cancellation());
        Integer k = settings.k();
        if (!settings.sites().isEmpty()) {
            long total = chooser.hopsTo(chooser.nodes(settings.sites()));
            return new SiteChoice(settings.sites(), "given", total, true, null, null, "The sites were given.");
        }
        if (k == null ? demand.needsNoSites() : k == 0) {
            ScenarioPlanner.requireSites(network, demand, List.of());
            return new SiteChoice(
                    List.of(), "given", 0, true, null, null, "There are no sites: all demand has a target.");
        }
        if (k == null) {
            throw new BadInputException("give the number of sites to choose (k), or the sites themselves");
        }
        SiteOptions allowed = new SiteOptions(chooser.topology, k, settings);
        allowed.requireSiteForEach(chooser.hops.partsWithDemand(), chooser.topology);
        return settings.location() == Location.NEAREST ? chooser.nearest(allowed) : chooser.forProtection(allowed);
    }

    /**
     * The strictest scenario's cost at these sites, from its relaxation alone.
     *
     * @param network the fibres and nodes
     * @param demand in whole wavelengths
     * @param sites the ids of their nodes
     * @param settings the prices, limits, gap and time limit
     * @return infinite where they give no plan, or no route was found in time
     * @throws BadInputException where the sites, the demand or the settings do not fit the network
     */
    public static double estimateCost(Network network, Demand demand, List<String> sites, PlanSettings settings) {
        network.requireNodes("sites", sites);
        SiteChooser chooser = new SiteChooser(network, demand, settings, new Cancellation());
        return chooser.appraisal
                .appraise(chooser.appraisal.problem(chooser.nodes(sites)), Double.POSITIVE_INFINITY, chooser.deadline)
                .estimate();
    }

    /**
     * Chooses {@code k} sites and plans the strictest scenario on them. Where that fails, the point says why.
     *
     * @param k the number of sites
     * @param network the fibres and nodes
     * @param demand in whole wavelengths
     * @param settings the prices, limits, gap and time limit
     * @param options cancellation, progress, and what earlier solves left
     */
    public static CostAtK costAt(int k, Network network, Demand demand, PlanSettings settings, SolveOptions options) {
        Scenario scenario = strictest(settings);
        List<String> sites = List.of();
        try {
            PlanSettings atK = settings.toBuilder()
                    .sites(List.of())
                    .k(k)
                    .certificate(false)
                    .build();
            sites = choose(network, demand, atK, options).sites();
            Plan plan = ScenarioPlanner.plan(
                    ProposedLinks.addTo(network, atK.rules()),
                    demand,
                    sites,
                    scenario,
                    atK,
                    options.withMemory(null).withPrevious(null));
            long exposed = plan.remedies().stream().mapToLong(Remedy::units).sum();
            String caution =
                    exposed == 0 ? null : exposed + " units are exposed: some failure cuts them off from every site";
            return new CostAtK(k, scenario, sites, plan.cost(), plan.lowerBound(), caution);
        } catch (BadInputException | NoPlanException | NoPlanYetException none) {
            return new CostAtK(
                    k, scenario, sites, null, null, none.getMessage(), !(none instanceof NoPlanYetException));
        }
    }

    private SiteChoice nearest(SiteOptions allowed) {
        NearestSites median = new NearestSites(hops, allowed, settings.solver(), deadline);
        requireServed(median);
        long total = hopsTo(median.sites());
        long bound = total - (hops.total(median.sites()) - median.bound());
        return new SiteChoice(
                ids(median.sites()),
                Location.NEAREST.toString(),
                total,
                bound >= total,
                null,
                null,
                SiteNotes.nearest(
                        total, Math.max(0, bound), hops.partsWithDemand().isEmpty(), hops.withOneSite(median.sites())));
    }

    private SiteChoice forProtection(SiteOptions allowed) {
        NearestSites median = new NearestSites(hops, allowed, settings.solver(), deadline.share(0.5));
        requireServed(median);
        List<Integer> nearest = median.sites();
        // A plan with steps takes seconds, and its bound is too weak to rule out other sites.
        boolean estimated = Costs.of(
                        topology, IntStream.range(0, topology.nodes).toArray(), settings.rules())
                .leavesOutSteps();
        SiteComparison search = new ProtectedSites(
                        appraisal,
                        allowed,
                        nearest,
                        estimated ? this::estimate : this::plan,
                        ScenarioPlanner.effectiveGap(settings))
                .search(deadline);
        if (estimated) {
            return new SiteChoice(
                    ids(search.sites()),
                    Location.PROTECTED.toString(),
                    hopsTo(search.sites()),
                    false,
                    null,
                    null,
                    SiteNotes.estimated(search, strictest(settings), ids(nearest)));
        }
        return new SiteChoice(
                ids(search.sites()),
                Location.PROTECTED.toString(),
                hopsTo(search.sites()),
                search.proven(),
                Double.isFinite(search.cost()) ? search.cost() : null,
                Double.isFinite(search.first().estimate()) ? search.first().estimate() : null,
                SiteNotes.forProtection(search, strictest(settings), ids(nearest)));
    }

    private SiteAppraisal.Value estimate(List<Integer> sites) {
        return appraisal.appraise(appraisal.problem(sites), Double.POSITIVE_INFINITY, deadline);
    }

    private SiteAppraisal.Value plan(List<Integer> sites) {
        PlanSettings inTime = settings.toBuilder()
                .timeLimit(Math.max(0.001, deadline.secondsLeft()))
                .certificate(false)
                .build();
        SolveOptions options = SolveOptions.defaults().withCancellation(new Cancellation(deadline::passed));
        try {
            Plan plan = ScenarioPlanner.plan(network, demand, ids(sites), strictest(settings), inTime, options);
            return new SiteAppraisal.Value(plan.lowerBound(), plan.cost());
        } catch (NoPlanException none) {
            return SiteAppraisal.Value.NO_PLAN;
        } catch (NoPlanYetException unknown) {
            return SiteAppraisal.Value.UNKNOWN;
        }
    }

    /** Each part of the network can have a site by now, so only the classes' own sites can be too many for K. */
    private void requireServed(NearestSites median) {
        List<ConnectionId> stranded = hops.stranded(median.sites());
        if (!stranded.isEmpty()) {
            String cause = " each class a site that it may use: the best leave out " + Names.list(stranded)
                    + ". Raise K, or let the classes or the candidates have more sites";
            throw hops.strands(median.bound())
                    ? new NoPlanException("no plan: no " + settings.k() + " sites give" + cause)
                    : new NoPlanYetException("no " + settings.k() + " sites were found that give" + cause);
        }
    }

    private long hopsTo(List<Integer> sites) {
        List<ConnectionId> stranded = hops.stranded(sites);
        if (!stranded.isEmpty()) {
            throw NoRoute.unreachable(stranded, ids(sites));
        }
        return hops.hops(sites);
    }

    private List<Integer> nodes(List<String> ids) {
        return ids.stream().map(topology::node).toList();
    }

    private List<String> ids(List<Integer> nodes) {
        return nodes.stream().map(topology::nodeId).toList();
    }

    private static Scenario strictest(PlanSettings settings) {
        return Collections.max(settings.scenarios(), Scenario.STRICTNESS);
    }
}
