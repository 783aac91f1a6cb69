package org.lambdaplan.report.view;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.report.view.ViewEvent.EventKind;

/** Derives the states of rounds and snapshots from the stored facts, whatever order those came in. */
final class SnapshotStates {
    private record Attempt(long round, SnapshotState state, boolean hasFailure) {}

    private record Standing(SnapshotState state, @Nullable Long shownRound) {}

    private record Known(boolean superseded, boolean echo, boolean visible) {}

    private final Handle sql;
    private final Consumer<ViewEvent> changes;

    SnapshotStates(Handle sql, Consumer<ViewEvent> changes) {
        this.sql = sql;
        this.changes = changes;
    }

    /** A round ends once each scenario has a plan or a failure. Of both, from a repeated job, the plan counts. */
    void settleRound(String network, long round) {
        sql.execute("""
                UPDATE rounds SET state = CASE
                  WHEN scenarios <= (SELECT count(*) FROM plans WHERE network = rounds.network AND round = rounds.round)
                    THEN 'planned'
                  WHEN scenarios <= (SELECT count(*) FROM (
                      SELECT scenario FROM plans WHERE network = rounds.network AND round = rounds.round UNION
                      SELECT scenario FROM failures WHERE network = rounds.network AND round = rounds.round))
                    OR EXISTS (SELECT 1 FROM failures WHERE network = rounds.network AND round = rounds.round AND scenario = '')
                    THEN 'failed'
                  ELSE 'planning' END
                WHERE network = ? AND round = ?""", network, round);
        sql.select("""
                        SELECT snapshot FROM rounds WHERE network = ? AND round = ? UNION
                        SELECT snapshot FROM snapshots WHERE network = ? AND state = 'planning'
                          AND round < (SELECT round FROM rounds WHERE network = ? AND round = ? AND state = 'planned')""", network, round, network, network, round)
                .mapTo(String.class)
                .list()
                .forEach(snapshot -> settleSnapshot(network, snapshot));
    }

    void settleSnapshot(String network, String snapshot) {
        Known known = sql.select(
                        "SELECT superseded_by IS NOT NULL, echo, time IS NOT NULL FROM snapshots WHERE network = ? AND snapshot = ?",
                        network,
                        snapshot)
                .map((row, context) -> new Known(row.getBoolean(1), row.getBoolean(2), row.getBoolean(3)))
                .one();
        List<Attempt> attempts = attempts(network, snapshot);
        boolean superseded =
                known.superseded() || (attempts.isEmpty() ? known.echo() : overtaken(network, attempts.get(0)));
        Standing standing = standing(attempts, superseded);
        sql.execute(
                "UPDATE snapshots SET state = ?, round = ? WHERE network = ? AND snapshot = ?",
                standing.state().toString(),
                standing.shownRound(),
                network,
                snapshot);
        if (known.visible()) {
            changes.accept(new ViewEvent(EventKind.SNAPSHOT, network, snapshot, standing.state(), null));
        }
    }

    /** That a later round has merely begun proves nothing: its record may have passed this round's last plan. */
    private boolean overtaken(String network, Attempt attempt) {
        return sql.select(
                        "SELECT EXISTS (SELECT 1 FROM rounds WHERE network = ? AND state = 'planned' AND round > ?)",
                        network,
                        attempt.round())
                .mapTo(boolean.class)
                .one();
    }

    /** The newest first. */
    private List<Attempt> attempts(String network, String snapshot) {
        return sql.select("""
                        SELECT round, state, EXISTS (SELECT 1 FROM failures WHERE network = rounds.network AND round = rounds.round)
                        FROM rounds WHERE network = ? AND snapshot = ? ORDER BY round DESC""", network, snapshot)
                .map((row, context) ->
                        new Attempt(row.getLong(1), SnapshotState.parse(row.getString(2)), row.getBoolean(3)))
                .list();
    }

    /** While a snapshot is planned again, it goes on showing the last round that ended. */
    private static Standing standing(List<Attempt> attempts, boolean superseded) {
        if (attempts.isEmpty()) {
            return new Standing(superseded ? SnapshotState.SUPERSEDED : SnapshotState.QUEUED, null);
        }
        Attempt newest = attempts.get(0);
        Optional<Attempt> ended = attempts.stream()
                .filter(attempt -> attempt.state() != SnapshotState.PLANNING)
                .findFirst();
        long shown = ended.orElse(newest).round();
        if (!superseded) {
            return new Standing(newest.state(), shown);
        }
        SnapshotState cutShort = newest.hasFailure() ? SnapshotState.FAILED : SnapshotState.SUPERSEDED;
        return new Standing(ended.map(Attempt::state).orElse(cutShort), shown);
    }
}
