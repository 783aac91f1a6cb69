package org.lambdaplan.report.analysis;

/**
 * What one failure does to a plan, in units of demand.
 *
 * @param covered whether the plan's scenario includes this failure; never for several at once
 * @param hit units whose working path it breaks: the sum of the next five
 * @param rerouted on their backup, and sure of its capacity. So are those relocated
 * @param contending with an intact backup that needs spare capacity which does not suffice
 * @param cutOff down, because their source reaches neither their target nor a working site that they may use
 * @param lost down, because they have no intact backup
 * @param unprotected those of the lost whose class asks for no protection
 * @param missingWavelengths the load beyond capacity, summed over fibres
 * @param missingServers likewise, over sites
 */
public record FailureImpact(
        String failure,
        boolean covered,
        long hit,
        long rerouted,
        long relocated,
        long contending,
        long cutOff,
        long lost,
        long unprotected,
        long missingWavelengths,
        long missingServers) {}
