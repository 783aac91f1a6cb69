package org.lambdaplan.location;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.lambdaplan.formats.Rounding;
import org.lambdaplan.location.demand.ConnectionKeys;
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
                whole.put(id, (int) Math.ceil(entry.getValue() * (1 - ROUNDING_DUST)));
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
}
