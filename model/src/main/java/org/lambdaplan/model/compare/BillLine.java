package org.lambdaplan.model.compare;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One item of a bill of materials, on one link or at one node.
 *
 * @param kind what it is
 * @param link null for what stands at a node
 * @param node null for what lies on a link
 * @param module a module's id
 * @param size the wavelengths in each direction, or the servers, that one module holds
 * @param installed how many are there already
 * @param bought how many the plan adds
 * @param price of one
 * @param total the price of those bought
 * @param optimised whether the plan was made with this price, and its cost includes it; otherwise it is only added up
 * @param fill for a module, how full all the modules of its link or site are together
 */
public record BillLine(
        LineKind kind,
        @Nullable String link,
        @Nullable String node,
        @Nullable String module,
        @Nullable Integer size,
        long installed,
        long bought,
        double price,
        double total,
        boolean optimised,
        @Nullable Fill fill) {
    /** What a line counts, in the order of a bill. */
    public enum LineKind {
        NEW_LINK,
        LINK_MODULE,
        /** On both fibres of a link together. */
        WAVELENGTHS,
        SITE_OPENING,
        SITE_MODULE,
        SERVERS,
        TRANSPONDERS;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /**
     * How full the modules of a link or site are.
     *
     * @param load the servers, or the wavelengths on the fuller fibre, in the worst failure
     * @param room what the modules hold, installed and bought
     * @param share {@code load / room}
     */
    public record Fill(long load, long room, double share) {}
}
