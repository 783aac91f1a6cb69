package org.lambdaplan.report.api;

import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.report.reports.Lookup;
import org.lambdaplan.report.view.Snapshots.Entry;
import org.lambdaplan.report.view.StoredRound;

/** The parameters that name a snapshot, and optionally one of the rounds that planned it. */
public record SnapshotAddress(
        @RestPath String id,
        @RestPath String snapshot,
        @RestQuery @Nullable Long round) {
    static final String PATH = "networks/{id}/snapshots/{snapshot}";

    Entry find(Lookup lookup) {
        return lookup.snapshot(id, snapshot, round);
    }

    StoredRound findRound(Lookup lookup) {
        return Lookup.roundOf(find(lookup));
    }
}
