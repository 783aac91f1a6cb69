package org.lambdaplan.report.reports;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.VariantDetails;
import org.lambdaplan.messaging.VariantIds;
import org.lambdaplan.model.Names;
import org.lambdaplan.report.view.Networks.LatestRound;
import org.lambdaplan.report.view.RoundDetails;
import org.lambdaplan.report.view.Rounds;
import org.lambdaplan.report.view.SnapshotState;
import org.lambdaplan.report.view.Snapshots;
import org.lambdaplan.report.view.StoredRound;
import org.lambdaplan.report.view.Variants;
import org.lambdaplan.web.ProblemException;

/** Says how far each variant's plans have come. */
@Singleton
public final class VariantReports {
    /**
     * A variant, and its plans.
     *
     * @param latest its newest round that has ended
     * @param plannedRevision the revision of that round
     * @param state that of the current revision: it stays planned while newer demand is being planned
     * @param behind whether that round is of an earlier revision, or for earlier demand than the parent's newest plans
     */
    public record VariantReport(
            @JsonUnwrapped VariantDetails variant,
            @Nullable LatestRound latest,
            @Nullable Long plannedRevision,
            SnapshotState state,
            boolean behind) {}

    private final Lookup lookup;
    private final Variants variants;
    private final Rounds rounds;
    private final Snapshots snapshots;

    VariantReports(Lookup lookup, Variants variants, Rounds rounds, Snapshots snapshots) {
        this.lookup = lookup;
        this.variants = variants;
        this.rounds = rounds;
        this.snapshots = snapshots;
    }

    public List<VariantReport> all(String parent) {
        return variants.of(lookup.network(parent).id()).stream().map(this::of).toList();
    }

    public VariantDetails require(String parent, String name) {
        lookup.network(parent);
        return Lookup.patiently(() -> variants.find(VariantIds.of(parent, name)))
                .orElseThrow(() -> ProblemException.notFound(Names.unknown(
                        "variant",
                        name,
                        variants.of(parent).stream().map(VariantDetails::name).toList())));
    }

    public VariantReport of(VariantDetails variant) {
        boolean begun = rounds.newest(variant.id())
                .map(round -> rounds.details(round).revision())
                .filter(revision -> revision == variant.revision())
                .isPresent();
        SnapshotState open = begun ? SnapshotState.PLANNING : SnapshotState.QUEUED;
        Optional<StoredRound> parents = rounds.newestEnded(variant.parent());
        StoredRound ended = rounds.newestEnded(variant.id()).orElse(null);
        if (ended == null) {
            return new VariantReport(variant, null, null, open, parents.isPresent());
        }
        RoundDetails details = rounds.details(ended);
        boolean current = Objects.equals(details.revision(), variant.revision());
        long followed = Objects.requireNonNullElse(details.parentRound(), 0L);
        Instant time = snapshots
                .find(variant.id(), ended.snapshot())
                .map(Snapshots.Entry::time)
                .orElse(ended.startedAt());
        return new VariantReport(
                variant,
                new LatestRound(ended.snapshot(), ended.number(), time),
                details.revision(),
                current ? ended.state() : open,
                !current || parents.filter(round -> round.number() > followed).isPresent());
    }
}
