package org.lambdaplan.report.view;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.lambdaplan.messaging.VariantDetails;

/** Reads variants, and finds the rounds in which they followed their parents. */
@Singleton
public final class Variants {
    private static final String DETAILS = "SELECT details FROM variants WHERE details IS NOT NULL AND ";
    private static final String ENDED =
            "SELECT " + StoredRound.COLUMNS + " FROM rounds r WHERE network = ? AND state <> 'planning'";

    private final ViewDatabase database;

    public Variants(ViewDatabase database) {
        this.database = database;
    }

    public List<VariantDetails> of(String parent) {
        return database.values(VariantDetails.class, DETAILS + "parent = ? ORDER BY network", parent);
    }

    public Optional<VariantDetails> find(String id) {
        return database.value(VariantDetails.class, DETAILS + "network = ?", id);
    }

    /** A network's newest rounds that have ended, the newest first. */
    public List<StoredRound> ended(String network, int most) {
        return database.list(StoredRound::of, ENDED + " ORDER BY round DESC LIMIT ?", network, most);
    }

    /** The newest ended round of a variant's revision on the demand of {@code parents}. */
    public Optional<StoredRound> following(String id, long revision, StoredRound parents) {
        return database.first(
                StoredRound::of,
                ENDED + " AND snapshot = ? AND revision = ? AND follows = ? ORDER BY round DESC LIMIT 1",
                id,
                parents.snapshot(),
                revision,
                parents.number());
    }
}
