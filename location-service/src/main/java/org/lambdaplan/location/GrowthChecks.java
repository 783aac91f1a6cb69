package org.lambdaplan.location;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.location.demand.ConnectionKeys;
import org.lambdaplan.location.demand.DemandHistory.ToPlan;
import org.lambdaplan.location.demand.WindowTable;
import org.lambdaplan.messaging.Codec;
import org.lambdaplan.messaging.Encoded;
import org.lambdaplan.messaging.ManagedNetwork;
import org.lambdaplan.messaging.SampleIds;
import org.lambdaplan.messaging.kafka.Writes;
import org.lambdaplan.messaging.message.FineDemand;
import org.lambdaplan.messaging.message.Grown;
import org.lambdaplan.messaging.message.GrowthAsked;
import org.lambdaplan.messaging.message.GrowthCheck;
import org.lambdaplan.messaging.message.Moment;
import org.lambdaplan.messaging.message.PackedWindow;
import org.lambdaplan.messaging.message.Round;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.Network;

/** Hands a request for growth to cg-service, with the demand and the sites that it starts from. */
final class GrowthChecks {
    private GrowthChecks() {}

    /** What keeps it from being solved becomes its answer. */
    static void send(
            GrowthAsked asked,
            ManagedNetwork network,
            @Nullable ToPlan toPlan,
            @Nullable RoundCheckpoint last,
            Writes writes) {
        if (toPlan == null) {
            writes.add(
                    Grown.failed(asked, null, "there is no demand to grow: send a snapshot, or ask for sample demand"));
            return;
        }
        try {
            var check = new Encoded<>(check(asked, network, toPlan, last));
            if (!check.fits()) {
                throw new BadInputException(Codec.tooLarge("the topology with its demand") + ": use the command line");
            }
            writes.addBeside(GrowthCheck.commonKey(asked.network()), check);
        } catch (BadInputException refusal) {
            writes.add(Grown.failed(asked, toPlan.snapshot().id(), String.valueOf(refusal.getMessage())));
        }
    }

    private static GrowthCheck check(
            GrowthAsked asked, ManagedNetwork network, ToPlan toPlan, @Nullable RoundCheckpoint last) {
        Network topology = network.equipped();
        Demand whole = WholeUnits.of(
                toPlan.units(), topology, network.settings().plan().rules(), new ArrayList<>());
        if (whole.total() == 0) {
            throw new BadInputException(
                    "there is no demand to grow: snapshot '" + toPlan.snapshot().id() + "' has none on this topology");
        }
        String snapshot = toPlan.snapshot().id();
        boolean current = last != null
                && RoundDraft.change(last, network).isEmpty()
                && last.round().demand().needsNoSites() == whole.needsNoSites()
                && SampleIds.maySteer(last.round().snapshot(), snapshot);
        Round.SiteDecision decision = last != null && current ? last.round().sites() : null;
        return new GrowthCheck(
                asked,
                snapshot,
                topology,
                network.settings().effectiveOn(topology, whole.needsNoSites()),
                network.installed(),
                decision == null ? null : decision.sites(),
                fine(toPlan, whole));
    }

    private static FineDemand fine(ToPlan toPlan, Demand whole) {
        int parts = FineDemand.perWavelengthFor(Collections.max(toPlan.units().values()));
        WindowTable window = toPlan.window();
        if (window != null) {
            return new FineDemand(WholeUnits.ofEach(window.times(key -> parts), whole), parts, true);
        }
        List<ConnectionId> connections = List.copyOf(whole.byConnection().keySet());
        int[] units = connections.stream()
                .mapToInt(id -> WholeUnits.roundedUp(parts * toPlan.units().getOrDefault(ConnectionKeys.of(id), 0.0)))
                .toArray();
        Moment only = new Moment(toPlan.snapshot().id(), toPlan.snapshot().time(), 1, units);
        return new FineDemand(PackedWindow.of(connections, List.of(only)), parts, false);
    }
}
