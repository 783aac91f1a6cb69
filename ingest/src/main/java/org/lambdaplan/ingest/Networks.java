package org.lambdaplan.ingest;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.ReadOptions;
import org.lambdaplan.messaging.Codec;
import org.lambdaplan.messaging.Encoded;
import org.lambdaplan.messaging.ManagedNetwork;
import org.lambdaplan.messaging.NetworkSettings;
import org.lambdaplan.messaging.Stored;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.messaging.VariantIds;
import org.lambdaplan.messaging.kafka.NetworkCatalog;
import org.lambdaplan.messaging.kafka.Publisher;
import org.lambdaplan.messaging.message.BaselineSet;
import org.lambdaplan.messaging.message.CatalogMessage;
import org.lambdaplan.messaging.message.NetworkDeleted;
import org.lambdaplan.messaging.message.SettingsSet;
import org.lambdaplan.messaging.message.TopologySet;
import org.lambdaplan.messaging.message.VariantSet;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Limits;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.web.ProblemException;

/** Creates, changes and deletes networks. Each change shows in every service before the next snapshot is planned. */
@Singleton
public final class Networks {
    private static final Logger LOG = Logger.getLogger(Networks.class);
    private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,99}");

    /** Rounds and jobs carry the topology, and must fit into a record too. */
    private static final int LARGEST_TOPOLOGY_BYTES = Topic.MAX_RECORD_BYTES / 2;

    private final NetworkCatalog catalog;
    private final Publisher publisher;

    /** What saving a topology did. The warnings include those that were passed in. */
    public record Saved(boolean created, List<String> warnings) {}

    Networks(NetworkCatalog catalog, Publisher publisher) {
        this.catalog = catalog;
        this.publisher = publisher;
    }

    public Optional<ManagedNetwork> find(String id) {
        catalog.catchUp();
        return catalog.find(id);
    }

    ManagedNetwork require(String id) {
        if (VariantIds.isVariant(id)) {
            throw ProblemException.notFound("'" + id
                    + "' names a variant, which has only its parent's demand and baseline: change it under /api/ingest/networks/"
                    + VariantIds.parentOf(id) + "/variants");
        }
        return find(id).orElseThrow(() -> ProblemException.notFound(
                Names.unknown("network", id, catalog.ids()) + ": create it first, with a PUT of its topology"));
    }

    public synchronized Saved saveTopology(String id, Network topology, List<String> readerWarnings) {
        if (!ID.matcher(id).matches()) {
            throw new BadInputException("'" + id + "' cannot be a network's id: use up to 100 letters, digits, dots,"
                    + " dashes and underscores, and start with a letter or digit");
        }
        Optional<ManagedNetwork> before = find(id);
        long epoch = before.map(ManagedNetwork::epoch).orElse(catalog.nextEpoch(id));
        var record = new TopologySet(id, epoch, Instant.now(), topology, readerWarnings);
        Limits.requireRange(
                "the network's size in bytes of JSON", Codec.encode(record).length, 0, LARGEST_TOPOLOGY_BYTES);
        commit(record);
        List<String> warnings = new ArrayList<>(readerWarnings);
        try {
            before.ifPresent(network -> network.settings().plan().requireFits(topology));
        } catch (BadInputException e) {
            warnings.add("Nothing can be planned until the settings fit this topology: " + e.getMessage());
        }
        try {
            before.ifPresent(network -> requireAliasesFit(network.settings(), topology));
        } catch (BadInputException e) {
            warnings.add("Aliases that do not fit this topology have no effect, such as this one: " + e.getMessage());
        }
        return new Saved(before.isEmpty(), warnings);
    }

    /** Returns the settings as they apply. */
    public NetworkSettings saveSettings(String id, NetworkSettings settings) {
        ManagedNetwork network = require(id);
        NetworkSettings effective = settings.effectiveOn(network.topology());
        effective.plan().requireFits(network.topology());
        requireAliasesFit(settings, network.topology());
        commit(new SettingsSet(id, network.epoch(), Instant.now(), settings));
        return effective;
    }

    /** Sets whichever of the two differs, and returns the warnings. Nothing is stored where the settings do not fit. */
    synchronized List<String> replace(ManagedNetwork network, Network topology, NetworkSettings settings) {
        settings.effectiveOn(topology).plan().requireFits(topology);
        boolean newSettings = !settings.equals(network.settings());
        if (newSettings) {
            requireAliasesFit(settings, topology);
        }
        List<String> warnings = topology.equals(network.topology())
                ? List.of()
                : saveTopology(network.id(), topology, List.of()).warnings();
        if (newSettings) {
            commit(new SettingsSet(network.id(), network.epoch(), Instant.now(), settings));
        }
        // Those warnings are about the settings, and so void with them.
        return newSettings ? List.of() : warnings;
    }

    void saveBaseline(ManagedNetwork network, BaselineSet.@Nullable Baseline baseline) {
        var record = new Encoded<>(new BaselineSet(network.id(), network.epoch(), Instant.now(), baseline));
        if (!record.fits()) {
            throw new BadInputException(Codec.tooLarge("the baseline, which has the routes of every scenario,")
                    + ": plan fewer scenarios, and mark that round");
        }
        commit(record);
    }

    synchronized void delete(String id) {
        long epoch = require(id).epoch();
        List<VariantSet> variants = catalog.variantsOf(id);
        commit(new NetworkDeleted(id, epoch, Instant.now()));
        // These are void already. Erasing them only lets Kafka free their space.
        variants.forEach(variant -> publisher.erase(Topic.NETWORKS, variant.key()));
        for (var type : List.of(TopologySet.class, SettingsSet.class, BaselineSet.class)) {
            publisher.erase(Topic.NETWORKS, CatalogMessage.key(id, epoch, type));
            publisher.erase(Topic.NETWORKS, CatalogMessage.firstKey(id, type));
        }
    }

    private static void requireAliasesFit(NetworkSettings settings, Network topology) {
        ReadOptions.DEFAULT.withNames(settings.plan()).requireFits(topology);
    }

    void commit(Stored change) {
        publisher.send(List.of(change));
        catalog.catchUp();
        LOG.infof("network=%s changed: %s", change.key().split("/", 2)[0], change.key());
    }
}
