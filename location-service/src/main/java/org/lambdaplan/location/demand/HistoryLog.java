package org.lambdaplan.location.demand;

import java.util.List;
import org.lambdaplan.location.checkpoint.Checkpoint;
import org.lambdaplan.messaging.Encoded;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.messaging.kafka.Writes;
import org.lambdaplan.messaging.message.SnapshotAccepted;

/**
 * Keeps a {@link DemandHistory} in the log, as an image and the entries since. A new image is due once the entries
 * amount to a quarter of it, so writes stay in proportion to the snapshots, and a restart to the history. All share the
 * image's partition, and so are read back in order.
 */
public final class HistoryLog {
    /** What a snapshot or sample costs besides its values, counted in values. */
    static final int SAMPLE_OVERHEAD = 8;

    private static final int FEW_VALUES = 2_000;
    /** An entry spells out every key, and must fit into a record. */
    private static final int MOST_VALUES_IN_ENTRY = 100_000;
    /** Further images wait for their network's next snapshot, so that a transaction stays short. */
    private static final long FULL_TRANSACTION_BYTES = 8 << 20;

    private final String network;
    private final long epoch;
    private DemandHistory history = DemandHistory.empty();
    private int slots;
    private long valuesSinceImage;

    public HistoryLog(String network, long epoch) {
        this.network = network;
        this.epoch = epoch;
    }

    public DemandHistory history() {
        return history;
    }

    public void restore(DemandHistory image) {
        history = image;
        slots = 0;
        valuesSinceImage = 0;
    }

    public void restore(HistoryIds ids) {
        history.ids().spellOut(ids.ids());
    }

    public DemandHistory.Arrivals replay(HistoryEntry entry) {
        slots = Math.max(slots, entry.slot() + 1);
        valuesSinceImage += entry.snapshots().stream()
                .mapToLong(snapshot -> Reading.of(snapshot).values().size() + (long) SAMPLE_OVERHEAD)
                .sum();
        return history.add(entry.snapshots(), entry.windowHours());
    }

    public DemandHistory.Arrivals add(List<SnapshotAccepted> snapshots, double windowHours, Writes writes) {
        HistoryEntry entry = new HistoryEntry(network, epoch, slots, windowHours, snapshots);
        long before = valuesSinceImage;
        DemandHistory.Arrivals arrivals = replay(entry);
        long added = valuesSinceImage - before;
        boolean due = valuesSinceImage > Math.max(FEW_VALUES, history.size() / 4);
        boolean canWait = added < FEW_VALUES && writes.bytes() > FULL_TRANSACTION_BYTES;
        Encoded<HistoryEntry> encoded = added > MOST_VALUES_IN_ENTRY || (due && !canWait) ? null : new Encoded<>(entry);
        // A connection's names can be many times as long as a node's.
        if (encoded != null && encoded.fits()) {
            writes.addBeside(imageKey(), encoded);
        } else {
            writeImage(writes);
        }
        return arrivals;
    }

    public void writeImage(Writes writes) {
        writes.add(history.image(network, epoch));
        List<String> ids = history.ids().spelledOut();
        if (!ids.isEmpty()) {
            writes.addBeside(imageKey(), new HistoryIds(network, epoch, ids));
        }
        eraseEntries(writes);
    }

    public void erase(Writes writes) {
        eraseEntries(writes);
        writes.eraseBeside(imageKey(), Topic.CHECKPOINTS, Checkpoint.key(network, HistoryIds.PART));
        writes.erase(Topic.CHECKPOINTS, imageKey());
    }

    private void eraseEntries(Writes writes) {
        for (int slot = 0; slot < slots; slot++) {
            writes.eraseBeside(imageKey(), Topic.CHECKPOINTS, Checkpoint.key(network, HistoryEntry.part(slot)));
        }
        restore(history);
    }

    private String imageKey() {
        return Checkpoint.key(network, Checkpoint.HISTORY);
    }
}
