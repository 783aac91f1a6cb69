package org.lambdaplan.ingest;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.AsSent;
import org.lambdaplan.formats.Snapshot;
import org.lambdaplan.formats.Unit;
import org.lambdaplan.messaging.message.Measured;
import org.lambdaplan.messaging.message.SnapshotAccepted;
import org.lambdaplan.model.network.ConnectionId;

/** A snapshot's values as its record has them. Only what it states itself: location-service knows what other names had last. */
final class StoredValues {
    private static final double MBPS_PER_GBPS = 1_000;

    private final Snapshot snapshot;
    private final @Nullable AsSent sent;

    StoredValues(Snapshot snapshot) {
        this.snapshot = snapshot;
        sent = snapshot.asSent();
    }

    int count() {
        return sent == null
                ? snapshot.values().size() + snapshot.connections().size()
                : sent.known().size();
    }

    String unit() {
        return snapshot.unit() == Unit.WAVELENGTHS ? SnapshotAccepted.WAVELENGTHS : SnapshotAccepted.GBPS;
    }

    Map<String, Double> demand() {
        return converted(sent == null ? snapshot.values() : sent.totals());
    }

    Map<String, Map<String, Double>> parts() {
        Map<String, Map<String, Double>> parts = new TreeMap<>(sent == null ? Map.of() : sent.parts());
        parts.replaceAll((node, byName) -> converted(byName));
        return parts;
    }

    List<Measured> connections() {
        List<Measured> connections = new ArrayList<>();
        (sent == null ? snapshot.connections() : sent.known()).forEach((named, value) -> {
            ConnectionId own = sent == null ? named : sent.resolved(named);
            if (!own.isAtNode()) {
                connections.add(new Measured(own, converted(value), own.equals(named) ? null : named.toString()));
            }
        });
        return connections;
    }

    private Map<String, Double> converted(Map<String, Double> values) {
        Map<String, Double> stored = new TreeMap<>(values);
        stored.replaceAll((name, value) -> converted(value));
        return stored;
    }

    private double converted(double value) {
        return snapshot.unit() == Unit.MBPS ? value / MBPS_PER_GBPS : value;
    }
}
