package org.lambdaplan.solver.internal.pricing;

import java.util.List;
import org.lambdaplan.solver.internal.problem.RoutePair;

/**
 * What pricing found for one connection.
 *
 * @param routes each cheaper than the price to beat and than those before it
 * @param lowerBound no route of the connection is cheaper than this
 * @param shortfall how far that lies below the cheapest route known, where the search was cut short
 * @param complete whether the search ran to its end, so that the bound is the cheapest route's price
 */
record PricingResult(List<RoutePair> routes, double lowerBound, double shortfall, boolean complete) {}
