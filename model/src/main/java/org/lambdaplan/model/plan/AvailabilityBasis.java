package org.lambdaplan.model.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an {@link Availability} assumes, and how it was worked out.
 *
 * @param cutsPer1000Km in a year, on links with no figure of their own
 * @param repairHours the mean time to repair such a cut
 * @param siteAvailability of sites with no figure of their own
 * @param ownFigures the links, sites, nodes and risk groups that state their availability
 * @param straightLinks how many links have neither a figure nor {@code km}, and go by the great circle between their ends
 * @param unratedLinks those with no length or figure at all. No route takes them
 * @param routing in a plan for many snapshots, the one that it is of, counted from 1
 * @param moment the snapshot that it is of; null for the whole of the first routing
 * @param listedUpTo every state of up to so many failures was listed; null where the figures are exact
 * @param statesListed how many states were listed
 * @param statesDrawn how many of the others were drawn at random
 * @param seed of those draws
 * @param pairsProven false where the search for the worst pairs ran out of effort, so that a worse pair may exist
 */
public record AvailabilityBasis(
        double cutsPer1000Km,
        double repairHours,
        double siteAvailability,
        List<OwnFigure> ownFigures,
        int straightLinks,
        List<String> unratedLinks,
        @Nullable Integer routing,
        @Nullable String moment,
        @Nullable Integer listedUpTo,
        long statesListed,
        long statesDrawn,
        long seed,
        boolean pairsProven) {
    /**
     * An availability that the network states.
     *
     * @param failure named as in {@code link:L7}
     * @param availability from 0 to 1
     */
    public record OwnFigure(String failure, double availability) {}

    /** Copies the lists. */
    public AvailabilityBasis {
        ownFigures = List.copyOf(ownFigures);
        unratedLinks = List.copyOf(unratedLinks);
    }
}
