package org.lambdaplan.location;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.location.checkpoint.Checkpoint;
import org.lambdaplan.messaging.Codec;
import org.lambdaplan.messaging.Stored;
import org.lambdaplan.messaging.message.Failed;
import org.lambdaplan.messaging.message.Job;
import org.lambdaplan.messaging.message.PackedWindow;
import org.lambdaplan.messaging.message.Round;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.plan.Plan;

/**
 * A network's newest round. It is saved in the transaction that announces the round.
 *
 * @param failure why the round has no sites, and so no jobs
 * @param sites those in force, which outlast a round that fails
 * @param drawnVersion the version of the topology without any installed baseline
 * @param installed the baseline's plan, where it counts as installed
 * @param corrections null in records of release 0.1.0, as is {@code failureKind}
 * @param arrivals the history's count of snapshots, where all in the window are planned for
 */
@JsonTypeName("newest-round")
record RoundCheckpoint(
        Round round,
        @Nullable String failure,
        SitePolicy.@Nullable InForce sites,
        String drawnVersion,
        @Nullable Plan installed,
        Failed.@Nullable Kind failureKind,
        @Nullable Long corrections,
        @Nullable Integer arrivals)
        implements Checkpoint {

    /** Whether the history had been corrected this often when the round was drafted. */
    boolean saw(long correctionsNow) {
        return Objects.requireNonNullElse(corrections, 0L) == correctionsNow;
    }

    /** The topology still has the baseline's capacity. */
    RoundCheckpoint withoutInstalledRoutes() {
        String note = Codec.tooLarge("With the baseline's routes, this round")
                + ". Its capacity counts as installed, but the plans do not start from its routes.";
        Round noted = with(
                round.demand(),
                round.window(),
                round.sites(),
                Stream.concat(round.notes().stream(), Stream.of(note)).toList());
        return new RoundCheckpoint(noted, failure, sites, drawnVersion, null, failureKind, corrections, arrivals);
    }

    /** The same round as a failure, without the demand. */
    RoundCheckpoint tooLarge() {
        String reason = Codec.tooLarge(
                        "the topology with " + round.demand().connections().size() + " connections")
                + ": send fewer connections, shorten the names or the window, or use `lambdaplan plan`";
        return new RoundCheckpoint(
                with(new Demand(Map.of()), null, null, List.of()),
                reason,
                sites,
                drawnVersion,
                null,
                Failed.Kind.BAD_INPUT,
                corrections,
                arrivals);
    }

    List<Job> jobs() {
        Round.SiteDecision decision = round.sites();
        if (decision == null) {
            return List.of();
        }
        return round.settings().plan().scenarios().stream()
                .map(scenario -> new Job(
                        round.network(),
                        round.epoch(),
                        round.round(),
                        round.snapshot(),
                        scenario,
                        round.topology(),
                        round.demand(),
                        decision.sites(),
                        round.settings(),
                        installed != null && installed.scenario() == scenario ? installed : null,
                        round.window()))
                .toList();
    }

    /** All that tells the other services of this round. Sending it twice does no harm. */
    List<Stored> announcement() {
        List<Stored> records = new ArrayList<>(List.of(round));
        records.addAll(jobs());
        if (failure != null) {
            records.add(new Failed(
                    round.network(),
                    round.epoch(),
                    round.round(),
                    round.snapshot(),
                    round.at(),
                    null,
                    failure,
                    failureKind));
        }
        return records;
    }

    /** Its line in the service's log. */
    String summary() {
        return "network=" + round.network() + " snapshot=" + round.snapshot() + " round=" + round.round() + " cause="
                + round.cause() + " demand=" + round.demand().total() + (failure == null ? "" : " failed");
    }

    private Round with(
            Demand demand, @Nullable PackedWindow window, Round.@Nullable SiteDecision decision, List<String> notes) {
        return new Round(
                round.network(),
                round.epoch(),
                round.round(),
                round.snapshot(),
                round.time(),
                round.receivedAt(),
                round.at(),
                round.cause(),
                round.topologyVersion(),
                round.topology(),
                round.settings(),
                demand,
                decision,
                notes,
                window,
                round.installed(),
                round.following());
    }

    @Override
    public String network() {
        return round.network();
    }

    @Override
    public long epoch() {
        return round.epoch();
    }

    @Override
    public String part() {
        return ROUND;
    }
}
