package org.lambdaplan.report.view;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.SampleIds;
import org.lambdaplan.messaging.message.Grown;
import org.lambdaplan.messaging.message.GrowthAsked;
import org.lambdaplan.model.growth.GrowthStudy;
import org.lambdaplan.model.settings.Scenario;

/** Requests for growth, and what became of them. */
@Singleton
public final class Growths {
    private static final int MOST_FOR_ONE_NETWORK = 20;
    private static final int ASKED = -1;
    private static final int ENDED = Integer.MAX_VALUE;

    /**
     * One request.
     *
     * @param scenario null while it is left to the settings
     * @param snapshot whose demand grows
     * @param sample its label, where that is sample demand
     * @param yearsDone how many are planned, with today as the first: so at most {@code years} + 1
     * @param reason why it failed. A result that ends early says why itself
     * @param result null in a list
     */
    public record GrowthStatus(
            String id,
            Instant askedAt,
            double rate,
            int years,
            @Nullable Scenario scenario,
            @Nullable String snapshot,
            @Nullable String sample,
            SnapshotState state,
            int yearsDone,
            @Nullable String reason,
            @Nullable GrowthStudy result) {
        public static GrowthStatus of(Grown grown, boolean withResult) {
            GrowthAsked asked = grown.asked();
            Grown.Outcome outcome = grown.outcome();
            GrowthStudy study = outcome == null ? null : outcome.study();
            String snapshot = grown.snapshot();
            SnapshotState open = snapshot == null ? SnapshotState.QUEUED : SnapshotState.PLANNING;
            SnapshotState ended = study == null ? SnapshotState.FAILED : SnapshotState.PLANNED;
            return new GrowthStatus(
                    asked.id(),
                    asked.at(),
                    asked.growth().rate(),
                    asked.growth().years(),
                    study == null ? asked.scenario() : study.scenario(),
                    snapshot,
                    snapshot == null ? null : SampleIds.label(snapshot),
                    outcome == null ? open : ended,
                    grown.yearsDone(),
                    outcome == null ? null : outcome.reason(),
                    withResult ? study : null);
        }
    }

    private final ViewDatabase database;

    public Growths(ViewDatabase database) {
        this.database = database;
    }

    /** The newest first. */
    public List<GrowthStatus> of(String network) {
        return database.values(
                GrowthStatus.class, "SELECT outline FROM growth WHERE network = ? ORDER BY at DESC", network);
    }

    public Optional<Grown> find(String network, String id) {
        return database.value(Grown.class, "SELECT body FROM growth WHERE network = ? AND id = ?", network, id);
    }

    /** Returns whether it is news. */
    static boolean put(Handle sql, Grown grown) {
        int step = grown.outcome() != null ? ENDED : grown.snapshot() == null ? ASKED : grown.yearsDone();
        int taken = sql.execute(
                """
                INSERT INTO growth VALUES (?, ?, ?, ?, ?, ?)
                ON CONFLICT DO UPDATE SET step = excluded.step, outline = excluded.outline, body = excluded.body WHERE excluded.step > step""",
                grown.network(),
                grown.asked().id(),
                Columns.micros(grown.asked().at()),
                step,
                Columns.blob(GrowthStatus.of(grown, false)),
                Columns.blob(grown));
        sql.execute(
                "DELETE FROM growth WHERE network = ? AND id NOT IN (SELECT id FROM growth WHERE network = ? ORDER BY at DESC LIMIT ?)",
                grown.network(),
                grown.network(),
                MOST_FOR_ONE_NETWORK);
        return taken > 0;
    }
}
