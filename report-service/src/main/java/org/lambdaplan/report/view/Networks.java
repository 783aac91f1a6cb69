package org.lambdaplan.report.view;

import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jdbi.v3.core.statement.StatementContext;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.NetworkSettings;
import org.lambdaplan.messaging.SampleIds;
import org.lambdaplan.messaging.message.Check;
import org.lambdaplan.messaging.message.CostCurve;
import org.lambdaplan.messaging.message.HeadroomFinding;
import org.lambdaplan.messaging.message.Rejected;
import org.lambdaplan.messaging.message.TopologySet;
import org.lambdaplan.model.settings.Scenario;

/** Reads the networks, and what each has one of. */
@Singleton
public final class Networks {
    /**
     * A network at a glance.
     *
     * @param parent null unless it is a variant
     * @param sample the label of the plans in force, where they are for sample demand
     * @param latest the plans in force; null before the first
     * @param partial a newer round in which some scenarios have a plan, and the others failed
     * @param withoutSites whether the newer of those two rounds has no sites
     * @param hasConnections whether it has demand with a target or a class
     * @param hasMoments whether its plans are for many snapshots
     * @param hasBill whether they have modules, candidate links or a price for transponders
     * @param hasHeadroom whether its headroom is known, and not just that of a plan for the latest snapshot
     */
    public record NetworkSummary(
            String id,
            @Nullable String parent,
            @Nullable String sample,
            String name,
            int nodes,
            int links,
            @Nullable LatestRound latest,
            @Nullable LatestRound partial,
            @Nullable BaselineMark baseline,
            boolean withoutSites,
            boolean hasConnections,
            boolean hasMoments,
            boolean hasBill,
            boolean hasHeadroom) {}

    /** A round that has plans. {@code time} is its snapshot's. */
    public record LatestRound(String snapshot, long round, Instant time) {}

    /** The round that was marked as the baseline, and the scenario whose plan was built. */
    public record BaselineMark(String snapshot, long round, Scenario scenario, Instant markedAt) {}

    private static final String SUMMARIES = """
            SELECT n.network, v.parent, n.name, n.nodes, n.links,
              r.snapshot AS latest_snapshot, r.round AS latest_round, s.time AS latest_time,
              pr.snapshot AS partial_snapshot, pr.round AS partial_round, ps.time AS partial_time,
              b.snapshot AS marked_snapshot, b.round AS marked_round, b.scenario, b.at,
              coalesce(pr.without_sites, r.without_sites, 0) AS without_sites,
              coalesce(pr.connections, r.connections, 0) AS connections,
              EXISTS (SELECT 1 FROM windows WHERE network = n.network AND round = coalesce(pr.round, r.round)) AS has_moments,
              EXISTS (SELECT 1 FROM plans WHERE network = n.network AND round = coalesce(pr.round, r.round) AND has_bill) AS has_bill,
              EXISTS (SELECT 1 FROM findings WHERE network = n.network AND kind = 'headroom' AND notable) AS has_headroom
            FROM networks n JOIN newest ON newest.network = n.network
            LEFT JOIN rounds r ON r.network = n.network AND r.round = newest.planned
            LEFT JOIN snapshots s ON s.network = n.network AND s.snapshot = r.snapshot
            LEFT JOIN rounds pr ON pr.network = n.network AND pr.round = newest.partial
            LEFT JOIN snapshots ps ON ps.network = n.network AND ps.snapshot = pr.snapshot
            LEFT JOIN variants v ON v.network = n.network
            LEFT JOIN baselines b ON b.network = coalesce(v.parent, n.network)
            """;

    private final ViewDatabase database;

    public Networks(ViewDatabase database) {
        this.database = database;
    }

    /** Without variants. */
    public List<NetworkSummary> all() {
        return database.list(Networks::summary, SUMMARIES + "WHERE v.parent IS NULL ORDER BY n.network");
    }

    /** Each network, followed by its variants. */
    public List<NetworkSummary> allWithVariants() {
        return database.list(Networks::summary, SUMMARIES + "ORDER BY coalesce(v.parent, n.network), n.network");
    }

    public Optional<NetworkSummary> find(String network) {
        return database.first(Networks::summary, SUMMARIES + "WHERE n.network = ?", network);
    }

    public Optional<TopologySet> topology(String network) {
        return database.value(TopologySet.class, "SELECT body FROM networks WHERE network = ?", network);
    }

    /** Each network's id with its epoch. */
    public List<Map.Entry<String, Long>> epochs() {
        return database.list(
                (row, context) -> Map.entry(row.getString(1), row.getLong(2)),
                "SELECT network, epoch FROM networks JOIN epochs USING (network)");
    }

    /** The ids of the networks whose baseline has its plans, but not the round that made them. */
    public List<String> withBareBaseline() {
        return database.list((row, context) -> row.getString(1), """
                SELECT network FROM baselines b
                WHERE NOT EXISTS (SELECT 1 FROM rounds WHERE network = b.network AND round = b.round)""");
    }

    public NetworkSettings settings(String network) {
        return database.value(NetworkSettings.class, "SELECT body FROM settings WHERE network = ?", network)
                .orElse(NetworkSettings.DEFAULT);
    }

    public Optional<CostCurve> costCurve(String network) {
        return database.value(CostCurve.class, "SELECT body FROM curves WHERE network = ?", network);
    }

    public Optional<HeadroomFinding.HeadroomAnswer> headroom(String network) {
        return database.value(
                        HeadroomFinding.class,
                        "SELECT body FROM findings WHERE network = ? AND kind = ?",
                        network,
                        Check.Kind.HEADROOM.toString())
                .map(HeadroomFinding::answer);
    }

    /** The newest first, of one network or of all. Those of a deleted network went with it. */
    public List<Rejected> rejections(@Nullable String network, int limit) {
        return database.values(Rejected.class, """
                SELECT body FROM rejections r WHERE (? IS NULL OR network = ?)
                  AND NOT EXISTS (SELECT 1 FROM epochs WHERE network = r.network AND deleted >= r.at)
                ORDER BY at DESC, id LIMIT ?""", network, network, limit);
    }

    private static NetworkSummary summary(ResultSet row, StatementContext context) throws SQLException {
        String marked = row.getString("marked_snapshot");
        String shown = Optional.ofNullable(row.getString("partial_snapshot")).orElse(row.getString("latest_snapshot"));
        return new NetworkSummary(
                row.getString("network"),
                row.getString("parent"),
                shown == null ? null : SampleIds.label(shown),
                row.getString("name"),
                row.getInt("nodes"),
                row.getInt("links"),
                round(row, "latest_"),
                round(row, "partial_"),
                marked == null
                        ? null
                        : new BaselineMark(
                                marked,
                                row.getLong("marked_round"),
                                Scenario.parse(row.getString("scenario")),
                                Columns.instant(row.getLong("at"))),
                row.getBoolean("without_sites"),
                row.getInt("connections") > 0,
                row.getBoolean("has_moments"),
                row.getBoolean("has_bill"),
                row.getBoolean("has_headroom"));
    }

    private static @Nullable LatestRound round(ResultSet row, String prefix) throws SQLException {
        String snapshot = row.getString(prefix + "snapshot");
        return snapshot == null
                ? null
                : new LatestRound(
                        snapshot, row.getLong(prefix + "round"), Columns.instant(row.getLong(prefix + "time")));
    }
}
