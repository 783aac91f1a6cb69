package org.lambdaplan.model.growth;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a link or a site fills up. Its room is what its modules hold, or without modules the wavelengths or servers that are installed.
 *
 * @param link null for a site
 * @param site null for a link
 * @param a the node at one end of a link
 * @param b the node at the other
 * @param modular whether its room comes in modules
 * @param maximum the most room that it can ever have, or null for no limit
 * @param loads by year, in the worst failure: the servers, or the wavelengths on the busier fibre
 * @param rooms by year, after that year's purchases; of a link, on that same fibre
 * @param fullIn the first year that needs all of the room that stood before it, or more, or that reaches the maximum; null for none
 * @param atMaximumIn the first year whose load is the maximum, so that further growth must go elsewhere; null for none
 * @param extendedIn the years in which room is bought
 */
public record Filling(
        @Nullable String link,
        @Nullable String site,
        @Nullable String a,
        @Nullable String b,
        boolean modular,
        @Nullable Long maximum,
        List<Long> loads,
        List<Long> rooms,
        @Nullable Integer fullIn,
        @Nullable Integer atMaximumIn,
        List<Integer> extendedIn) {

    /** Copies the lists. */
    public Filling {
        loads = List.copyOf(loads);
        rooms = List.copyOf(rooms);
        extendedIn = List.copyOf(extendedIn);
    }

    /** {@return such as {@code L7 Paris - Lyon}, or {@code site Rome}} */
    public String place() {
        return link == null ? "site " + site : link + " " + a + " - " + b;
    }
}
