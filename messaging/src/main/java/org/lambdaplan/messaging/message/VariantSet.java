package org.lambdaplan.messaging.message;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Instant;
import org.lambdaplan.messaging.NetworkSettings;
import org.lambdaplan.messaging.VariantIds;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.variant.Variant;
import org.lambdaplan.model.variant.Varied;

/**
 * A revision of a variant. The highest counts, and of two equal ones the first in the log. Each has a key of its own, so
 * that compaction never lets the loser of such a race take the winner's place.
 *
 * @param network the variant's {@link VariantIds id}
 * @param token tells its writer whether it has won
 * @param variant whose name is its title
 */
@JsonTypeName("variant")
public record VariantSet(String network, long epoch, Instant at, long revision, String token, Variant variant)
        implements CatalogMessage {
    @Override
    public String key() {
        return CatalogMessage.super.key() + "/" + revision + "/" + token;
    }

    public boolean replaces(VariantSet held) {
        return epoch > held.epoch || (epoch == held.epoch && revision > held.revision);
    }

    public Varied applyTo(Network topology, NetworkSettings settings) {
        return variant.applyTo(topology, settings.values());
    }
}
