package org.lambdaplan.location;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.lambdaplan.messaging.ManagedNetwork;
import org.lambdaplan.messaging.VariantIds;
import org.lambdaplan.messaging.kafka.Lease;
import org.lambdaplan.messaging.kafka.Writes;
import org.lambdaplan.messaging.message.GrowthAsked;
import org.lambdaplan.messaging.message.NetworkMessage;
import org.lambdaplan.messaging.message.PlanAgain;
import org.lambdaplan.messaging.message.SnapshotAccepted;

/** The networks of one partition of the snapshots, for as long as one lease lasts. */
final class Share {
    private final Steps steps;
    private final Surroundings around;
    private final Map<String, NetworkRounds> networks = new ConcurrentHashMap<>();
    private volatile long nextOffset;

    Share(Lease lease, long nextOffset, List<SavedNetwork> saved, Surroundings around) {
        this.around = around;
        this.nextOffset = nextOffset;
        steps = new Steps(lease);
        saved.stream()
                .filter(each -> !VariantIds.isVariant(each.id()))
                .forEach(each -> networks.put(each.id(), new NetworkRounds(each, steps, around)));
        saved.stream()
                .filter(each -> VariantIds.isVariant(each.id()))
                .forEach(each -> roundsOf(VariantIds.parentOf(each.id()), VariantIds.parentEpoch(each.epoch()))
                        .variants()
                        .restore(each));
    }

    /** That of the first record which has had no effect yet. */
    long nextOffset() {
        return nextOffset;
    }

    /** The messages take effect in the transaction that moves the offset, so each does so once. */
    void receive(List<NetworkMessage> messages, long upToOffset) {
        Map<String, List<NetworkMessage>> byNetwork = new LinkedHashMap<>();
        messages.forEach(message -> byNetwork
                .computeIfAbsent(VariantIds.parentOf(message.network()), id -> new ArrayList<>())
                .add(message));
        steps.run(writes -> {
            byNetwork.forEach((id, own) -> around.network(id).ifPresent(network -> receive(network, own, writes)));
            writes.consumeUpTo(upToOffset);
        });
        nextOffset = upToOffset;
    }

    void reconsiderAll() {
        networks.keySet().forEach(this::reconsider);
    }

    /** Plans where that is due, and forgets the network where it was deleted. Never blocks. */
    void reconsider(String id) {
        NetworkRounds rounds = networks.get(id);
        if (rounds != null && around.isDeleted(id, rounds.epoch())) {
            around.work(() -> steps.attempt(writes -> eraseIfDeleted(id, writes)));
        } else if (rounds != null) {
            rounds.wake();
        }
    }

    /** Nothing is written after this returns. */
    void close() {
        steps.end(writes -> networks.values().forEach(rounds -> rounds.handBack(writes)));
    }

    private void receive(ManagedNetwork network, List<NetworkMessage> messages, Writes writes) {
        eraseIfDeleted(network.id(), writes);
        List<NetworkMessage> current = messages.stream()
                .filter(message -> message.epoch() == network.epoch())
                .toList();
        List<SnapshotAccepted> snapshots = current.stream()
                .filter(SnapshotAccepted.class::isInstance)
                .map(SnapshotAccepted.class::cast)
                // Ingest has told the sender of these.
                .filter(snapshot -> snapshot.replace() || !snapshot.repeat())
                .toList();
        NetworkRounds rounds = roundsOf(network.id(), network.epoch());
        messages.stream()
                .filter(PlanAgain.class::isInstance)
                .forEach(lost -> rounds.variants().reportPlansLost(lost.network()));
        rounds.receive(snapshots, current.stream().anyMatch(PlanAgain.class::isInstance), network, writes);
        for (NetworkMessage message : messages) {
            if (message instanceof GrowthAsked asked) {
                rounds.grow(asked, network, writes);
            }
        }
        // A deletion that was announced while the network was not in the table yet.
        writes.then(() -> reconsider(network.id()));
    }

    private NetworkRounds roundsOf(String id, long epoch) {
        return networks.computeIfAbsent(id, absent -> new NetworkRounds(new SavedNetwork(id, epoch), steps, around));
    }

    private void eraseIfDeleted(String id, Writes writes) {
        NetworkRounds rounds = networks.get(id);
        if (rounds != null && around.isDeleted(id, rounds.epoch())) {
            networks.remove(id);
            rounds.erase(writes);
        }
    }
}
