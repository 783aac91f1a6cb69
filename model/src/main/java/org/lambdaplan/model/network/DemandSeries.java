package org.lambdaplan.model.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Limits;

/** Named snapshots of demand, in the order of time, as one table of whole units. Immutable. */
public final class DemandSeries {
    private final List<String> ids;
    private final List<ConnectionId> connections;
    private final int[][] units;

    private DemandSeries(List<String> ids, List<ConnectionId> connections, int[][] units) {
        this.ids = List.copyOf(ids);
        this.connections = List.copyOf(connections);
        this.units = units;
    }

    /** {@return a builder without snapshots} */
    public static Builder builder() {
        return new Builder();
    }

    /** {@return the snapshots' names} */
    public List<String> ids() {
        return ids;
    }

    /** {@return the number of snapshots, which is at least one} */
    public int size() {
        return ids.size();
    }

    /** {@return every connection that has demand in some snapshot, in the order of their names} */
    public List<ConnectionId> connections() {
        return connections;
    }

    /**
     * Looks up one value.
     *
     * @param snapshot a position in {@link #ids()}
     * @param connection a position in {@link #connections()}
     */
    public int units(int snapshot, int connection) {
        return units[snapshot][connection];
    }

    /**
     * Looks up one snapshot.
     *
     * @param snapshot a position in {@link #ids()}
     */
    public Demand demand(int snapshot) {
        return demandOf(units[snapshot]);
    }

    /** {@return each connection's highest value, all at once} */
    public Demand peaks() {
        int[] highest = new int[connections.size()];
        for (int[] row : units) {
            for (int connection = 0; connection < row.length; connection++) {
                highest[connection] = Math.max(highest[connection], row[connection]);
            }
        }
        return demandOf(highest);
    }

    /**
     * Leaves snapshots out.
     *
     * @param unwanted their names
     * @throws BadInputException if none is left
     */
    public DemandSeries without(Collection<String> unwanted) {
        Set<String> names = new HashSet<>(unwanted);
        return names.isEmpty() ? this : copy(id -> !names.contains(id), UnaryOperator.identity());
    }

    /** {@return the series as duplex carries it: see {@link Demand#undirected()}} */
    public DemandSeries undirected() {
        return connections.stream().allMatch(id -> id.equals(id.undirected()))
                ? this
                : copy(id -> true, ConnectionId::undirected);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DemandSeries series
                && ids.equals(series.ids)
                && connections.equals(series.connections)
                && Arrays.deepEquals(units, series.units);
    }

    @Override
    public int hashCode() {
        return Objects.hash(ids, connections, Arrays.deepHashCode(units));
    }

    @Override
    public String toString() {
        return size() + " snapshots of " + connections.size() + " connections";
    }

    private DemandSeries copy(Predicate<String> wanted, UnaryOperator<ConnectionId> rename) {
        Builder copy = new Builder();
        List<ConnectionId> renamed = connections.stream().map(rename).toList();
        for (int snapshot = 0; snapshot < size(); snapshot++) {
            if (wanted.test(ids.get(snapshot))) {
                copy.add(ids.get(snapshot), renamed, units[snapshot]);
            }
        }
        return copy.build();
    }

    private Demand demandOf(int[] row) {
        Map<ConnectionId, Integer> byConnection = new HashMap<>();
        for (int connection = 0; connection < row.length; connection++) {
            byConnection.put(connections.get(connection), row[connection]);
        }
        return Demand.of(byConnection);
    }

    /** Takes snapshots one at a time, and keeps only their numbers. */
    public static final class Builder {
        private final Set<String> ids = new LinkedHashSet<>();
        private final Map<ConnectionId, Integer> columns = new HashMap<>();
        private final List<int[]> rows = new ArrayList<>();

        private Builder() {}

        /**
         * Adds the next snapshot.
         *
         * @param id its name, which no other has
         * @param demand its demand
         * @throws BadInputException if the name is taken, or the series grows beyond the {@link Limits}
         */
        public Builder add(String id, Demand demand) {
            SortedMap<ConnectionId, Integer> values = demand.byConnection();
            return add(
                    id,
                    List.copyOf(values.keySet()),
                    values.values().stream().mapToInt(count -> count).toArray());
        }

        /**
         * Adds the next snapshot from a row of a table.
         *
         * @param id its name, which no other has
         * @param connections the table's columns; one that is there twice has the greater value
         * @param units by column
         * @throws BadInputException if the name is taken, a value is out of range, or the series grows beyond the {@link Limits}
         */
        public Builder add(String id, List<ConnectionId> connections, int[] units) {
            Limits.requireName("a snapshot's id", id);
            Limits.requireRange(
                    "the number of values in snapshot '" + id + "'",
                    units.length,
                    connections.size(),
                    connections.size());
            int[] row = new int[columns.size() + units.length];
            for (int index = 0; index < units.length; index++) {
                if (units[index] < 0 || units[index] > Limits.TOTAL_DEMAND) {
                    Limits.requireRange(
                            "the demand at '" + connections.get(index) + "' in snapshot '" + id + "'",
                            units[index],
                            0,
                            Limits.TOTAL_DEMAND);
                }
                if (units[index] > 0) {
                    int column = columns.computeIfAbsent(connections.get(index), unused -> columns.size());
                    row[column] = Math.max(row[column], units[index]);
                }
            }
            Limits.requireRange("the number of snapshots", rows.size() + 1, 1, Limits.SNAPSHOTS);
            Limits.requireRange(
                    "the number of snapshots times their connections",
                    (rows.size() + 1L) * columns.size(),
                    0,
                    Limits.SERIES_VALUES);
            if (!ids.add(id)) {
                throw new BadInputException("snapshot id '" + id + "' is used twice");
            }
            rows.add(Arrays.copyOf(row, columns.size()));
            return this;
        }

        /**
         * Makes the series.
         *
         * @throws BadInputException if it has no snapshot
         */
        public DemandSeries build() {
            Limits.requireRange("the number of snapshots", rows.size(), 1, Limits.SNAPSHOTS);
            Map<ConnectionId, Integer> sorted = new TreeMap<>(columns);
            int[] from = sorted.values().stream().mapToInt(column -> column).toArray();
            int[][] table = new int[rows.size()][from.length];
            for (int snapshot = 0; snapshot < table.length; snapshot++) {
                int[] row = rows.get(snapshot);
                Arrays.setAll(table[snapshot], column -> from[column] < row.length ? row[from[column]] : 0);
            }
            return new DemandSeries(List.copyOf(ids), List.copyOf(sorted.keySet()), table);
        }
    }
}
