package org.lambdaplan.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.network.DemandSeries;

/** Turns snapshots into whole units one at a time, so that only the table of numbers is kept. */
final class SeriesMaker {
    private final Map<ConnectionId, Integer> columns = new HashMap<>();
    private final List<ConnectionId> connections = new ArrayList<>();
    private int[] inForce = new int[0];

    private SeriesMaker() {}

    static DemandSeries of(List<Snapshot> snapshots, List<String> ids, double wavelengthGbps) {
        SeriesMaker maker = new SeriesMaker();
        DemandSeries.Builder series = DemandSeries.builder();
        for (int index = 0; index < snapshots.size(); index++) {
            maker.apply(snapshots.get(index), wavelengthGbps);
            series.add(ids.get(index), maker.connections, Arrays.copyOf(maker.inForce, maker.connections.size()));
        }
        return series.build();
    }

    private void apply(Snapshot snapshot, double wavelengthGbps) {
        if (!snapshot.partial()) {
            Arrays.fill(inForce, 0);
        }
        snapshot.forEach((connection, value) -> {
            int column = columns.computeIfAbsent(connection, unused -> connections.size());
            if (column == connections.size()) {
                connections.add(connection);
            }
            if (column == inForce.length) {
                inForce = Arrays.copyOf(inForce, 2 * column + 1);
            }
            inForce[column] = Wavelengths.whole(connection, value, snapshot.unit(), wavelengthGbps);
        });
    }
}
