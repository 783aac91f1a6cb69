package org.lambdaplan.report.view;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.jdbi.v3.core.Handle;
import org.lambdaplan.messaging.NetworkSettings;
import org.lambdaplan.messaging.VariantDetails;
import org.lambdaplan.messaging.VariantIds;
import org.lambdaplan.messaging.message.SettingsSet;
import org.lambdaplan.messaging.message.TopologySet;
import org.lambdaplan.messaging.message.VariantSet;
import org.lambdaplan.model.variant.Varied;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteException;

/** Writes variants, and keeps each one's topology, settings and misfits up with its parent's. */
final class VariantRows {
    private final Handle sql;
    private final Consumer<ViewEvent> changes;

    VariantRows(Handle sql, Consumer<ViewEvent> changes) {
        this.sql = sql;
        this.changes = changes;
    }

    /** Of two with one revision, the first counts. */
    void put(VariantSet set) {
        String parent = VariantIds.parentOf(set.network());
        int taken = sql.execute("""
                INSERT INTO variants (network, parent, revision, body) VALUES (?, ?, ?, ?)
                ON CONFLICT DO UPDATE SET revision = excluded.revision, body = excluded.body WHERE excluded.revision > revision""", set.network(), parent, set.revision(), Columns.blob(set));
        if (taken > 0) {
            derive(parent, List.of(set));
        }
    }

    void follow(String parent) {
        derive(parent, values(VariantSet.class, "SELECT body FROM variants WHERE parent = ?", parent));
    }

    private void derive(String parent, List<VariantSet> variants) {
        if (variants.isEmpty()) {
            return;
        }
        NetworkSettings settings =
                values(NetworkSettings.class, "SELECT body FROM settings WHERE network = ?", parent).stream()
                        .findFirst()
                        .orElse(NetworkSettings.DEFAULT);
        for (TopologySet drawn : values(TopologySet.class, "SELECT body FROM networks WHERE network = ?", parent)) {
            variants.forEach(set -> put(set, set.applyTo(drawn.topology(), settings), drawn.warnings()));
        }
    }

    private void put(VariantSet set, Varied varied, List<String> warnings) {
        String id = set.network();
        NetworkRows rows = new NetworkRows(sql);
        rows.put(new TopologySet(id, set.epoch(), set.at(), varied.network(), warnings));
        rows.put(new SettingsSet(id, set.epoch(), set.at(), NetworkSettings.of(varied.settings())));
        sql.execute(
                "UPDATE variants SET details = ? WHERE network = ?",
                Columns.blob(VariantDetails.of(set, varied.misfits())),
                id);
        changes.accept(ViewEvent.of(ViewEvent.EventKind.NETWORK, id));
    }

    private <T> List<T> values(Class<T> type, String query, String network) {
        return sql.select(query, network)
                .map((row, context) -> {
                    try {
                        return Columns.fromBlob(row.getBytes(1), type);
                    } catch (IOException damaged) {
                        throw new SQLiteException(String.valueOf(damaged.getMessage()), SQLiteErrorCode.SQLITE_CORRUPT);
                    }
                })
                .list();
    }
}
