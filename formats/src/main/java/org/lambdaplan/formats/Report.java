package org.lambdaplan.formats;

import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.PlanSet;

/** What an export shows: plans, with the network and demand that they were made for. */
public record Report(String title, Network network, Demand demand, PlanSet plans) {
    public Report {
        if (plans.plans().isEmpty()) {
            throw new BadInputException("there are no plans to report");
        }
    }
}
