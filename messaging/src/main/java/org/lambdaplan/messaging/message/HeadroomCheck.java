package org.lambdaplan.messaging.message;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.NetworkSettings;
import org.lambdaplan.messaging.Position;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.settings.Scenario;

/**
 * Does what is built carry a snapshot with protection, if it is rerouted, and how far could demand grow?
 *
 * @param demand the snapshot's own, after partial updates and rounding, but without a window or the setting headroom
 * @param topology with a baseline installed. On the basis of the plan in force, that plan is yet to be installed
 * @param sites those of the baseline, or with installed servers. The plan in force brings its own
 * @param builtFor the baseline's snapshot
 * @param start the baseline's plan with one routing, to start from
 * @param inForce where the scenario's newest plan stands in the log of plans
 */
@JsonTypeName("headroom-check")
public record HeadroomCheck(
        String network,
        long epoch,
        String snapshot,
        Instant time,
        Demand demand,
        NetworkSettings settings,
        Basis basis,
        Network topology,
        Scenario scenario,
        List<String> sites,
        @Nullable String builtFor,
        @Nullable Plan start,
        @Nullable Position inForce)
        implements Check {
    /** What counts as built. */
    public enum Basis {
        /** The marked baseline, with what the network's file has installed. */
        BASELINE,
        /** What the network's file has installed. */
        INSTALLED,
        /** Nothing is built, so the plan in force stands in. */
        PLAN;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Override
    public Kind kind() {
        return Kind.HEADROOM;
    }

    public HeadroomCheck withoutStart() {
        return new HeadroomCheck(
                network, epoch, snapshot, time, demand, settings, basis, topology, scenario, sites, builtFor, null,
                inForce);
    }
}
