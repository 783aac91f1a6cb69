package org.lambdaplan.model.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Plan;

/**
 * The wavelengths on both fibres of a link in two plans. An id that joins other nodes in the second network is another link.
 *
 * @param link its id
 * @param a the node at one end
 * @param b the node at the other
 * @param before in the base's plan
 * @param after in the alternative's
 * @param change {@code after - before}
 * @param presence which networks have the link; null unless both are at hand
 */
public record LinkDifference(
        String link,
        String a,
        String b,
        long before,
        long after,
        long change,
        @Nullable LinkPresence presence) {

    /** Which of two networks have a link. */
    public enum LinkPresence {
        BOTH,
        /** Only the alternative's. */
        ADDED,
        /** Only the base's. */
        REMOVED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private record Key(String link, String a, String b) {
        static Key of(String link, String one, String other) {
            return one.compareTo(other) < 0 ? new Key(link, one, other) : new Key(link, other, one);
        }
    }

    /** A proposed link counts as a network's only where its plan builds it. */
    static List<LinkDifference> between(
            Plan base, @Nullable Network baseNetwork, Plan plan, @Nullable Network network) {
        Map<Key, Long> before = wavelengths(base, baseNetwork);
        Map<Key, Long> after = wavelengths(plan, network);
        List<LinkDifference> links = new ArrayList<>();
        Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .forEach(key -> {
                    long had = before.getOrDefault(key, 0L);
                    long has = after.getOrDefault(key, 0L);
                    LinkPresence presence = !before.containsKey(key)
                            ? LinkPresence.ADDED
                            : after.containsKey(key) ? LinkPresence.BOTH : LinkPresence.REMOVED;
                    boolean known = baseNetwork != null && network != null;
                    if (had != has || (known && presence != LinkPresence.BOTH)) {
                        links.add(new LinkDifference(
                                key.link, key.a, key.b, had, has, has - had, known ? presence : null));
                    }
                });
        links.sort(Comparator.comparingLong(LinkDifference::change).reversed());
        return links;
    }

    private static Map<Key, Long> wavelengths(Plan plan, @Nullable Network network) {
        Map<Key, Long> sums = new LinkedHashMap<>();
        if (network != null) {
            network.links().stream()
                    .filter(link -> !link.id().startsWith(Link.PROPOSED) || link.openingCost() == null)
                    .forEach(link -> sums.put(Key.of(link.id(), link.a(), link.b()), 0L));
        }
        plan.links()
                .forEach(fibre ->
                        sums.merge(Key.of(fibre.link(), fibre.from(), fibre.to()), (long) fibre.total(), Long::sum));
        return sums;
    }
}
