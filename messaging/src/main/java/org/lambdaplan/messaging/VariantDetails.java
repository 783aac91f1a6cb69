package org.lambdaplan.messaging;

import java.time.Instant;
import java.util.List;
import org.lambdaplan.messaging.message.VariantSet;
import org.lambdaplan.model.variant.Change;
import org.lambdaplan.model.variant.Misfit;

/**
 * A variant as the API gives it. It is also a variant file.
 *
 * @param id under which it is read like a network
 * @param revision rises with each change. A replacement must name it
 * @param misfits the changes that do not fit the parent as it is now. The plans leave them out
 */
public record VariantDetails(
        String id,
        String parent,
        String name,
        String title,
        long revision,
        Instant changedAt,
        List<Change> changes,
        List<Misfit> misfits) {
    public static VariantDetails of(VariantSet set, List<Misfit> misfits) {
        String id = set.network();
        return new VariantDetails(
                id,
                VariantIds.parentOf(id),
                VariantIds.nameOf(id),
                set.variant().name(),
                set.revision(),
                set.at(),
                set.variant().changes(),
                misfits);
    }
}
