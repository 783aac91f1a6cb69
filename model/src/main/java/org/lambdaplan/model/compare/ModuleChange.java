package org.lambdaplan.model.compare;

import org.jspecify.annotations.Nullable;

/**
 * How many of one module two plans have on a link or at a site, installed and bought together.
 *
 * @param link null for a site's
 * @param site null for a link's
 * @param module the module's id
 * @param before in the first plan
 * @param after in the second
 * @param change {@code after - before}
 */
public record ModuleChange(
        @Nullable String link, @Nullable String site, String module, int before, int after, int change) {}
