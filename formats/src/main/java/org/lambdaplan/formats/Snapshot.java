package org.lambdaplan.formats;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.internal.demand.SortedValues;
import org.lambdaplan.formats.internal.text.Json;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Numbers;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.DemandScale;
import org.lambdaplan.model.network.LeftOut;

/**
 * The demand at one moment, as its sender measured it.
 *
 * @param id its name, where it has one
 * @param time when it was measured, where it says so
 * @param unit that of all its values
 * @param partial whether nodes and connections that are left out keep their last demand
 * @param network the id of the network, where the snapshot names it
 * @param values by node, the anycast demand that has no class
 * @param asSent null where every name that it was read from is a node's own
 * @param connections all the demand that has a target or a class
 */
public record Snapshot(
        @Nullable String id,
        @Nullable Instant time,
        Unit unit,
        boolean partial,
        @Nullable String network,
        Map<String, Double> values,
        @Nullable AsSent asSent,
        Map<ConnectionId, Double> connections) {

    /**
     * Checks the values.
     *
     * @throws BadInputException if a value is negative or a fraction of a wavelength, if a connection ends at its
     *     source, or if it has neither a target nor a class
     */
    public Snapshot {
        values.forEach((node, value) -> requireValue(node, value, unit));
        connections.forEach((connection, value) -> {
            requireValue(connection, value, unit);
            if (connection.isAtNode() || connection.source().equals(connection.target())) {
                throw new BadInputException(
                        "the connection '" + connection + "' needs another node as its target, or a class");
            }
        });
        values = SortedValues.copyOf(values);
        connections = SortedValues.copyOf(connections);
    }

    /**
     * Makes one that is all anycast, without classes. The parameters are the record's components.
     *
     * @throws BadInputException if a value is negative, or a fraction of a wavelength
     */
    @SuppressWarnings("doclint:missing")
    public Snapshot(
            @Nullable String id,
            @Nullable Instant time,
            Unit unit,
            boolean partial,
            @Nullable String network,
            Map<String, Double> values) {
        this(id, time, unit, partial, network, values, null, Map.of());
    }

    /**
     * Makes one of any connections.
     *
     * @param id its name, or null
     * @param time when it was measured, or null
     * @param unit that of the values
     * @param partial whether what it leaves out keeps its last demand
     * @param network the id of the network, or null
     * @param values by connection, with or without a target and a class
     * @return the snapshot
     * @throws BadInputException if a value is negative or a fraction of a wavelength, or a connection ends at its source
     */
    public static Snapshot of(
            @Nullable String id,
            @Nullable Instant time,
            Unit unit,
            boolean partial,
            @Nullable String network,
            Map<ConnectionId, Double> values) {
        return new Snapshot(id, time, unit, partial, network, atNodes(values), null, notAtNodes(values));
    }

    /** {@return {@link #values} and {@link #connections} as one new map} */
    public SortedMap<ConnectionId, Double> byConnection() {
        TreeMap<ConnectionId, Double> all = new TreeMap<>();
        forEach(all::put);
        return all;
    }

    /** {@return the demand under unknown names, where the reader was asked to skip those and met any} */
    public Optional<LeftOut> leftOut() {
        return Optional.ofNullable(asSent)
                .filter(sent -> !sent.unknown().isEmpty())
                .map(sent -> {
                    Map<String, Double> kept = new HashMap<>();
                    sent.known().forEach((connection, value) -> kept.merge(connection.source(), value, Double::sum));
                    return LeftOut.of(sent.unknownByName(), kept, unit.toString());
                });
    }

    /**
     * Rounds each connection up to whole wavelengths.
     *
     * @param wavelengthGbps the rate of one wavelength
     * @return all that this snapshot states
     * @throws BadInputException if the demand or its number of connections is above the limit
     */
    public Demand toDemand(double wavelengthGbps) {
        return Demand.of(unitsByConnection(wavelengthGbps));
    }

    /**
     * As {@link #unitsByConnection}, for {@link #values} alone.
     *
     * @param wavelengthGbps the rate of one wavelength
     * @return by node, the whole units of anycast demand that has no class
     * @throws BadInputException if a value is above the limit
     */
    public Map<String, Integer> units(double wavelengthGbps) {
        return atNodes(unitsByConnection(wavelengthGbps));
    }

    /**
     * Rounds each connection up on its own. Zeros stay, because in a partial snapshot they end a connection's demand.
     *
     * @param wavelengthGbps the rate of one wavelength
     * @return whole units
     * @throws BadInputException if a value is above the limit
     */
    public SortedMap<ConnectionId, Integer> unitsByConnection(double wavelengthGbps) {
        return Wavelengths.latest(List.of(this), wavelengthGbps).whole();
    }

    /**
     * Tells what {@link #toDemand} adds.
     *
     * @param wavelengthGbps the rate of one wavelength
     * @param duplex whether two opposite connections are one
     * @return the demand before and after the rounding
     * @throws BadInputException if a value is above the limit
     */
    public Rounding rounding(double wavelengthGbps, boolean duplex) {
        return Wavelengths.latest(List.of(this), wavelengthGbps).rounding(duplex);
    }

    /** {@return one line of snapshot JSON} */
    public String toJson() {
        ObjectNode json = Json.object();
        Optional.ofNullable(id).ifPresent(value -> json.put("id", value));
        Optional.ofNullable(time).ifPresent(value -> json.put("time", value.toString()));
        Optional.ofNullable(network).ifPresent(value -> json.put("network", value));
        json.put("unit", unit.toString()).put("partial", partial);
        if (!values.isEmpty() || connections.isEmpty()) {
            json.set("demand", Json.tree(values));
        }
        if (!connections.isEmpty()) {
            ArrayNode list = json.putArray("connections");
            connections.forEach((connection, value) -> {
                ObjectNode item = list.addObject().put("from", connection.source());
                Optional.ofNullable(connection.target()).ifPresent(target -> item.put("to", target));
                item.put("value", value);
                Optional.ofNullable(connection.trafficClass()).ifPresent(name -> item.put("class", name));
            });
        }
        return Json.line(json);
    }

    Snapshot scaled(DemandScale scale) {
        Map<ConnectionId, Double> scaled = byConnection();
        scaled.replaceAll((connection, value) -> unit == Unit.WAVELENGTHS
                ? scale.apply(connection, value)
                : Numbers.product(value, scale.factor(connection)));
        return of(id, time, unit, partial, network, scaled);
    }

    void forEach(BiConsumer<ConnectionId, Double> action) {
        values.forEach((node, value) -> action.accept(ConnectionId.at(node), value));
        connections.forEach(action);
    }

    static <V> Map<String, V> atNodes(Map<ConnectionId, V> all) {
        Map<String, V> byNode = new TreeMap<>();
        all.forEach((connection, value) -> {
            if (connection.isAtNode()) {
                byNode.put(connection.source(), value);
            }
        });
        return byNode;
    }

    static <V> Map<ConnectionId, V> notAtNodes(Map<ConnectionId, V> all) {
        Map<ConnectionId, V> others = new TreeMap<>(all);
        others.keySet().removeIf(ConnectionId::isAtNode);
        return others;
    }

    private static void requireValue(Object where, double value, Unit unit) {
        if (!Double.isFinite(value) || value < 0 || (unit == Unit.WAVELENGTHS && value != Math.rint(value))) {
            throw new BadInputException("the demand at '" + where + "' cannot be " + value + " " + unit);
        }
    }
}
