package org.lambdaplan.formats.internal.demand;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.Snapshot;
import org.lambdaplan.formats.internal.demand.Flows.Feed;
import org.lambdaplan.formats.internal.text.Cell;
import org.lambdaplan.formats.internal.text.Fields;
import org.lambdaplan.formats.internal.text.Measure;
import org.lambdaplan.formats.internal.text.Scan;
import org.lambdaplan.formats.internal.text.TextStream;
import org.lambdaplan.formats.internal.text.Texts;
import org.lambdaplan.formats.internal.text.Tree;
import org.lambdaplan.model.Limits;
import org.lambdaplan.model.Names;

/** Snapshots as JSON: one, a list, or one on each line. */
final class SnapshotJson {
    private static final int VERSION = 1;

    private record Key(
            String source,
            @Nullable String target,
            @Nullable String trafficClass,
            boolean explicit) {}

    private final Sources sources;
    private final Series series;
    private final Times times;
    private final Map<Key, Feed> feeds = new HashMap<>();

    private SnapshotJson(Sources sources, Scan<Tree> snapshots) {
        this.sources = sources;
        series = new Series(sources);
        Scan<Cell> stamps = snapshots.flatMap(snapshot -> Stream.of("time", "timestamp")
                .flatMap(name -> snapshot.find(name).stream())
                .map(Tree::cell)
                .toList());
        times = new Times(sources.reading, stamps, false);
    }

    /** The objects of a file, whether they stand in a list or not. */
    static Scan<Tree> objects(List<Tree> values) {
        return Scan.of(values).flatMap(value -> value.isList() ? value.items() : List.of(value));
    }

    static Scan<Tree> objects(TextStream text) {
        return visitor -> text.json(json -> {
            boolean more = true;
            while (more && json.next()) {
                if (json.isList()) {
                    while (more && json.next()) {
                        more = visitor.test(json.take());
                    }
                } else {
                    more = visitor.test(json.take());
                }
            }
        });
    }

    static List<Snapshot> read(Sources sources, Scan<Tree> trees) {
        SnapshotJson reader = new SnapshotJson(sources, trees);
        List<Snapshot> snapshots = new ArrayList<>();
        trees.forEach(tree -> snapshots.add(reader.snapshot(tree)));
        reader.series.finish();
        return snapshots;
    }

    private Snapshot snapshot(Tree tree) {
        Fields fields = Fields.of(tree);
        fields.take("version").ifPresent(version -> version.place().requireVersion(version.number(), VERSION));
        String id = name(fields, "id");
        String network = name(fields, "network");
        Instant time = fields.take("time", "timestamp")
                .map(stamp -> times.parse(stamp.cell()))
                .orElse(null);
        Measure measure =
                fields.take("unit").map(unit -> Measure.parse(unit.cell())).orElse(null);
        boolean partial = fields.take("partial").filter(SnapshotJson::isTrue).isPresent();
        // It is for the server that gets the snapshot.
        fields.take("replace").ifPresent(SnapshotJson::isTrue);
        Optional<Tree> connections = fields.take("connections");
        Optional<Tree> demand = fields.take("demand", "demands");
        fields.refuseMisspelt();
        if (demand.isEmpty() && connections.isEmpty()) {
            throw tree.place()
                    .error("'demand' is missing: a snapshot needs 'demand' or 'connections'"
                            + (fields.unread().isEmpty()
                                    ? ""
                                    : ", and has "
                                            + Names.list(fields.unread().stream()
                                                    .map(field -> Texts.quoted(field.name()))
                                                    .toList())));
        }
        if (sources.measure(measure).isEmpty()) {
            refuseUnitElsewhere(tree);
        }
        fields.warnOfUnread(sources.reading, "snapshot");
        Tally tally = series.apart();
        Amounts amounts = new Amounts(sources, Decimals.withPoint());
        List<JsonEntries.Entry> entries = new ArrayList<>();
        demand.ifPresent(found -> entries.addAll(JsonEntries.ofDemand(sources, found)));
        connections.ifPresent(found -> entries.addAll(JsonEntries.ofConnections(sources, found)));
        for (JsonEntries.Entry entry : entries) {
            Feed feed = feed(entry.listing());
            Cell cell = entry.value();
            if ((time != null || partial) && Amounts.isGap(cell)) {
                series.miss(tally, feed);
            } else {
                series.add(
                        tally,
                        feed,
                        amounts.read(cell, feed.what(), entry.measure() == null ? measure : entry.measure()));
            }
        }
        if (!partial && !tally.missed.isEmpty()) {
            // The nodes that a whole snapshot leaves out have no demand, also where a gap makes it partial.
            sources.names().forEach(node -> feed(Listing.at(Cell.typed(node, tree.place()))));
        }
        return series.snapshot(tally, id, time, network, partial);
    }

    private Feed feed(Listing listing) {
        Key key = new Key(
                listing.source().text(), text(listing.target()), text(listing.trafficClass()), listing.explicit());
        return feeds.computeIfAbsent(key, unused -> series.feed(listing, Map.of()));
    }

    private static @Nullable String text(@Nullable Cell cell) {
        return cell == null ? null : cell.text();
    }

    private static void refuseUnitElsewhere(Tree snapshot) {
        for (Tree field : snapshot.children()) {
            boolean mayBeUnit = field.isValue() && !field.name().matches("(?i)id|network|time");
            if (mayBeUnit && Headings.isUnit(field.text())) {
                throw field.place()
                        .error("'" + field.name() + "' is " + field.cell()
                                + ", but the snapshot has no unit: name that field 'unit'");
            }
        }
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
