package org.lambdaplan.model.plan;

import java.util.Locale;

/**
 * Why a solve ended.
 *
 * @param reason the rule that stopped it
 * @param note the same in a sentence or two, with the cause of any gap that stays and any library's failure
 * @param libraryFailed whether lp_solve or OR-Tools failed, and the solve went on without it
 */
public record Ending(Reason reason, String note, boolean libraryFailed) {
    /** The rule that stopped the solve. */
    public enum Reason {
        /** The proven gap is within the one asked for. */
        GAP_MET,
        /** An integer program over every route that could give a cheaper plan found none. */
        EXHAUSTED,
        /** Every step had its turn, and the gap is not met. */
        SEARCH_ENDED,
        /** The plan in force carries the new demand too, so nothing was solved. */
        STILL_CARRIED,
        TIME_LIMIT,
        CANCELLED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
