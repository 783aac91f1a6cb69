package org.lambdaplan.model.network;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Limits;

/**
 * Factors on demand. A connection is multiplied by the overall factor, by its source's and by its target's, and is then rounded
 * up once. In a series, every snapshot is.
 *
 * @param overall for every connection
 * @param byNode for the connections that start or end at a node
 */
public record DemandScale(double overall, Map<String, Double> byNode) {
    /** Leaves all demand as it is. */
    public static final DemandScale NONE = of(1);

    /** Keeps floating-point dust, as in 10 times 1.1, from costing a wavelength. */
    private static final double DUST = 1e-12;

    /**
     * Checks the factors.
     *
     * @throws BadInputException if one is negative, or larger than any demand can be
     */
    public DemandScale {
        Limits.requireRange("the factor on all demand", overall, 0, Limits.TOTAL_DEMAND);
        byNode.forEach((node, factor) ->
                Limits.requireRange("the factor on the demand of '" + node + "'", factor, 0, Limits.TOTAL_DEMAND));
        byNode = Collections.unmodifiableMap(new TreeMap<>(byNode));
    }

    /**
     * Scales all demand alike.
     *
     * @param factor 1.2 for a fifth more
     * @throws BadInputException if it is out of range
     */
    public static DemandScale of(double factor) {
        return new DemandScale(factor, Map.of());
    }

    /**
     * Scales all demand further.
     *
     * @param factor on top of these
     * @throws BadInputException if the product is out of range
     */
    public DemandScale times(double factor) {
        return new DemandScale(overall * factor, byNode);
    }

    /**
     * Scales one node's demand further.
     *
     * @param node its id
     * @param factor on top of these
     * @throws BadInputException if the product is out of range
     */
    public DemandScale times(String node, double factor) {
        Map<String, Double> more = new HashMap<>(byNode);
        more.merge(node, factor, (before, further) -> before * further);
        return new DemandScale(overall, more);
    }

    /** {@return whether it changes no demand} */
    @JsonIgnore
    public boolean isNone() {
        return overall == 1 && byNode.values().stream().allMatch(factor -> factor == 1);
    }

    /**
     * Finds a connection's factor. Demand that is known as a rate is best multiplied by this before it is rounded.
     *
     * @param connection any
     */
    public double factor(ConnectionId connection) {
        String target = connection.target();
        return overall
                * (byNode.getOrDefault(connection.source(), 1.0)
                        * (target == null ? 1 : byNode.getOrDefault(target, 1.0)));
    }

    /**
     * Scales one connection.
     *
     * @param connection any
     * @param units its whole units
     * @return the product, rounded up
     * @throws BadInputException if that is above the limit
     */
    public int apply(ConnectionId connection, double units) {
        double scaled = Math.ceil(units * factor(connection) * (1 - DUST));
        if (scaled > Limits.TOTAL_DEMAND) {
            Limits.requireRange("the scaled demand at '" + connection + "'", scaled, 0, Limits.TOTAL_DEMAND);
        }
        return (int) scaled;
    }

    /**
     * Scales a demand.
     *
     * @param demand in whole units
     * @throws BadInputException if the result is above the limit
     */
    public Demand apply(Demand demand) {
        if (isNone()) {
            return demand;
        }
        Map<ConnectionId, Integer> units = demand.byConnection();
        units.replaceAll((connection, count) -> apply(connection, count));
        return Demand.of(units);
    }

    /**
     * Scales every snapshot of a series.
     *
     * @param series in whole units
     * @throws BadInputException if the result is above the limit
     */
    public DemandSeries apply(DemandSeries series) {
        if (isNone()) {
            return series;
        }
        DemandSeries.Builder scaled = DemandSeries.builder();
        List<ConnectionId> connections = series.connections();
        for (int snapshot = 0; snapshot < series.size(); snapshot++) {
            int[] row = new int[connections.size()];
            for (int column = 0; column < row.length; column++) {
                row[column] = apply(connections.get(column), series.units(snapshot, column));
            }
            scaled.add(series.ids().get(snapshot), connections, row);
        }
        return scaled.build();
    }
}
