package org.lambdaplan.ingest;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.ManagedNetwork;
import org.lambdaplan.messaging.NetworkSettings;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.messaging.VariantDetails;
import org.lambdaplan.messaging.VariantIds;
import org.lambdaplan.messaging.kafka.NetworkCatalog;
import org.lambdaplan.messaging.kafka.Publisher;
import org.lambdaplan.messaging.message.NetworkDeleted;
import org.lambdaplan.messaging.message.VariantSet;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.variant.Change;
import org.lambdaplan.model.variant.Misfit;
import org.lambdaplan.model.variant.Variant;
import org.lambdaplan.model.variant.Varied;
import org.lambdaplan.web.ProblemException;

/** Saves, deletes and adopts variants. Between replicas the log's order decides: each writes, and reads back who was first. */
@Singleton
final class VariantStore {
    private static final int MOST_FOR_ONE_NETWORK = 10;
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,39}");

    private final Networks networks;
    private final NetworkCatalog catalog;
    private final Publisher publisher;

    /**
     * What adopting a variant did.
     *
     * @param adopted how many of its changes the network has taken
     * @param notAdopted the others, by their place in the variant as it was
     * @param deleted whether the variant is gone. Otherwise it stays, with only those others
     */
    public record Adoption(int adopted, List<Misfit> notAdopted, boolean deleted, List<String> warnings) {}

    VariantStore(Networks networks, NetworkCatalog catalog, Publisher publisher) {
        this.networks = networks;
        this.catalog = catalog;
        this.publisher = publisher;
    }

    /** Creates it without a {@code revision}, and otherwise replaces that one. */
    synchronized VariantDetails save(String parentId, String name, Variant variant, @Nullable Long revision) {
        if (!NAME.matcher(name).matches()) {
            throw new BadInputException("'" + name + "' cannot be a variant's name: use up to 40 letters, digits, dots,"
                    + " dashes and underscores, and start with a letter or digit");
        }

        ManagedNetwork parent = networks.require(parentId);
        String id = VariantIds.of(parentId, name);
        VariantSet before = catalog.variant(id).orElse(null);
        if (before == null) {
            requireRoom(parentId, name, revision);
        } else if (revision == null) {
            throw new ProblemException(
                    409,
                    "variant '" + name + "' exists: to replace it, send its revision, which is " + before.revision());
        } else {
            requireRevision(before, revision);
        }

        List<Misfit> misfits =
                variant.applyTo(parent.topology(), parent.settings().values()).misfits();
        return VariantDetails.of(write(id, before, variant), misfits);
    }

    synchronized void delete(String parentId, String name, @Nullable Long revision) {
        remove(require(parentId, name, revision));
    }

    synchronized Adoption adopt(String parentId, String name, @Nullable Long revision) {
        VariantSet seen = require(parentId, name, revision);
        // A revision of its own keeps any other replica from editing or adopting what is being adopted.
        VariantSet claimed = write(seen.network(), seen, seen.variant());
        ManagedNetwork parent = networks.require(parentId);
        Varied varied = claimed.applyTo(parent.topology(), parent.settings());
        List<String> warnings = networks.replace(parent, varied.network(), NetworkSettings.of(varied.settings()));
        List<Change> changes = claimed.variant().changes();
        List<Misfit> rest = varied.notAdopted();
        if (rest.isEmpty()) {
            remove(claimed);
        } else {
            List<Change> left =
                    rest.stream().map(Misfit::index).sorted().map(changes::get).toList();
            write(claimed.network(), claimed, new Variant(claimed.variant().name(), left));
        }
        return new Adoption(changes.size() - rest.size(), rest, rest.isEmpty(), warnings);
    }

    /** With a {@code revision}, it must still be at that one. */
    VariantSet require(String parentId, String name, @Nullable Long revision) {
        networks.require(parentId);
        VariantSet found = catalog.variant(VariantIds.of(parentId, name))
                .orElseThrow(() -> ProblemException.notFound(Names.unknown(
                        "variant",
                        name,
                        catalog.variantsOf(parentId).stream()
                                .map(each -> VariantIds.nameOf(each.network()))
                                .toList())));
        if (revision != null) {
            requireRevision(found, revision);
        }
        return found;
    }

    private void requireRoom(String parentId, String name, @Nullable Long revision) {
        if (revision != null) {
            throw new ProblemException(
                    409, "there is no variant '" + name + "' any more: to create it again, send no revision");
        }
        if (catalog.variantsOf(parentId).size() >= MOST_FOR_ONE_NETWORK) {
            throw new BadInputException("network '" + parentId + "' has " + MOST_FOR_ONE_NETWORK
                    + " variants, which is the limit: delete one first");
        }
    }

    private static void requireRevision(VariantSet held, long revision) {
        if (held.revision() != revision) {
            throw new ProblemException(
                    409,
                    "variant '" + VariantIds.nameOf(held.network()) + "' is at revision " + held.revision()
                            + ", and not " + revision + ": it was changed at " + held.at() + ". Read it again");
        }
    }

    private VariantSet write(String id, @Nullable VariantSet before, Variant variant) {
        long epoch = before == null ? catalog.nextEpoch(id) : before.epoch();
        long revision = before == null ? VariantIds.firstRevision(epoch) : before.revision() + 1;
        var next = new VariantSet(
                id, epoch, Instant.now(), revision, UUID.randomUUID().toString(), variant);
        networks.commit(next);
        boolean won = catalog.variant(id)
                .filter(held -> held.token().equals(next.token()))
                .isPresent();
        if (!won) {
            publisher.offerErasure(Topic.NETWORKS, next.key());
            throw new ProblemException(
                    409,
                    "variant '" + VariantIds.nameOf(id)
                            + "' was changed by somebody else at the same moment. Read it again");
        }
        if (before != null) {
            publisher.offerErasure(Topic.NETWORKS, before.key());
        }
        return next;
    }

    private void remove(VariantSet variant) {
        long epoch = VariantIds.epoch(VariantIds.parentEpoch(variant.epoch()), variant.revision());
        networks.commit(new NetworkDeleted(variant.network(), epoch, Instant.now()));
        publisher.offerErasure(Topic.NETWORKS, variant.key());
    }
}
