package org.lambdaplan.solver.internal.problem;

import java.util.Arrays;
import org.lambdaplan.model.network.DemandSeries;

/** A series as units on a problem's connections. A single demand is a series of one. */
public final class Snapshots {
    /** The highest value of each connection. */
    public final Demands peaks;
    /** By snapshot, then by {@link Connection#index}. Not to be changed. */
    public final int[][] units;

    /** {@code series} is as the problem's rules read it. */
    public Snapshots(Problem problem, DemandSeries series) {
        peaks = new Demands(problem, series.peaks());
        int[] index = series.connections().stream()
                .mapToInt(id -> problem.connection(id).index)
                .toArray();
        units = new int[series.size()][1 + Arrays.stream(index).max().orElse(0)];
        for (int snapshot = 0; snapshot < units.length; snapshot++) {
            for (int column = 0; column < index.length; column++) {
                units[snapshot][index[column]] = series.units(snapshot, column);
            }
        }
    }

    public Snapshots(Demands only) {
        peaks = only;
        units = new int[1]
                [1
                        + only.connections.stream()
                                .mapToInt(connection -> connection.index)
                                .max()
                                .orElse(0)];
        only.connections.forEach(connection -> units[0][connection.index] = only.of(connection));
    }

    public int size() {
        return units.length;
    }

    /** The length of a row of {@link #units}. */
    public int width() {
        return units[0].length;
    }

    public Demands demands(int snapshot) {
        return new Demands(peaks.connections, units[snapshot]);
    }

    /** A snapshot's units at prices by {@link Connection#index}. */
    public double worth(int snapshot, double[] prices) {
        int[] row = units[snapshot];
        double sum = 0;
        for (int connection = 0; connection < Math.min(row.length, prices.length); connection++) {
            sum += row[connection] * prices[connection];
        }
        return sum;
    }

    /** The first of those that are worth most. */
    public int dearest(double[] prices) {
        int dearest = 0;
        double most = -1;
        for (int snapshot = 0; snapshot < units.length; snapshot++) {
            double worth = worth(snapshot, prices);
            if (worth > most) {
                most = worth;
                dearest = snapshot;
            }
        }
        return dearest;
    }
}
