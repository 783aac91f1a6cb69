package org.lambdaplan.location;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.location.checkpoint.Checkpoint;
import org.lambdaplan.location.demand.FirstHistory;
import org.lambdaplan.location.demand.HistoryEntry;
import org.lambdaplan.location.demand.HistoryIds;
import org.lambdaplan.location.demand.HistoryImage;
import org.lambdaplan.messaging.Codec;
import org.lambdaplan.messaging.Stored;
import org.lambdaplan.model.BadInputException;

/** Rebuilds networks from their checkpoints. It keeps no record, so it needs little more memory than its result. */
final class Recovery {
    private static final List<Class<? extends Stored>> TYPES = List.of(
            HistoryEntry.class,
            HistoryImage.class,
            HistoryIds.class,
            FirstHistory.class,
            RoundCheckpoint.class,
            DraftCheckpoint.class,
            CurveCheckpoint.class);

    private final Map<String, SavedNetwork> networks = new HashMap<>();
    private final Set<String> unreadableKeys = new HashSet<>();

    static Checkpoint decode(byte[] json) {
        return (Checkpoint) Codec.decode(TYPES, json);
    }

    /**
     * Takes the next record of a partition, where a null value is an erasure.
     *
     * @throws BadInputException for garbage, and then the last readable record of its key stands
     */
    void read(String key, byte @Nullable [] value) {
        unreadableKeys.remove(key);
        if (value == null) {
            networks.computeIfPresent(Checkpoint.networkOf(key), (id, network) -> network.erase(key) ? null : network);
            return;
        }
        try {
            Checkpoint checkpoint = decode(value);
            if (!checkpoint.key().equals(key)) {
                throw new BadInputException("the record belongs under the key '" + checkpoint.key() + "'");
            }
            apply(checkpoint);
        } catch (BadInputException garbage) {
            unreadableKeys.add(key);
            throw garbage;
        }
    }

    List<SavedNetwork> networks() {
        unreadableKeys.stream()
                .map(Checkpoint::networkOf)
                .filter(networks::containsKey)
                .map(networks::get)
                .forEach(SavedNetwork::markDamaged);
        return List.copyOf(networks.values());
    }

    private void apply(Checkpoint checkpoint) {
        SavedNetwork network = networks.get(checkpoint.network());
        if (network == null || network.epoch() < checkpoint.epoch()) {
            network = new SavedNetwork(checkpoint.network(), checkpoint.epoch());
            networks.put(network.id(), network);
        }
        if (network.epoch() == checkpoint.epoch()) {
            network.apply(checkpoint);
        }
    }
}
