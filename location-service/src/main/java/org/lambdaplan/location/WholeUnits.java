package org.lambdaplan.location;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.lambdaplan.formats.Rounding;
import org.lambdaplan.location.demand.ConnectionKeys;
import org.lambdaplan.location.demand.WindowTable;
import org.lambdaplan.messaging.message.Moment;
import org.lambdaplan.messaging.message.PackedWindow;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.settings.Rules;

/** Rounds a history's demand up for a round, and notes what it has to leave out. */
final class WholeUnits {
    /** Keeps 10 wavelengths with a headroom of 0.1 from becoming 12. */
    private static final double ROUNDING_DUST = 1e-14;

    private WholeUnits() {}

    static Demand of(Map<String, Double> units, Network topology, Rules rules, List<String> notes) {
        Set<String> nodes = topology.nodesById().keySet();
        Set<String> classes = rules.classes().keySet();
        Map<ConnectionId, Integer> whole = new HashMap<>();
        Set<String> goneNodes = new TreeSet<>();
        Set<String> goneClasses = new TreeSet<>();
        double measured = 0;
        for (Map.Entry<String, Double> entry : units.entrySet()) {
            ConnectionId id = ConnectionKeys.parse(entry.getKey());
            if (!nodes.containsAll(id.nodes())) {
                id.nodes().stream().filter(node -> !nodes.contains(node)).forEach(goneNodes::add);
            } else if (id.trafficClass() != null && !classes.contains(id.trafficClass())) {
                goneClasses.add(id.trafficClass());
            } else {
                whole.put(id, roundedUp(entry.getValue()));
                measured += entry.getValue();
            }
        }
        if (!goneNodes.isEmpty()) {
            notes.add("The demand at " + Names.list(List.copyOf(goneNodes))
                    + " is left out: the topology no longer has such a node.");
        }
        if (!goneClasses.isEmpty()) {
            notes.add("The demand in the class " + Names.list(List.copyOf(goneClasses))
                    + " is left out: the settings no longer have such a class.");
        }
        Demand demand = Demand.of(whole);
        Rounding rounding = new Rounding(measured, demand.total(), whole.size());
        if (!demand.connections().isEmpty() && rounding.matters()) {
            notes.add("Rounding each of " + whole.size() + " connections up to whole wavelengths adds "
                    + Math.round(100 * rounding.added() / measured) + "% to the demand.");
        }
        return demand;
    }

    /** The same for each moment. It has only the connections of {@code peaks}, which are the window's as {@link #of} gives them. */
    static PackedWindow ofEach(WindowTable window, Demand peaks) {
        window.requireRows();
        Set<ConnectionId> planned = peaks.byConnection().keySet();
        List<ConnectionId> all =
                window.keys().stream().map(ConnectionKeys::parse).toList();
        int[] columns = IntStream.range(0, all.size())
                .filter(column -> planned.contains(all.get(column)))
                .toArray();
        List<Moment> moments = new ArrayList<>();
        for (WindowTable.Row row : window.rows()) {
            int[] units = new int[columns.length];
            Arrays.setAll(units, index -> roundedUp(row.units()[columns[index]]));
            moments.add(new Moment(row.id(), row.time(), row.snapshots(), units));
        }
        return PackedWindow.of(Arrays.stream(columns).mapToObj(all::get).toList(), moments);
    }

    static int roundedUp(double units) {
        return (int) Math.ceil(units * (1 - ROUNDING_DUST));
    }
}
