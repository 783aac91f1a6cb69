package org.lambdaplan.report.view;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import org.jdbi.v3.core.statement.StatementContext;

/** A round in the view. {@code startedAt} tells it from the same number in a deleted network, so it can key a cache. */
public record StoredRound(
        String network,
        long number,
        String snapshot,
        Instant startedAt,
        SnapshotState state,
        int totalDemand,
        boolean sitesMoved,
        String topologyVersion) {

    static final String COLUMNS = "r.network, r.round, r.snapshot, r.at, r.state, r.demand, r.moved, r.topology";

    static StoredRound of(ResultSet row, StatementContext context) throws SQLException {
        return new StoredRound(
                row.getString("network"),
                row.getLong("round"),
                row.getString("snapshot"),
                Columns.instant(row.getLong("at")),
                SnapshotState.parse(row.getString("state")),
                row.getInt("demand"),
                row.getBoolean("moved"),
                row.getString("topology"));
    }
}
