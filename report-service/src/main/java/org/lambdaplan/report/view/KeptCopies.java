package org.lambdaplan.report.view;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.Stored;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.messaging.message.Failed;
import org.lambdaplan.messaging.message.Kept;
import org.lambdaplan.messaging.message.KeptPlan;
import org.lambdaplan.messaging.message.KeptRound;
import org.lambdaplan.messaging.message.Planned;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.settings.Scenario;

/** What {@link Topic#KEPT} should hold, going by the view, and what it does hold. */
@Singleton
public final class KeptCopies {
    /** A key was removed from the topic. */
    public record Erasure(String key) implements Stored {
        @Override
        public Topic topic() {
            return Topic.KEPT;
        }
    }

    /** A lasting round's plan for {@code scenario}, or without one the round itself. */
    public record Wanted(
            String network,
            long epoch,
            Kept.Slot slot,
            long round,
            @Nullable Scenario scenario) {
        String key() {
            return Kept.key(network, slot, scenario);
        }
    }

    /** The copies that the topic lacks, and the keys that it no longer needs. */
    public record Backlog(List<Wanted> missing, List<String> needless) {}

    private record Held(long epoch, long round) {}

    private final ViewDatabase database;
    private final Rounds rounds;
    private final Snapshots snapshots;

    public KeptCopies(ViewDatabase database, Rounds rounds, Snapshots snapshots) {
        this.database = database;
        this.rounds = rounds;
        this.snapshots = snapshots;
    }

    public Backlog backlog() {
        return database.read(sql -> {
            Map<String, Held> held = new TreeMap<>();
            sql.select("SELECT key, epoch, round FROM kept")
                    .map((row, context) -> Map.entry(row.getString(1), new Held(row.getLong(2), row.getLong(3))))
                    .forEach(entry -> held.put(entry.getKey(), entry.getValue()));
            List<Wanted> missing = new ArrayList<>();
            for (Wanted wanted : wanted(sql)) {
                if (!new Held(wanted.epoch(), wanted.round()).equals(held.remove(wanted.key()))) {
                    missing.add(wanted);
                }
            }
            return new Backlog(missing, List.copyOf(held.keySet()));
        });
    }

    /** Empty where the round has left the view since. */
    public Optional<Kept> copy(Wanted wanted) {
        Optional<Kept> copy = rounds.find(wanted.network(), wanted.round()).flatMap(round -> {
            Scenario scenario = wanted.scenario();
            return scenario == null ? copyOfRound(wanted, round) : copyOfPlan(wanted, round, scenario);
        });
        return copy.filter(made -> database.first(
                        (row, context) -> row.getLong(1),
                        "SELECT epoch FROM epochs WHERE network = ? AND epoch = ?",
                        wanted.network(),
                        wanted.epoch())
                .isPresent());
    }

    /** Spares a second write until the record comes back from the log. */
    public void written(Kept copy) {
        database.write(sql -> note(sql, copy));
    }

    public void erased(String key) {
        database.write(sql -> note(sql, new Erasure(key)));
    }

    static int note(Handle sql, Kept copy) {
        return sql.execute(
                "INSERT OR REPLACE INTO kept VALUES (?, ?, ?)", copy.key(), copy.epoch(), copy.roundNumber());
    }

    static int note(Handle sql, Erasure erasure) {
        return sql.execute("DELETE FROM kept WHERE key = ?", erasure.key());
    }

    private static List<Wanted> wanted(Handle sql) {
        return sql.select("""
                        WITH present AS MATERIALIZED (SELECT * FROM lasting l
                          WHERE EXISTS (SELECT 1 FROM rounds WHERE network = l.network AND round = l.round))
                        SELECT network, epoch, slot, round, NULL FROM present UNION ALL
                        SELECT network, epoch, slot, round, scenario FROM present CROSS JOIN plans USING (network, round)
                          WHERE slot <> 'baseline'""")
                .map((row, context) -> new Wanted(
                        row.getString(1),
                        row.getLong(2),
                        Names.choose("slot", row.getString(3), Kept.Slot.values()),
                        row.getLong(4),
                        row.getString(5) == null ? null : Scenario.parse(row.getString(5))))
                .list();
    }

    private Optional<Kept> copyOfRound(Wanted wanted, StoredRound round) {
        List<Failed> failures = rounds.failures(round).stream()
                .map(failure -> new Failed(
                        round.network(),
                        wanted.epoch(),
                        round.number(),
                        round.snapshot(),
                        endOf(round),
                        failure.scenario(),
                        failure.reason(),
                        failure.kind()))
                .toList();
        return snapshots
                .find(round.network(), round.snapshot())
                .map(snapshot -> rounds.details(round)
                        .asRecord(
                                round.network(),
                                wanted.epoch(),
                                snapshot,
                                rounds.topology(round),
                                rounds.window(round).orElse(null)))
                .map(record -> new KeptRound(wanted.slot(), record, failures));
    }

    private Optional<Kept> copyOfPlan(Wanted wanted, StoredRound round, Scenario scenario) {
        List<Scenario> scenarios = rounds.details(round).settings().plan().scenarios();
        return rounds.plan(round, scenario)
                .map(plan -> new Planned(
                        round.network(),
                        wanted.epoch(),
                        round.number(),
                        round.snapshot(),
                        endOf(round),
                        scenarios,
                        plan))
                .map(planned -> new KeptPlan(wanted.slot(), planned));
    }

    private Instant endOf(StoredRound round) {
        return rounds.lastResultAt(round).orElse(round.startedAt());
    }
}
