package org.lambdaplan.model.plan;

import org.jspecify.annotations.Nullable;

/**
 * So many of one module, on a link or at a site.
 *
 * @param link null for a site's
 * @param site null for a link's
 * @param module the module's id
 * @param count how many
 */
public record ModuleCount(@Nullable String link, @Nullable String site, String module, int count) {}
