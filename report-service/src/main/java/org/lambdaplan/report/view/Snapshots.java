package org.lambdaplan.report.view;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jdbi.v3.core.statement.StatementContext;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.SampleIds;
import org.lambdaplan.messaging.VariantIds;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.network.LeftOut;

/** Reads a network's snapshots. */
@Singleton
public final class Snapshots {
    /**
     * One snapshot, with the round whose plans it shows, if any.
     *
     * @param repeated whether its id was sent more than once
     * @param sent null where the snapshot's own record is not in the view
     */
    public record Entry(
            String id,
            Instant time,
            Instant receivedAt,
            SnapshotState state,
            @Nullable String supersededBy,
            boolean repeated,
            @Nullable SentDemand sent,
            @Nullable LeftOut leftOut,
            @Nullable StoredRound round) {

        /** The snapshot as one of its rounds left it. */
        public Entry showing(StoredRound other) {
            SnapshotState then = other.state() == SnapshotState.PLANNING && state != SnapshotState.PLANNING
                    ? SnapshotState.SUPERSEDED
                    : other.state();
            return new Entry(id, time, receivedAt, then, supersededBy, repeated, sent, leftOut, other);
        }

        /** A variant knows a snapshot only by its rounds. What was sent, and left out, is its parent's. */
        Entry sentAs(Entry parents) {
            return new Entry(
                    id, time, receivedAt, state, supersededBy, parents.repeated, parents.sent, parents.leftOut, round);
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

    /** A condition on a column of snapshots' ids. */
    static final String IS_SAMPLE = " GLOB '" + SampleIds.PREFIX + "*'";

    private static final String ENTRIES =
            "SELECT s.time, s.at AS received, s.state AS standing, s.superseded_by, s.repeated, s.sent,"
                    + " s.unit, s.partial, s.left_out, s.snapshot AS id, " + StoredRound.COLUMNS
                    + " FROM snapshots s LEFT JOIN rounds r ON r.network = s.network AND r.round = s.round"
                    + " WHERE s.network = ? AND s.time IS NOT NULL";

    private final ViewDatabase database;

    public Snapshots(ViewDatabase database) {
        this.database = database;
    }

    public Optional<Entry> find(String network, String snapshot) {
        Optional<Entry> own = database.first(Snapshots::entry, ENTRIES + " AND s.snapshot = ?", network, snapshot);
        return VariantIds.isVariant(network)
                ? own.map(entry -> find(VariantIds.parentOf(network), snapshot)
                        .map(entry::sentAs)
                        .orElse(entry))
                : own;
    }

    /** By their own time, the newest first. {@code before} is an entry's cursor. Real demand hides all samples. */
    public List<Entry> list(String network, @Nullable SnapshotState state, @Nullable String before, int limit) {
        StringBuilder query = new StringBuilder(ENTRIES);
        List<Object> arguments = new ArrayList<>(List.of(network));
        if (hasRealDemand(network)) {
            query.append(" AND s.snapshot NOT" + IS_SAMPLE);
        }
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

    /** Whether no other is later than this one, which was measured at {@code time}. */
    public boolean isNewest(String network, String snapshot, Instant time) {
        return database.first(
                        (row, context) -> row.getString(1),
                        "SELECT snapshot FROM snapshots WHERE network = ? AND time > ? AND snapshot <> ? AND NOT echo AND snapshot NOT"
                                + IS_SAMPLE + " LIMIT 1",
                        network,
                        Columns.micros(time),
                        snapshot)
                .isEmpty();
    }

    public SnapshotCounts counts(String network) {
        Map<SnapshotState, Long> counts = new EnumMap<>(SnapshotState.class);
        database.list(
                        (row, context) -> Map.entry(SnapshotState.parse(row.getString(1)), row.getLong(2)),
                        "SELECT state, count(time) FROM snapshots WHERE network = ? GROUP BY state",
                        network)
                .forEach(count -> counts.put(count.getKey(), count.getValue()));
        return new SnapshotCounts(
                counts.getOrDefault(SnapshotState.QUEUED, 0L),
                counts.getOrDefault(SnapshotState.PLANNING, 0L),
                counts.getOrDefault(SnapshotState.PLANNED, 0L),
                counts.getOrDefault(SnapshotState.SUPERSEDED, 0L),
                counts.getOrDefault(SnapshotState.FAILED, 0L),
                queuedSince(network).orElse(null));
    }

    /** When the snapshot that has been queued longest arrived. */
    public Optional<Instant> queuedSince(String network) {
        return database.first(
                (row, context) -> Columns.instant(row.getLong(1)),
                "SELECT at FROM snapshots INDEXED BY snapshots_by_state WHERE network = ? AND state = 'queued' ORDER BY at LIMIT 1",
                network);
    }

    /** When the snapshot that follows {@code snapshot} in time arrived, or without one the first of all. */
    public Optional<Instant> arrivalAfter(String network, @Nullable String snapshot) {
        return database.first((row, context) -> Columns.instant(row.getLong(1)), """
                SELECT at FROM snapshots s WHERE network = ? AND NOT echo
                  AND time > coalesce((SELECT time FROM snapshots WHERE network = ? AND snapshot = ?), -1)
                ORDER BY time LIMIT 1""", network, network, snapshot);
    }

    private boolean hasRealDemand(String network) {
        return database.first(
                        (row, context) -> row.getInt(1),
                        "SELECT 1 FROM snapshots WHERE network = ? AND snapshot NOT" + IS_SAMPLE + " LIMIT 1",
                        network)
                .isPresent();
    }

    private static @Nullable LeftOut leftOut(byte @Nullable [] blob) throws SQLException {
        try {
            return blob == null ? null : Columns.fromBlob(blob, LeftOut.class);
        } catch (IOException damaged) {
            throw new SQLException(damaged);
        }
    }

    private static Entry entry(ResultSet row, StatementContext context) throws SQLException {
        String unit = row.getString("unit");
        return new Entry(
                row.getString("id"),
                Columns.instant(row.getLong("time")),
                Columns.instant(row.getLong("received")),
                SnapshotState.parse(row.getString("standing")),
                row.getString("superseded_by"),
                row.getBoolean("repeated"),
                unit == null ? null : new SentDemand(row.getDouble("sent"), unit, row.getBoolean("partial")),
                unit == null ? null : leftOut(row.getBytes("left_out")),
                row.getString("network") == null ? null : StoredRound.of(row, context));
    }
}
