package org.lambdaplan.report.view;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.JdbiException;
import org.lambdaplan.messaging.Stored;
import org.lambdaplan.messaging.message.BaselineSet;
import org.lambdaplan.messaging.message.CostCurve;
import org.lambdaplan.messaging.message.Failed;
import org.lambdaplan.messaging.message.Finding;
import org.lambdaplan.messaging.message.Grown;
import org.lambdaplan.messaging.message.GrowthAsked;
import org.lambdaplan.messaging.message.HeadroomFinding;
import org.lambdaplan.messaging.message.Kept;
import org.lambdaplan.messaging.message.KeptPlan;
import org.lambdaplan.messaging.message.KeptRound;
import org.lambdaplan.messaging.message.NetworkDeleted;
import org.lambdaplan.messaging.message.NetworkMessage;
import org.lambdaplan.messaging.message.Planned;
import org.lambdaplan.messaging.message.Rejected;
import org.lambdaplan.messaging.message.Repeated;
import org.lambdaplan.messaging.message.Round;
import org.lambdaplan.messaging.message.SettingsSet;
import org.lambdaplan.messaging.message.SnapshotAccepted;
import org.lambdaplan.messaging.message.SolveProgress;
import org.lambdaplan.messaging.message.Superseded;
import org.lambdaplan.messaging.message.TopologySet;
import org.lambdaplan.messaging.message.VariantSet;
import org.lambdaplan.report.view.ViewEvent.EventKind;
import org.sqlite.SQLiteErrorCode;

/** Applies the log's records to the view, in one transaction with the offsets that they take it to. */
@Singleton
public final class Projection {
    /** The last record applied from a partition. When it was {@code written} tells this log from another. */
    public record Bookmark(String topic, int partition, long offset, long written) {}

    private final ViewDatabase database;

    public Projection(ViewDatabase database) {
        this.database = database;
    }

    public List<Bookmark> bookmarks() {
        return database.write(sql -> sql.select("SELECT topic, part, last, written FROM offsets")
                .map((row, context) -> new Bookmark(row.getString(1), row.getInt(2), row.getLong(3), row.getLong(4)))
                .list());
    }

    /** A record that reads well but makes no sense is left out, and handed to {@code refused} with the reason. */
    public List<ViewEvent> apply(
            List<? extends Stored> records, List<Bookmark> reached, BiConsumer<Stored, String> refused) {
        return database.write(sql -> {
            List<ViewEvent> changes = new ArrayList<>();
            for (Stored record : records) {
                sql.execute("SAVEPOINT record");
                try {
                    apply(sql, record, change -> {
                        changes.add(change);
                        change.forParent().ifPresent(changes::add);
                    });
                } catch (RuntimeException e) {
                    if (e instanceof JdbiException && !ViewDatabase.hasCause(e, SQLiteErrorCode.SQLITE_CONSTRAINT)) {
                        throw e; // The database's fault, and not the record's.
                    }
                    sql.execute("ROLLBACK TO record");
                    refused.accept(record, "the record has a value that is missing, out of range or not a number");
                }
                sql.execute("RELEASE record");
            }
            reached.forEach(mark -> sql.execute(
                    "INSERT OR REPLACE INTO offsets VALUES (?, ?, ?, ?)",
                    mark.topic(),
                    mark.partition(),
                    mark.offset(),
                    mark.written()));
            return changes;
        });
    }

    private static void apply(Handle sql, Stored record, Consumer<ViewEvent> changes) {
        NetworkRows networks = new NetworkRows(sql);
        if (record instanceof Kept copy) {
            // Also that of a deleted network, so that it gets erased.
            KeptCopies.note(sql, copy);
        }
        if (record instanceof KeptCopies.Erasure erasure) {
            KeptCopies.note(sql, erasure);
        } else if (record instanceof Rejected rejected) {
            add(sql, rejected, changes);
        } else if (record instanceof NetworkDeleted deletion) {
            List<String> variants = sql.select("SELECT network FROM variants WHERE parent = ?", deletion.network())
                    .mapTo(String.class)
                    .list();
            networks.delete(deletion);
            variants.forEach(variant -> changes.accept(ViewEvent.of(EventKind.NETWORK, variant)));
            changes.accept(ViewEvent.of(EventKind.NETWORK, deletion.network()));
        } else if (record instanceof NetworkMessage message && networks.admit(message)) {
            if (put(networks, message)) {
                changes.accept(ViewEvent.of(kindOf(message), message.network()));
            }
            add(new SnapshotRows(sql, changes), message);
            addStudy(sql, message, changes);
        }
    }

    private static void addStudy(Handle sql, NetworkMessage message, Consumer<ViewEvent> changes) {
        if (message instanceof VariantSet variant) {
            new VariantRows(sql, changes).put(variant);
        } else if (message instanceof TopologySet || message instanceof SettingsSet || message instanceof BaselineSet) {
            new VariantRows(sql, changes).follow(message.network());
        } else if (message instanceof GrowthAsked asked) {
            addStudy(sql, new Grown(asked, null, 0, null), changes);
        } else if (message instanceof Grown grown && Growths.put(sql, grown)) {
            changes.accept(ViewEvent.of(EventKind.GROWTH, grown.network()));
        }
    }

    private static EventKind kindOf(NetworkMessage message) {
        if (message instanceof HeadroomFinding) {
            return EventKind.HEADROOM;
        }
        return message instanceof CostCurve ? EventKind.CURVE : EventKind.NETWORK;
    }

    private static boolean put(NetworkRows rows, NetworkMessage message) {
        if (message instanceof TopologySet topology) {
            rows.put(topology);
        } else if (message instanceof SettingsSet settings) {
            rows.put(settings);
        } else if (message instanceof BaselineSet baseline) {
            rows.put(baseline);
        } else if (message instanceof CostCurve curve) {
            rows.put(curve);
        } else if (message instanceof Finding finding) {
            rows.put(finding);
        } else {
            return false;
        }
        return true;
    }

    private static void add(SnapshotRows rows, NetworkMessage message) {
        if (message instanceof SnapshotAccepted accepted) {
            rows.add(accepted);
        } else if (message instanceof Superseded superseded) {
            rows.add(superseded);
        } else if (message instanceof Round round) {
            rows.add(round);
        } else if (message instanceof Planned planned) {
            rows.add(planned);
        } else if (message instanceof Failed failed) {
            rows.add(failed);
        } else if (message instanceof SolveProgress progress) {
            rows.add(progress);
        } else if (message instanceof Repeated repeated) {
            rows.add(repeated);
        } else if (message instanceof KeptRound kept) {
            rows.add(kept);
        } else if (message instanceof KeptPlan kept) {
            rows.add(kept.planned());
        } else if (message instanceof BaselineSet baseline) {
            rows.add(baseline);
        }
    }

    private static void add(Handle sql, Rejected rejected, Consumer<ViewEvent> changes) {
        int added = sql.execute(
                "INSERT OR IGNORE INTO rejections VALUES (?, ?, ?, ?)",
                rejected.id(),
                rejected.network(),
                Columns.micros(rejected.at()),
                Columns.blob(rejected));
        if (added > 0) {
            changes.accept(new ViewEvent(EventKind.REJECTED, rejected.network(), rejected.snapshot(), null, null));
        }
    }
}
