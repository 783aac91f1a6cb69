package org.lambdaplan.report.view;

import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.statement.StatementContext;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.BadInputException;

/** Reads a network's snapshots. */
@Singleton
public final class Snapshots {
    /**
     * One snapshot, with the round whose plans it shows, if any.
     *
     * @param sent null where the snapshot's own record is not in the view
     */
    public record Entry(
            String id,
            Instant time,
            Instant receivedAt,
            SnapshotState state,
            @Nullable String supersededBy,
            @Nullable SentDemand sent,
            @Nullable StoredRound round) {

        /** The snapshot as one of its rounds left it. */
        public Entry showing(StoredRound other) {
            SnapshotState then = other.state() == SnapshotState.PLANNING && state != SnapshotState.PLANNING
                    ? SnapshotState.SUPERSEDED
                    : other.state();
            return new Entry(id, time, receivedAt, then, supersededBy, sent, other);
        }

        /** Continues a listing after this entry. */
        public String cursor() {
            return Columns.micros(time) + "_" + id;
        }
    }

    /** A snapshot's total as it was sent, in {@code wavelengths} or {@code Gbps}. */
    public record SentDemand(double total, String unit, boolean partial) {}

    /** How many snapshots are in each state, and when the one that has been queued longest arrived. */
    public record SnapshotCounts(
            long queued,
            long planning,
            long planned,
            long superseded,
            long failed,
            @Nullable Instant queuedSince) {}

    private static final String ENTRIES =
            "SELECT s.time, s.at AS received, s.state AS standing, s.superseded_by, s.sent,"
                    + " s.unit, s.partial, s.snapshot AS id, " + StoredRound.COLUMNS
                    + " FROM snapshots s LEFT JOIN rounds r ON r.network = s.network AND r.round = s.round"
                    + " WHERE s.network = ? AND s.time IS NOT NULL";

    private final ViewDatabase database;

    public Snapshots(ViewDatabase database) {
        this.database = database;
    }

    public Optional<Entry> find(String network, String snapshot) {
        return database.first(Snapshots::entry, ENTRIES + " AND s.snapshot = ?", network, snapshot);
    }

    /** By their own time, the newest first. {@code before} is an entry's cursor. */
    public List<Entry> list(String network, @Nullable SnapshotState state, @Nullable String before, int limit) {
        StringBuilder query = new StringBuilder(ENTRIES);
        List<Object> arguments = new ArrayList<>(List.of(network));
        if (state != null) {
            query.append(" AND s.state = ?");
            arguments.add(state.toString());
        }
        if (before != null) {
            if (!before.matches("(?s)-?\\d{1,18}_.+")) {
                throw new BadInputException("before is '" + before + "': it must be the 'next' of an earlier page");
            }
            String[] timeAndId = before.split("_", 2);
            query.append(" AND (s.time, s.snapshot) < (?, ?)");
            arguments.addAll(List.of(Long.parseLong(timeAndId[0]), timeAndId[1]));
        }
        arguments.add(limit);
        return database.list(
                Snapshots::entry, query + " ORDER BY s.time DESC, s.snapshot DESC LIMIT ?", arguments.toArray());
    }

    public SnapshotCounts counts(String network) {
        return database.read(sql -> sql.createQuery("""
                        WITH own AS NOT MATERIALIZED (SELECT state, at FROM snapshots WHERE network = :network AND time IS NOT NULL)
                        SELECT (SELECT count(*) FROM own WHERE state = 'queued'), (SELECT count(*) FROM own WHERE state = 'planning'),
                          (SELECT count(*) FROM own WHERE state = 'planned'), (SELECT count(*) FROM own WHERE state = 'superseded'),
                          (SELECT count(*) FROM own WHERE state = 'failed'), (SELECT min(at) FROM own WHERE state = 'queued') AS since""")
                .bind("network", network)
                .map((row, context) -> {
                    Long since = Columns.longOrNull(row, "since");
                    return new SnapshotCounts(
                            row.getLong(1),
                            row.getLong(2),
                            row.getLong(3),
                            row.getLong(4),
                            row.getLong(5),
                            since == null ? null : Columns.instant(since));
                })
                .one());
    }

    private static Entry entry(ResultSet row, StatementContext context) throws SQLException {
        String unit = row.getString("unit");
        return new Entry(
                row.getString("id"),
                Columns.instant(row.getLong("time")),
                Columns.instant(row.getLong("received")),
                SnapshotState.parse(row.getString("standing")),
                row.getString("superseded_by"),
                unit == null ? null : new SentDemand(row.getDouble("sent"), unit, row.getBoolean("partial")),
                row.getString("network") == null ? null : StoredRound.of(row, context));
    }
}
