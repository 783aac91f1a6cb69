/** Whole routings within given capacities, and the search for the cheapest capacities that have them. */
package org.lambdaplan.solver.internal.fit;
