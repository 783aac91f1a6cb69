package org.lambdaplan.report.reports;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.VariantIds;
import org.lambdaplan.model.Names;
import org.lambdaplan.report.view.Networks;
import org.lambdaplan.report.view.Networks.LatestRound;
import org.lambdaplan.report.view.Networks.NetworkSummary;
import org.lambdaplan.report.view.Rounds;
import org.lambdaplan.report.view.Snapshots;
import org.lambdaplan.report.view.Snapshots.Entry;
import org.lambdaplan.report.view.StoredRound;
import org.lambdaplan.web.ProblemException;

/** Finds what a request names, or says what is missing. */
@Singleton
public final class Lookup {
    private static final Duration PAUSE = Duration.ofMillis(25);
    private static final int TRIES = 20;

    private final Networks networks;
    private final Snapshots snapshots;
    private final Rounds rounds;

    Lookup(Networks networks, Snapshots snapshots, Rounds rounds) {
        this.networks = networks;
        this.snapshots = snapshots;
        this.rounds = rounds;
    }

    public NetworkSummary network(String id) {
        return patiently(() -> networks.find(id))
                .orElseThrow(() -> ProblemException.notFound(Names.unknown(
                        "network",
                        id,
                        (VariantIds.isVariant(id) ? networks.allWithVariants() : networks.all())
                                .stream().map(NetworkSummary::id).toList())));
    }

    /** With a {@code round}, the snapshot as that round left it. */
    public Entry snapshot(String network, String id, @Nullable Long round) {
        network(network);
        Entry entry = patiently(() -> snapshots.find(network, id))
                .orElseThrow(() -> ProblemException.notFound("network '" + network + "' has no snapshot '" + id
                        + "': it was never accepted, or has expired"));
        if (round == null) {
            return entry;
        }
        StoredRound asked = patiently(() -> rounds.find(network, round))
                .filter(found -> found.snapshot().equals(id))
                .orElseThrow(() -> ProblemException.notFound("snapshot '" + id + "' has no round " + round));
        return entry.showing(asked);
    }

    /** The newest round with every plan, or with {@code orPartial} the newest with any. */
    public Entry latest(String network, boolean orPartial) {
        NetworkSummary summary = network(network);
        LatestRound partial = summary.partial();
        LatestRound latest = orPartial && partial != null ? partial : summary.latest();
        if (latest == null) {
            throw ProblemException.notFound("network '" + network + "' has no planned snapshot yet"
                    + (partial == null
                            ? ""
                            : ": snapshot '" + partial.snapshot()
                                    + "' has plans for only some scenarios, which latest?partial=true gives"));
        }
        return snapshot(network, latest.snapshot(), latest.round());
    }

    public static StoredRound roundOf(Entry snapshot) {
        StoredRound round = snapshot.round();
        if (round == null) {
            throw ProblemException.notFound("snapshot '" + snapshot.id() + "' has no plans: it is " + snapshot.state());
        }
        return round;
    }

    /** What ingest accepted a moment ago may still be on its way through Kafka. */
    public static <T> Optional<T> patiently(Supplier<Optional<T>> search) {
        Optional<T> found = search.get();
        for (int tries = 1; found.isEmpty() && tries < TRIES; tries++) {
            LockSupport.parkNanos(PAUSE.toNanos());
            found = search.get();
        }
        return found;
    }
}
