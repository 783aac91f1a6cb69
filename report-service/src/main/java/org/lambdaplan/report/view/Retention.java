package org.lambdaplan.report.view;

import io.quarkus.runtime.configuration.MemorySize;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jdbi.v3.core.Handle;

/**
 * Bounds the view's history by age and by size. Networks, settings, baselines, and each network's newest round, newest
 * plans, newest failure and baseline round stay, however old.
 */
@Singleton
public final class Retention {
    private static final int MOST_REJECTIONS = 10_000;
    private static final int SLICES = 10;

    /** Short, so that variants never push their parents' history out of the view. */
    private static final Duration VARIANT_HISTORY = Duration.ofHours(1);

    /** A snapshot without a time of its own is the newest, unless it arrived this much earlier. */
    private static final long CLOCK_SKEW_MICROS = 60_000_000;

    private final ViewDatabase database;
    private final Duration age;
    private final long mostBytes;

    public Retention(
            ViewDatabase database,
            @ConfigProperty(name = "lambdaplan.report.retention") Duration age,
            @ConfigProperty(name = "lambdaplan.report.max-size") MemorySize size) {
        this.database = database;
        this.age = age;
        mostBytes = size.asLongValue();
    }

    public void prune(Instant now) {
        closeForgotten();
        dropVariantsBefore(Columns.micros(now.minus(VARIANT_HISTORY)));
        long cutoff = Columns.micros(now.minus(age));
        dropBefore(cutoff);
        while (database.write(Retention::usedBytes) > mostBytes) {
            List<Long> next = oldestSliceEnd(cutoff);
            if (next.isEmpty()) {
                return;
            }
            cutoff = next.get(0) + 1;
            dropBefore(cutoff);
        }
    }

    /**
     * Ends the queued snapshots that are older than the newest round's, and so will get no round. The record that said
     * so may have expired before their own, and release 0.1.0 wrote none for a repeated id.
     */
    private void closeForgotten() {
        database.write(sql -> sql
                .select("""
                SELECT new.snapshot, old.network, old.snapshot FROM networks n
                CROSS JOIN rounds r ON r.network = n.network
                  AND r.round = (SELECT max(round) FROM rounds WHERE network = n.network)
                CROSS JOIN snapshots new ON new.network = n.network AND new.snapshot = r.snapshot
                CROSS JOIN snapshots old INDEXED BY snapshots_by_state
                  ON old.network = n.network AND old.state = 'queued' AND old.time < new.time
                WHERE (old.time <> old.at OR old.at < new.at - ?) AND new.snapshot NOT""" + Snapshots.IS_SAMPLE, CLOCK_SKEW_MICROS)
                .map((row, context) -> List.of(row.getString(1), row.getString(2), row.getString(3)))
                .list()
                .stream()
                .mapToInt(found -> sql.execute(
                        "UPDATE snapshots SET state = 'superseded', superseded_by = ? WHERE network = ? AND snapshot = ?",
                        found.toArray()))
                .sum());
    }

    private void dropVariantsBefore(long cutoff) {
        database.write(sql -> {
            String old = " AS own WHERE network IN (SELECT network FROM variants) AND at < ? AND ";
            sql.execute(
                    "DELETE FROM rounds" + old + "round < (SELECT max(round) FROM rounds WHERE network = own.network)"
                            + " AND (network, round) NOT IN (SELECT network, round FROM lasting)",
                    cutoff);
            for (String table : List.of("plans", "failures")) {
                sql.execute(
                        "DELETE FROM " + table + old
                                + "NOT EXISTS (SELECT 1 FROM rounds WHERE network = own.network AND round = own.round)",
                        cutoff);
            }
            return sql.execute(
                    "DELETE FROM snapshots" + old
                            + "NOT EXISTS (SELECT 1 FROM rounds WHERE network = own.network AND snapshot = own.snapshot)",
                    cutoff);
        });
    }

    private List<Long> oldestSliceEnd(long after) {
        return database.write(
                sql -> sql.select("""
                        WITH ages AS (SELECT at FROM snapshots WHERE at >= ? UNION ALL SELECT at FROM rounds WHERE at >= ?)
                        SELECT at FROM ages ORDER BY at LIMIT 1 OFFSET (SELECT count(*) FROM ages) / ?""", after, after, SLICES).mapTo(Long.class).list());
    }

    private void dropBefore(long cutoff) {
        database.write(sql -> {
            sql.execute("""
                    DELETE FROM rounds WHERE at < ?
                      AND round < (SELECT max(round) FROM rounds AS other WHERE network = rounds.network)
                      AND (network, round) NOT IN (SELECT network, round FROM lasting)""", cutoff);
            for (String table : List.of("plans", "failures")) {
                sql.execute(
                        "DELETE FROM " + table + " AS own WHERE at < ? AND NOT EXISTS"
                                + " (SELECT 1 FROM rounds WHERE network = own.network AND round = own.round)"
                                + " AND (network, round) NOT IN (SELECT network, round FROM baselines)"
                                + " AND (network, round) NOT IN (SELECT network, installed FROM rounds WHERE installed IS NOT NULL)",
                        cutoff);
            }
            sql.execute("DELETE FROM growth WHERE at < ?", cutoff);
            sql.execute("DELETE FROM windows WHERE (network, round) NOT IN (SELECT network, round FROM rounds)");
            sql.execute("""
                    DELETE FROM snapshots WHERE at < ?
                      AND NOT EXISTS (SELECT 1 FROM rounds WHERE network = snapshots.network AND snapshot = snapshots.snapshot)""", cutoff);
            // A snapshot that stays for an older round's sake may have lost the round that it showed.
            SnapshotStates states = new SnapshotStates(sql, change -> {});
            sql.select("SELECT network, snapshot FROM snapshots WHERE at < ?", cutoff)
                    .map((row, context) -> List.of(row.getString(1), row.getString(2)))
                    .list()
                    .forEach(kept -> states.settleSnapshot(kept.get(0), kept.get(1)));
            sql.execute("""
                    DELETE FROM topologies
                    WHERE NOT EXISTS (SELECT 1 FROM rounds WHERE network = topologies.network AND topology = version)""");
            return sql.execute(
                    "DELETE FROM rejections WHERE at < ? OR at <= (SELECT at FROM rejections ORDER BY at DESC LIMIT 1 OFFSET ?)",
                    cutoff,
                    MOST_REJECTIONS);
        });
    }

    /** SQLite keeps freed pages for later rows, so the file stays at its largest size. */
    private static long usedBytes(Handle sql) {
        return sql.select(
                        "SELECT (page_count - freelist_count) * page_size FROM pragma_page_count, pragma_freelist_count, pragma_page_size")
                .mapTo(long.class)
                .one();
    }
}
