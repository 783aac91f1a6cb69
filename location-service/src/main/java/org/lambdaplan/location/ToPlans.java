package org.lambdaplan.location;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.lambdaplan.location.demand.ConnectionKeys;
import org.lambdaplan.location.demand.DemandHistory.ToPlan;
import org.lambdaplan.location.demand.SnapshotRef;
import org.lambdaplan.location.demand.WindowTable;
import org.lambdaplan.messaging.NetworkSettings;
import org.lambdaplan.messaging.SampleIds;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.DemandScale;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.SampleDemand;
import org.lambdaplan.model.variant.Varied;

/** Demand to plan for that the history does not hold as it is. */
final class ToPlans {
    private ToPlans() {}

    static ToPlan ofSample(String id, Network topology, NetworkSettings settings) {
        SampleDemand sample = Objects.requireNonNull(SampleIds.of(id));
        List<String> notes = new ArrayList<>(List.of(sample.label()));
        Map<String, Double> units = new TreeMap<>();
        try {
            Demand demand = sample.on(topology);
            (settings.plan().rules().duplex() ? demand.undirected() : demand)
                    .byConnection()
                    .forEach((connection, count) ->
                            units.put(ConnectionKeys.of(connection), count * (1 + settings.headroom())));
        } catch (BadInputException unfit) {
            notes.add("The sample has no demand on this topology: " + unfit.getMessage());
        }
        Instant at = SampleIds.timeOf(id);
        return new ToPlan(new SnapshotRef(id, at, at), units, notes, 0, sample.hasPairs(), null);
    }

    /** Scaled before any rounding, and with a note for each change that is left out. */
    static ToPlan ofVariant(ToPlan parent, Varied varied) {
        List<String> notes = new ArrayList<>(parent.notes());
        varied.misfits().forEach(misfit -> notes.add("The variant is planned without " + misfit));
        DemandScale scale = varied.scale();
        ToDoubleFunction<String> factor = key -> scale.factor(ConnectionKeys.parse(key));
        Map<String, Double> units = new TreeMap<>(parent.units());
        units.replaceAll((key, value) -> value * factor.applyAsDouble(key));
        units.values().removeIf(value -> value == 0);
        WindowTable window = parent.window();
        return new ToPlan(
                parent.snapshot(),
                units,
                notes,
                parent.corrections(),
                parent.onlyTargets(),
                window == null || scale.isNone() ? window : window.times(factor));
    }

    /** Whether a history gives both the same demand. */
    static boolean agree(NetworkSettings some, NetworkSettings others) {
        return demandRules(some).equals(demandRules(others));
    }

    private static List<?> demandRules(NetworkSettings settings) {
        return List.of(
                settings.planFor(),
                settings.windowHours(),
                settings.percentile(),
                settings.headroom(),
                settings.plan().wavelengthGbps(),
                settings.plan().rules().duplex());
    }
}
