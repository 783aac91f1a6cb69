package org.lambdaplan.model.plan;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A change that raises one connection's availability. Each includes dedicated protection, under which the figure is exact
 * and does not depend on how the other connections are planned.
 *
 * @param measure what changes
 * @param availability what the connection would have, low and high alike
 * @param meetsTarget whether that is enough for its class
 * @param working the path that all its units would take; null where they keep their routes
 * @param backup likewise their backup
 * @param link the link to build, which one of those paths takes; only for {@link Measure#NEW_LINK}
 */
public record Improvement(
        Measure measure,
        double availability,
        boolean meetsTarget,
        @Nullable Path working,
        @Nullable Path backup,
        @Nullable LinkToAdd link) {

    /** What changes. */
    public enum Measure {
        /** Its backup is held at all times. A connection without one gets one. */
        DEDICATED,
        /** It takes paths that are shorter than its longest now. */
        SHORTER_REACH,
        /** It takes paths that are no shorter, but fail less often or less often together. */
        OTHER_PATHS,
        /** Its backup ends at another site than its working path. */
        SECOND_SITE,
        /** A link is built. */
        NEW_LINK;

        /** The code in files. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /**
     * A link that is not there yet.
     *
     * @param id a candidate's own, or else a new one for a link that lies in no risk group
     * @param a the node at one end
     * @param b the node at the other
     * @param km the candidate's length, that of the link beside it, or else the great circle; null where it has none
     * @param availability what it is taken to have
     */
    public record LinkToAdd(
            String id, String a, String b, @Nullable Double km, double availability) {}
}
