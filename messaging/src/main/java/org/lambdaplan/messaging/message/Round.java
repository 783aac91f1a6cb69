package org.lambdaplan.messaging.message;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.NetworkSettings;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.SiteChoice;
import org.lambdaplan.model.settings.Scenario;

/**
 * One attempt to plan a snapshot, with one job for each scenario of its settings. A change of settings, topology or
 * installed baseline starts another round for the same snapshot. Its identity is its number.
 *
 * @param round rises with each round of a network, and a higher round never plans an older snapshot. So the plans in
 *     force are those of the highest round that has a plan for every scenario
 * @param time the snapshot's
 * @param receivedAt the snapshot's
 * @param topologyVersion equal for equal topologies
 * @param topology exactly what the plans are made on, with an installed baseline included
 * @param demand what is planned for, after partial updates, window, headroom and rounding. Under duplex,
 *     opposite connections are one
 * @param sites with an empty list in a round without any; null where none could be chosen, and
 *     a {@link Failed} then says why
 * @param notes what a planner should know, such as demand at nodes that the topology has lost
 * @param window under {@code planFor: all}, the moments that are planned for. {@code demand} then has their peaks
 * @param installed the baseline's plan in {@code topology}, where a bill of materials needs to know it
 * @param following null unless it is a variant's
 */
@JsonTypeName("round")
public record Round(
        String network,
        long epoch,
        long round,
        String snapshot,
        Instant time,
        Instant receivedAt,
        Instant at,
        Cause cause,
        String topologyVersion,
        Network topology,
        NetworkSettings settings,
        Demand demand,
        @Nullable SiteDecision sites,
        List<String> notes,
        @Nullable PackedWindow window,
        @Nullable InstalledPlan installed,
        @Nullable Following following)
        implements NetworkMessage {
    /** A variant's round plans one of its revisions for the demand of one of its parent's rounds. */
    public record Following(long revision, long parentRound) {}

    /** Names a plan of the same network. */
    public record InstalledPlan(long round, Scenario scenario) {}

    /** What was new. */
    public enum Cause {
        SNAPSHOT,
        SETTINGS,
        TOPOLOGY,
        BASELINE,
        /** A reading was corrected. */
        REPLACED,
        /** A late snapshot has joined those that are all planned for. */
        LATE,
        /** The log had lost the plans. */
        LOST,
        /** A variant was created or changed. */
        EDITED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * The round's sites, and why.
     *
     * @param moved whether they differ from those of the round before
     * @param saving the estimated share of the cost that the best other sites save, where they were compared
     * @param choice what the location method proposed, which was not taken where the sites stayed put
     */
    public record SiteDecision(
            List<String> sites,
            boolean moved,
            @Nullable Double saving,
            String reason,
            @Nullable SiteChoice choice) {}

    @Override
    public Topic topic() {
        return Topic.ROUNDS;
    }
}
