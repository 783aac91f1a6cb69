package org.lambdaplan.model.replay;

import org.jspecify.annotations.Nullable;

/** What has a capacity: the fibre of {@code link} that leaves {@code node}, or with no link the servers at it. */
public record Resource(@Nullable String link, String node) {

    public static Resource fibre(String link, String from) {
        return new Resource(link, from);
    }

    public static Resource site(String site) {
        return new Resource(null, site);
    }

    public boolean isSite() {
        return link == null;
    }

    @Override
    public String toString() {
        return link == null ? "site " + node : "link " + link + " from " + node;
    }
}
