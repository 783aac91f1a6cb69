package org.lambdaplan.solver.internal.solve;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.NoPlanException;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.settings.Rules;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.solver.NoPlanYetException;
import org.lambdaplan.solver.internal.master.FirstOrderMaster;
import org.lambdaplan.solver.internal.master.Relaxation;
import org.lambdaplan.solver.internal.paths.FirstRoute;
import org.lambdaplan.solver.internal.paths.InitialRoutes;
import org.lambdaplan.solver.internal.pricing.PricingRound;
import org.lambdaplan.solver.internal.problem.Deadline;
import org.lambdaplan.solver.internal.problem.Demands;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.problem.RoutePair;
import org.lambdaplan.solver.internal.routes.RoutePool;

/** All of a solve that does not depend on the demand, and so can serve the next one: routes, prices and their proof. */
public final class Workspace {
    /** However short the time limit, a first plan gets this long. */
    private static final double GRACE_SECONDS = 1.5;

    public final Problem problem;
    public final RoutePool pool;
    public final FirstOrderMaster master;

    private @Nullable PricingRound proof;

    public Workspace(Problem problem) {
        this.problem = problem;
        pool = new RoutePool(problem);
        master = new FirstOrderMaster(pool);
    }

    public boolean isFor(Network network, List<String> sites, Scenario scenario, Rules rules) {
        return problem.scenario == scenario
                && problem.rules.equals(rules)
                && problem.siteIds().equals(sites)
                && problem.topology.network.equals(network);
    }

    /** Gives the sources that have no route yet those of the paper's Algorithm 1. */
    public void addInitialRoutes(Demands demands, Deadline deadline) {
        int[] fresh = Arrays.stream(demands.sources)
                .filter(source -> pool.of(source).isEmpty())
                .toArray();
        if (fresh.length > 0) {
            InitialRoutes.find(problem, fresh, deadline).forEach(pool::add);
        }
    }

    /** Makes sure that each source has a route, and starts the relaxation. Throws where a source can have none. */
    public Relaxation start(Demands demands, Deadline deadline) {
        requireConnected(demands);
        FirstRoute finder = new FirstRoute(problem);
        Deadline patient = deadline.atLeast(GRACE_SECONDS);
        for (int source : demands.sources) {
            if (pool.of(source).isEmpty()) {
                RoutePair route = finder.find(source, patient);
                if (route == null) {
                    throw new NoPlanYetException("no plan for " + problem.scenario
                            + " in the time allowed: no route was found yet for source '"
                            + problem.topology.nodeId(source) + "'. Raise the time limit");
                }
                pool.add(route);
            }
        }
        return new Relaxation(pool, demands, proof, deadline);
    }

    public static NoPlanException unreachable(List<String> sources, List<String> sites) {
        return new NoPlanException("no plan: the demand at " + Names.list(sources) + " reaches none of the sites ("
                + Names.list(sites) + "). Add a link, or a site in that part of the network");
    }

    void keep(Relaxation relaxation) {
        proof = relaxation.proof();
    }

    boolean isWarm() {
        return proof != null;
    }

    private void requireConnected(Demands demands) {
        boolean[] served = problem.failures.served(new int[0]);
        List<String> stranded = Arrays.stream(demands.sources)
                .filter(source -> !served[source])
                .mapToObj(problem.topology::nodeId)
                .toList();
        if (!stranded.isEmpty()) {
            throw unreachable(stranded, problem.siteIds());
        }
    }
}
