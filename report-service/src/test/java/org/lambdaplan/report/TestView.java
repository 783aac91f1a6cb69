package org.lambdaplan.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.lambdaplan.messaging.Stored;
import org.lambdaplan.report.view.Networks;
import org.lambdaplan.report.view.Projection;
import org.lambdaplan.report.view.Rounds;
import org.lambdaplan.report.view.Snapshots;
import org.lambdaplan.report.view.ViewDatabase;
import org.lambdaplan.report.view.ViewEvent;

/** A real view in a folder, fed by hand. */
public final class TestView implements AutoCloseable {
    public final ViewDatabase database;
    public final Projection projection;
    public final Networks networks;
    public final Snapshots snapshots;
    public final Rounds rounds;
    public final List<Stored> refused = new ArrayList<>();

    public TestView(Path folder) {
        database = new ViewDatabase(folder.toString());
        projection = new Projection(database);
        networks = new Networks(database);
        snapshots = new Snapshots(database);
        rounds = new Rounds(database);
        database.open();
        database.markBuilt();
    }

    public List<ViewEvent> apply(Stored... records) {
        return projection.apply(List.of(records), List.of(), (record, reason) -> refused.add(record));
    }

    /** Snapshot N, planned in round N. */
    public void plan(int snapshot) {
        apply(
                Triangle.accepted(snapshot),
                Triangle.round(snapshot, snapshot),
                Triangle.planned(snapshot, snapshot, Triangle.STAY),
                Triangle.planned(snapshot, snapshot, Triangle.MOVE));
    }

    /** For example {@code s2 planned}, the newest first. */
    public List<String> history() {
        return snapshots.list(Triangle.ID, null, null, 10_000).stream()
                .map(entry -> entry.id() + " " + entry.state())
                .toList();
    }

    @Override
    public void close() {
        database.close();
    }
}
