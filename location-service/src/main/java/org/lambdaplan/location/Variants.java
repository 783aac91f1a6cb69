package org.lambdaplan.location;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.lambdaplan.messaging.ManagedNetwork;
import org.lambdaplan.messaging.VariantIds;
import org.lambdaplan.messaging.kafka.Writes;
import org.lambdaplan.messaging.message.GrowthAsked;
import org.lambdaplan.messaging.message.VariantSet;

/** The variants of one network. They live beside it, because they plan from its history. Called within {@link Steps}. */
final class Variants {
    private final String parentId;
    private final Lead lead;
    private final Steps steps;
    private final Surroundings around;
    private final Map<String, VariantRounds> byId = new TreeMap<>();

    Variants(String parentId, Lead lead, Steps steps, Surroundings around) {
        this.parentId = parentId;
        this.lead = lead;
        this.steps = steps;
        this.around = around;
    }

    void restore(SavedNetwork saved) {
        byId.put(saved.id(), rounds(saved));
    }

    /** The parent has started a round. */
    void lead(RoundDraft started) {
        lead.note(started, !around.variants(parentId).isEmpty());
    }

    /** Forgets the deleted ones, and plans those that are due. */
    void follow(ManagedNetwork parent, Writes writes) {
        List<VariantSet> current = around.variants(parentId);
        for (VariantRounds rounds : List.copyOf(byId.values())) {
            if (around.isDeleted(rounds.id(), rounds.epoch())) {
                byId.remove(rounds.id());
                rounds.erase(writes);
            }
        }
        current.forEach(set -> of(set, parent).ifPresent(rounds -> rounds.follow(set, parent, writes)));
    }

    void grow(GrowthAsked asked, ManagedNetwork parent, Writes writes) {
        around.variants(parentId).stream()
                .filter(set -> set.network().equals(asked.network()) && set.epoch() == asked.epoch())
                .forEach(set -> of(set, parent).ifPresent(rounds -> rounds.grow(asked, set, parent, writes)));
    }

    void reportPlansLost(String id) {
        Optional.ofNullable(byId.get(id)).ifPresent(VariantRounds::reportPlansLost);
    }

    void handBack(Writes writes) {
        byId.values().forEach(rounds -> rounds.handBack(writes));
    }

    void erase(Writes writes) {
        byId.values().forEach(rounds -> rounds.erase(writes));
    }

    /** Empty where the catalog has moved on meanwhile, which brings another look. */
    private Optional<VariantRounds> of(VariantSet set, ManagedNetwork parent) {
        if (VariantIds.parentEpoch(set.epoch()) != parent.epoch()) {
            return Optional.empty();
        }
        return Optional.of(byId.computeIfAbsent(set.network(), id -> rounds(new SavedNetwork(id, set.epoch()))))
                .filter(rounds -> rounds.epoch() == set.epoch());
    }

    private VariantRounds rounds(SavedNetwork saved) {
        return new VariantRounds(
                saved,
                lead,
                new RoundSequence(saved, steps, around),
                writes -> around.network(parentId).ifPresent(parent -> follow(parent, writes)));
    }
}
