package org.lambdaplan.report.view;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.NetworkSettings;
import org.lambdaplan.messaging.message.PackedWindow;
import org.lambdaplan.messaging.message.Round;
import org.lambdaplan.messaging.message.WindowSummary;
import org.lambdaplan.model.IfAbsent;
import org.lambdaplan.model.network.ConnectionDemand;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.Network;

/**
 * What one round planned a snapshot for.
 *
 * @param topologyVersion equal for equal topologies
 * @param demand the anycast units without a class at each node, after partial updates, window, headroom and rounding
 * @param connections likewise all that has a target or a class. Under duplex, opposite ones are merged
 * @param totalDemand of both
 * @param sites null where none could be chosen
 * @param window under {@code planFor: all}, what is planned for. The demand is then its peaks
 * @param installed the baseline's plan, whose transponders the bills of materials count as installed
 * @param revision that of a variant
 * @param parentRound the round of a variant's parent whose demand it plans
 */
public record RoundDetails(
        long round,
        Instant startedAt,
        Round.Cause cause,
        String topologyVersion,
        NetworkSettings settings,
        Map<String, Integer> demand,
        @IfAbsent("[]") List<ConnectionDemand> connections,
        int totalDemand,
        Round.@Nullable SiteDecision sites,
        List<String> notes,
        @Nullable WindowSummary window,
        Round.@Nullable InstalledPlan installed,
        @Nullable Long revision,
        @Nullable Long parentRound) {

    static RoundDetails of(Round round) {
        Round.Following following = round.following();
        return new RoundDetails(
                round.round(),
                round.at(),
                round.cause(),
                round.topologyVersion(),
                round.settings(),
                round.demand().units(),
                round.demand().connections(),
                round.demand().total(),
                round.sites(),
                round.notes(),
                round.window() == null ? null : round.window().summary(),
                round.installed(),
                following == null ? null : following.revision(),
                following == null ? null : following.parentRound());
    }

    /** All the demand. */
    public Demand planned() {
        return new Demand(demand, connections);
    }

    /** The inverse of {@link #of}. */
    Round asRecord(
            String network, long epoch, Snapshots.Entry snapshot, Network topology, @Nullable PackedWindow moments) {
        return new Round(
                network,
                epoch,
                round,
                snapshot.id(),
                snapshot.time(),
                snapshot.receivedAt(),
                startedAt,
                cause,
                topologyVersion,
                topology,
                settings,
                planned(),
                sites,
                notes,
                moments,
                installed,
                revision == null || parentRound == null ? null : new Round.Following(revision, parentRound));
    }
}
