package org.lambdaplan.formats.internal.demand;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.Snapshot;
import org.lambdaplan.formats.internal.text.Cell;
import org.lambdaplan.formats.internal.text.Fields;
import org.lambdaplan.formats.internal.text.NumberStyle;
import org.lambdaplan.formats.internal.text.Tree;
import org.lambdaplan.model.Limits;

/** Snapshots as JSON: one, a list, or one on each line. */
final class SnapshotJson {
    private static final int VERSION = 1;

    private SnapshotJson() {}

    static List<Snapshot> read(Sources sources, List<Tree> values) {
        List<Tree> snapshots = values.stream()
                .flatMap(value -> value.isList() ? value.items().stream() : Stream.of(value))
                .toList();
        Series.requireRoom(sources.reading.file(), snapshots.size());
        List<Cell> stamps = snapshots.stream()
                .flatMap(snapshot -> snapshot.find("time").stream())
                .map(Tree::cell)
                .toList();
        Times times = new Times(sources.reading, stamps, false);
        return snapshots.stream()
                .map(snapshot -> read(sources, Fields.of(snapshot), times))
                .toList();
    }

    private static Snapshot read(Sources sources, Fields fields, Times times) {
        fields.take("version").ifPresent(version -> version.place().requireVersion(version.number(), VERSION));
        String id = name(fields, "id");
        String network = name(fields, "network");
        Instant time = fields.take("time", "timestamp")
                .map(stamp -> times.parse(stamp.cell()))
                .orElse(null);
        Measure measure =
                fields.take("unit").map(unit -> Measure.parse(unit.cell())).orElse(null);
        Tally tally = new Tally(sources);
        if (fields.take("partial").filter(SnapshotJson::isTrue).isPresent()) {
            tally.markPartial();
        }
        Tree demand = fields.require(List.of("demand"));
        fields.refuseMisspelt();
        fields.warnOfUnread(sources.reading, "snapshot");
        for (Tree value : demand.fields()) {
            tally.addOnce(Cell.typed(value.name(), value.place()), value.cell(), NumberStyle.POINT, measure);
        }
        return tally.snapshot(id, time, network);
    }

    private static @Nullable String name(Fields fields, String field) {
        Optional<Cell> name = fields.take(field).map(Tree::cell);
        if (name.isPresent() && name.get().text().length() > Limits.NAME_LENGTH) {
            throw name.get().error("'" + field + "' is longer than " + Limits.NAME_LENGTH + " characters");
        }
        return name.map(Cell::text).orElse(null);
    }

    private static boolean isTrue(Tree flag) {
        if (!flag.text().matches("(?i)true|false")) {
            throw flag.place().error("'" + flag.name() + "' is " + flag.cell() + ": it must be true or false");
        }
        return Boolean.parseBoolean(flag.text());
    }
}
