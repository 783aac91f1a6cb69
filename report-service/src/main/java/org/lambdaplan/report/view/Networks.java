package org.lambdaplan.report.view;

import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.statement.StatementContext;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.NetworkSettings;
import org.lambdaplan.messaging.message.CostCurve;
import org.lambdaplan.messaging.message.Rejected;
import org.lambdaplan.messaging.message.TopologySet;
import org.lambdaplan.model.settings.Scenario;

/** Reads the networks, and what each has one of. */
@Singleton
public final class Networks {
    /**
     * A network at a glance.
     *
     * @param latest the plans in force; null before the first
     */
    public record NetworkSummary(
            String id,
            String name,
            int nodes,
            int links,
            @Nullable LatestRound latest,
            @Nullable BaselineMark baseline) {}

    /** The highest round that has a plan for every scenario. {@code time} is its snapshot's. */
    public record LatestRound(String snapshot, long round, Instant time) {}

    /** The round that was marked as the baseline, and the scenario whose plan was built. */
    public record BaselineMark(String snapshot, long round, Scenario scenario, Instant markedAt) {}

    private static final String SUMMARIES = """
            SELECT n.network, n.name, n.nodes, n.links, r.snapshot, r.round, s.time,
              b.snapshot AS marked_snapshot, b.round AS marked_round, b.scenario, b.at
            FROM networks n
            LEFT JOIN rounds r ON r.network = n.network
              AND r.round = (SELECT max(round) FROM rounds WHERE network = n.network AND state = 'planned')
            LEFT JOIN snapshots s ON s.network = n.network AND s.snapshot = r.snapshot
            LEFT JOIN baselines b ON b.network = n.network
            """;

    private final ViewDatabase database;

    public Networks(ViewDatabase database) {
        this.database = database;
    }

    public List<NetworkSummary> all() {
        return database.list(Networks::summary, SUMMARIES + "ORDER BY n.network");
    }

    public Optional<NetworkSummary> find(String network) {
        return database.first(Networks::summary, SUMMARIES + "WHERE n.network = ?", network);
    }

    public Optional<TopologySet> topology(String network) {
        return database.value(TopologySet.class, "SELECT body FROM networks WHERE network = ?", network);
    }

    public NetworkSettings settings(String network) {
        return database.value(NetworkSettings.class, "SELECT body FROM settings WHERE network = ?", network)
                .orElse(NetworkSettings.DEFAULT);
    }

    public Optional<CostCurve> costCurve(String network) {
        return database.value(CostCurve.class, "SELECT body FROM curves WHERE network = ?", network);
    }

    /** The newest first, of one network or of all. Those of a deleted network went with it. */
    public List<Rejected> rejections(@Nullable String network, int limit) {
        return database.values(Rejected.class, """
                SELECT body FROM rejections r WHERE (? IS NULL OR network = ?)
                  AND NOT EXISTS (SELECT 1 FROM epochs WHERE network = r.network AND deleted >= r.at)
                ORDER BY at DESC, id LIMIT ?""", network, network, limit);
    }

    private static NetworkSummary summary(ResultSet row, StatementContext context) throws SQLException {
        String latest = row.getString("snapshot");
        String marked = row.getString("marked_snapshot");
        return new NetworkSummary(
                row.getString("network"),
                row.getString("name"),
                row.getInt("nodes"),
                row.getInt("links"),
                latest == null
                        ? null
                        : new LatestRound(latest, row.getLong("round"), Columns.instant(row.getLong("time"))),
                marked == null
                        ? null
                        : new BaselineMark(
                                marked,
                                row.getLong("marked_round"),
                                Scenario.parse(row.getString("scenario")),
                                Columns.instant(row.getLong("at"))));
    }
}
