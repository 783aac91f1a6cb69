package org.lambdaplan.solver;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.NoPlanException;
import org.lambdaplan.model.Numbers;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.CostAtK;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.Remedy;
import org.lambdaplan.model.plan.SiteChoice;
import org.lambdaplan.model.settings.Location;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.solver.internal.problem.Deadline;
import org.lambdaplan.solver.internal.problem.Demands;
import org.lambdaplan.solver.internal.problem.Topology;
import org.lambdaplan.solver.internal.sites.HopTable;
import org.lambdaplan.solver.internal.sites.NearestSites;
import org.lambdaplan.solver.internal.sites.ProtectedSites;
import org.lambdaplan.solver.internal.sites.SiteAppraisal;
import org.lambdaplan.solver.internal.sites.SiteOptions;
import org.lambdaplan.solver.internal.solve.Workspace;

/** Chooses where the data centres stand. Thread-safe. */
public final class SiteChooser {
    private final Network network;
    private final Demand demand;
    private final PlanSettings settings;
    private final Topology topology;
    private final HopTable hops;
    private final SiteAppraisal appraisal;
    private final Deadline deadline;

    private SiteChooser(Network network, Demand demand, PlanSettings settings, Cancellation cancellation) {
        deadline = Deadline.in(settings.timeLimit(), cancellation::isCancelled);
        settings.requireFits(network);
        this.network = network;
        this.demand = demand;
        this.settings = settings;
        topology = new Topology(network);
        Demands demands = new Demands(topology, demand);
        hops = new HopTable(topology, demands);
        appraisal = new SiteAppraisal(topology, demands, strictest(settings), settings.rules());
    }

    /** The settings' sites, or else {@code k} sites by the settings' location method, within the time limit. */
    public static SiteChoice choose(Network network, Demand demand, PlanSettings settings, SolveOptions options) {
        SiteChooser chooser = new SiteChooser(network, demand, settings, options.cancellation());
        Integer k = settings.k();
        if (!settings.sites().isEmpty()) {
            long total = chooser.hopsTo(chooser.nodes(settings.sites()));
            return new SiteChoice(settings.sites(), "given", total, true, null, null, "The sites were given.");
        }
        if (k == null) {
            throw new BadInputException("give the number of sites to choose (k), or the sites themselves");
        }
        SiteOptions allowed = new SiteOptions(chooser.topology, k, settings);
        return settings.location() == Location.NEAREST ? chooser.nearest(allowed) : chooser.forProtection(allowed);
    }

    /** The strictest scenario's cost at these sites, from its relaxation alone. Infinite where they give no plan. */
    public static double estimateCost(Network network, Demand demand, List<String> sites, PlanSettings settings) {
        network.requireNodes("sites", sites);
        SiteChooser chooser = new SiteChooser(network, demand, settings, new Cancellation());
        return chooser.appraisal
                .appraise(chooser.appraisal.problem(chooser.nodes(sites)), Double.POSITIVE_INFINITY, chooser.deadline)
                .estimate();
    }

    /** Chooses {@code k} sites and plans the strictest scenario on them. Where that fails, the point says why. */
    public static CostAtK costAt(int k, Network network, Demand demand, PlanSettings settings, SolveOptions options) {
        Scenario scenario = strictest(settings);
        List<String> sites = List.of();
        try {
            PlanSettings atK = settings.toBuilder().sites(List.of()).k(k).build();
            sites = choose(network, demand, atK, options).sites();
            Plan plan = Planner.plan(
                    network,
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
            return new CostAtK(k, scenario, sites, null, null, none.getMessage());
        }
    }

    private SiteChoice nearest(SiteOptions allowed) {
        NearestSites median = new NearestSites(hops, allowed, settings.solver(), deadline);
        long total = hopsTo(median.sites());
        boolean proven = median.bound() >= total;
        String note = "These sites are nearest to the demand, at " + total + " unit hops in all"
                + (proven
                        ? ": the proven optimum."
                        : ". That is not proven optimal: no sites need fewer than " + median.bound() + ".");
        return new SiteChoice(ids(median.sites()), Location.NEAREST.toString(), total, proven, null, null, note);
    }

    private SiteChoice forProtection(SiteOptions allowed) {
        List<Integer> nearest = new NearestSites(hops, allowed, settings.solver(), deadline).sites();
        hopsTo(nearest);
        ProtectedSites search =
                new ProtectedSites(appraisal, allowed, nearest, this::planCost, Planner.effectiveGap(settings));
        search.search(deadline);
        boolean proven = search.sawAll() && search.leastBound() >= search.cost() * (1 - settings.gap()) - 1e-9;
        return new SiteChoice(
                ids(search.sites()),
                Location.PROTECTED.toString(),
                hopsTo(search.sites()),
                proven,
                Double.isFinite(search.cost()) ? search.cost() : null,
                Double.isFinite(search.firstCost()) ? search.firstCost() : null,
                describeSaving(search, ids(nearest)) + " " + describeProof(search));
    }

    private String describeSaving(ProtectedSites search, List<String> nearest) {
        if (!Double.isFinite(search.cost())) {
            return "No sites with a plan for " + strictest(settings) + " were found.";
        }
        String start = "Under " + strictest(settings) + " these sites cost " + Numbers.plain(search.cost());
        String others = "the nearest sites (" + Names.list(nearest) + ")";
        if (!Double.isFinite(search.firstCost())) {
            return start + "; " + others + " have no plan.";
        }
        return search.cost() == search.firstCost()
                ? start + ", and are also the nearest."
                : String.format(
                        Locale.ROOT,
                        "%s, which saves %.1f%% on the %s of %s.",
                        start,
                        100 * (1 - search.cost() / search.firstCost()),
                        Numbers.plain(search.firstCost()),
                        others);
    }

    private static String describeProof(ProtectedSites search) {
        String effort = search.setsAppraised() + " sets were bounded and " + search.setsPlanned() + " planned";
        return search.sawAll() && Double.isFinite(search.leastBound())
                ? "All " + effort + ": none costs less than " + Numbers.plain(search.leastBound()) + "."
                : effort + "; that these are the best is not proven.";
    }

    private double planCost(List<Integer> sites) {
        PlanSettings inTime = settings.toBuilder()
                .timeLimit(Math.max(0.001, deadline.secondsLeft()))
                .build();
        SolveOptions options = SolveOptions.defaults().withCancellation(new Cancellation(deadline::passed));
        try {
            return Planner.plan(network, demand, ids(sites), strictest(settings), inTime, options)
                    .cost();
        } catch (NoPlanException | NoPlanYetException none) {
            return Double.POSITIVE_INFINITY;
        }
    }

    private long hopsTo(List<Integer> sites) {
        List<String> stranded = hops.stranded(sites);
        if (!stranded.isEmpty()) {
            throw Workspace.unreachable(stranded, ids(sites));
        }
        return hops.total(sites);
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
