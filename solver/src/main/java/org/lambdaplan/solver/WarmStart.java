package org.lambdaplan.solver;

/**
 * What one solve leaves for the next: keep one for each network and scenario. It is only a cache, and is ignored where
 * the topology, sites or rules have changed.
 */
public final class WarmStart {}
