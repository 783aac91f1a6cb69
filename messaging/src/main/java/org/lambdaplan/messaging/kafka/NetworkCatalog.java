package org.lambdaplan.messaging.kafka;

import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.ManagedNetwork;
import org.lambdaplan.messaging.NetworkSettings;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.messaging.VariantIds;
import org.lambdaplan.messaging.message.BaselineSet;
import org.lambdaplan.messaging.message.NetworkDeleted;
import org.lambdaplan.messaging.message.NetworkMessage;
import org.lambdaplan.messaging.message.SettingsSet;
import org.lambdaplan.messaging.message.TopologySet;
import org.lambdaplan.messaging.message.VariantSet;

/** Every network with its settings, baseline and variants: a table in memory that follows {@link Topic#NETWORKS}. */
@Singleton
public final class NetworkCatalog {
    private final Map<String, Entry> entries = new ConcurrentHashMap<>();
    private final NavigableMap<String, VariantSet> variants = new ConcurrentSkipListMap<>();
    private final List<Consumer<String>> listeners = new CopyOnWriteArrayList<>();
    private final TopicFollower follower;

    /** The last record of each kind. Compaction keeps these, but not the order in which they first came. */
    private static final class Entry {
        private @Nullable TopologySet topology;
        private @Nullable SettingsSet settings;
        private @Nullable BaselineSet baseline;
        private long deletedEpoch;

        synchronized void apply(NetworkMessage message) {
            if (message instanceof TopologySet set) {
                topology = later(topology, set);
            } else if (message instanceof SettingsSet set) {
                settings = later(settings, set);
            } else if (message instanceof BaselineSet set) {
                baseline = later(baseline, set);
            } else {
                deletedEpoch = Math.max(deletedEpoch, message.epoch());
            }
            topology = unlessDeleted(topology);
            settings = unlessDeleted(settings);
            baseline = unlessDeleted(baseline);
        }

        synchronized Optional<ManagedNetwork> network() {
            return Optional.ofNullable(topology)
                    .map(set -> new ManagedNetwork(
                            set.network(),
                            set.epoch(),
                            set.topology(),
                            settings == null ? NetworkSettings.DEFAULT : settings.settings(),
                            baseline == null ? null : baseline.baseline()));
        }

        synchronized long deletedEpoch() {
            return deletedEpoch;
        }

        private static <T extends NetworkMessage> T later(@Nullable T held, T fresh) {
            return held != null && held.epoch() > fresh.epoch() ? held : fresh;
        }

        private <T extends NetworkMessage> @Nullable T unlessDeleted(@Nullable T message) {
            return message != null && message.epoch() > deletedEpoch ? message : null;
        }
    }

    NetworkCatalog(Cluster cluster, Inbox inbox) {
        follower = new TopicFollower(
                cluster,
                Topic.NETWORKS,
                record -> inbox.open(Topic.NETWORKS, record).ifPresent(stored -> apply((NetworkMessage) stored)));
    }

    @PreDestroy
    void stop() {
        follower.stop();
    }

    /** Returns once every change confirmed before this call shows, whichever process made it. */
    public void catchUp() {
        follower.catchUp();
    }

    public Optional<ManagedNetwork> find(String id) {
        return Optional.ofNullable(entries.get(id)).flatMap(Entry::network);
    }

    public List<String> ids() {
        return entries.keySet().stream()
                .filter(id -> find(id).isPresent())
                .sorted()
                .toList();
    }

    /** In the order of their names. */
    public List<VariantSet> variantsOf(String parent) {
        return variantsUnder(parent).values().stream().filter(this::exists).toList();
    }

    public Optional<VariantSet> variant(String id) {
        return Optional.ofNullable(variants.get(id)).filter(this::exists);
    }

    /** The epoch for a network or variant that is created now. */
    public long nextEpoch(String id) {
        Entry entry = entries.get(id);
        long own = entry == null ? 1 : entry.deletedEpoch() + 1;
        return VariantIds.isVariant(id) ? Math.max(own, VariantIds.epoch(nextEpoch(VariantIds.parentOf(id)), 1)) : own;
    }

    /** The listener gets the id of each network or variant that changes, and must not block. */
    public void onChange(Consumer<String> listener) {
        listeners.add(listener);
    }

    private void apply(NetworkMessage message) {
        if (message instanceof VariantSet set) {
            variants.merge(set.network(), set, (held, fresh) -> fresh.replaces(held) ? fresh : held);
        } else {
            entries.computeIfAbsent(message.network(), id -> new Entry()).apply(message);
        }
        if (message instanceof NetworkDeleted) {
            variantsUnder(VariantIds.parentOf(message.network())).values().removeIf(set -> !exists(set));
        }
        listeners.forEach(listener -> listener.accept(message.network()));
    }

    private Map<String, VariantSet> variantsUnder(String parent) {
        return variants.subMap(VariantIds.of(parent, ""), VariantIds.of(parent, String.valueOf(Character.MAX_VALUE)));
    }

    private boolean exists(VariantSet variant) {
        return variant.epoch() >= nextEpoch(variant.network());
    }
}
