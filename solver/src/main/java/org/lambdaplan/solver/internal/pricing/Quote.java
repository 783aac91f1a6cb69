package org.lambdaplan.solver.internal.pricing;

import java.util.List;
import org.lambdaplan.solver.internal.problem.RoutePair;

/**
 * What pricing found for one source.
 *
 * @param routes each cheaper than the price to beat and than those before it
 * @param floor no route of the source is cheaper than this
 * @param complete whether the search ran to its end, so that the floor is the cheapest route's price
 */
public record Quote(List<RoutePair> routes, double floor, boolean complete) {}
