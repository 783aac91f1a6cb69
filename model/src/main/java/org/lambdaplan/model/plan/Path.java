package org.lambdaplan.model.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Links from a source to a site, and one server there.
 *
 * @param km the length, or null where a link has none
 * @param ms the one-way latency, likewise
 */
public record Path(
        List<String> links,
        String site,
        @Nullable Double km,
        @Nullable Double ms) {
    public Path {
        links = List.copyOf(links);
    }

    public static Path of(List<String> links, String site) {
        return new Path(links, site, null, null);
    }
}
