package org.lambdaplan.report.view;

import static org.lambdaplan.report.view.Columns.blob;
import static org.lambdaplan.report.view.Columns.micros;

import java.util.List;
import org.jdbi.v3.core.Handle;
import org.lambdaplan.messaging.VariantIds;
import org.lambdaplan.messaging.message.BaselineSet;
import org.lambdaplan.messaging.message.BaselineSet.Baseline;
import org.lambdaplan.messaging.message.CostCurve;
import org.lambdaplan.messaging.message.Finding;
import org.lambdaplan.messaging.message.NetworkDeleted;
import org.lambdaplan.messaging.message.NetworkMessage;
import org.lambdaplan.messaging.message.SettingsSet;
import org.lambdaplan.messaging.message.TopologySet;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Plan;

/** Writes what a network has one of. Each comes from a single partition, so the last record counts. */
final class NetworkRows {
    private static final List<String> TABLES = List.of(
            "networks",
            "settings",
            "curves",
            "findings",
            "windows",
            "baselines",
            "snapshots",
            "rounds",
            "topologies",
            "plans",
            "failures",
            "progress",
            "variants",
            "growth");

    private final Handle sql;

    NetworkRows(Handle sql) {
        this.sql = sql;
    }

    /** False for a record of a deleted network. One of its successor proves the deletion, which may be yet to come. */
    boolean admit(NetworkMessage message) {
        return advance(message.network(), message.epoch());
    }

    void delete(NetworkDeleted deletion) {
        advance(deletion.network(), Math.addExact(deletion.epoch(), 1));
        sql.execute(
                "UPDATE epochs SET deleted = max(deleted, ?) WHERE network = ?",
                micros(deletion.at()),
                deletion.network());
    }

    void put(TopologySet set) {
        Network topology = set.topology();
        sql.execute(
                "INSERT OR REPLACE INTO networks VALUES (?, ?, ?, ?, ?)",
                set.network(),
                topology.name(),
                topology.nodes().size(),
                topology.links().size(),
                blob(set));
    }

    void put(SettingsSet set) {
        sql.execute("INSERT OR REPLACE INTO settings VALUES (?, ?)", set.network(), blob(set.settings()));
    }

    void put(CostCurve curve) {
        sql.execute("INSERT OR REPLACE INTO curves VALUES (?, ?)", curve.network(), blob(curve));
    }

    void put(Finding finding) {
        sql.execute(
                "INSERT OR REPLACE INTO findings VALUES (?, ?, ?, ?)",
                finding.network(),
                finding.kind().toString(),
                finding.notable(),
                blob(finding));
    }

    void put(BaselineSet set) {
        Baseline baseline = set.baseline();
        if (baseline == null) {
            sql.execute("DELETE FROM baselines WHERE network = ?", set.network());
            return;
        }
        Baseline outline = new Baseline(
                baseline.snapshot(),
                baseline.round(),
                baseline.built().scenario(),
                baseline.plans().stream().map(Plan::withoutRoutes).toList());
        sql.execute(
                "INSERT OR REPLACE INTO baselines VALUES (?, ?, ?, ?, ?, ?)",
                set.network(),
                baseline.snapshot(),
                baseline.round(),
                baseline.scenario().toString(),
                micros(set.at()),
                blob(outline));
    }

    private boolean advance(String network, long epoch) {
        if (VariantIds.isVariant(network) && !advance(VariantIds.parentOf(network), VariantIds.parentEpoch(epoch))) {
            return false;
        }
        long current = sql.select("SELECT epoch FROM epochs WHERE network = ?", network)
                .mapTo(long.class)
                .findOne()
                .orElse(Long.MIN_VALUE);
        if (epoch > current) {
            TABLES.forEach(table -> sql.execute("DELETE FROM " + table + " WHERE network = ?", network));
            sql.execute(
                    "INSERT INTO epochs (network, epoch) VALUES (?, ?) ON CONFLICT DO UPDATE SET epoch = excluded.epoch",
                    network,
                    epoch);
            sql.select("SELECT network FROM epochs WHERE instr(network, ?) = 1", VariantIds.of(network, ""))
                    .mapTo(String.class)
                    .list()
                    .forEach(variant -> advance(variant, VariantIds.epoch(epoch, 1)));
        }
        return epoch >= current;
    }
}
