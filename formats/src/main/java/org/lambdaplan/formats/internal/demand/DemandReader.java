package org.lambdaplan.formats.internal.demand;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.Snapshot;
import org.lambdaplan.formats.internal.text.Content;
import org.lambdaplan.formats.internal.text.Decoder;
import org.lambdaplan.formats.internal.text.Document;
import org.lambdaplan.formats.internal.text.Format;
import org.lambdaplan.formats.internal.text.Reading;
import org.lambdaplan.formats.internal.text.Scan;
import org.lambdaplan.formats.internal.text.TextStream;
import org.lambdaplan.formats.internal.text.Tree;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.network.Network;

/** Hands a file to the reader of its format: whole if it is short, and as a stream if it is a long series. */
public final class DemandReader {
    private static final int LONGEST_HELD_BYTES = 1 << 19;

    /** At least one snapshot, in time order where all have a time. */
    public record Result(
            List<Snapshot> snapshots, String format, List<String> warnings, boolean hasPairs, boolean looksDuplex) {}

    private DemandReader() {}

    public static boolean isInsideNetwork(Document document) {
        return switch (document.format()) {
            case SNDLIB_NATIVE, SNDLIB_XML -> !SndlibDemands.of(document.root()).isEmpty();
            case NET2PLAN -> !Net2PlanDemands.layersWithDemands(document.root()).isEmpty();
            case NODE_LINK -> NodeLinkDemands.of(document.root()).isPresent();
            case WORKBOOK ->
                document.tables().size() > 1 && document.tables().stream().anyMatch(DemandSheets::holdsDemand);
            default -> false;
        };
    }

    /** The demand inside a network file. */
    public static Result read(Reading reading, Document document, Network network) {
        Sources sources = new Sources(reading, network);
        return byNode(sources, result(sources, document.format(), snapshots(sources, document)));
    }

    public static Result read(Reading reading, Content content, @Nullable Network network) {
        Sources sources = new Sources(reading, network);
        Optional<Result> streamed = content.size() > LONGEST_HELD_BYTES
                ? TextStream.of(reading, content, sources.names()).flatMap(text -> streamed(sources, text))
                : Optional.empty();
        return byNode(sources, streamed.orElseGet(() -> held(sources, content.whole(reading))));
    }

    static List<Snapshot> inTimeOrder(List<Snapshot> snapshots) {
        return snapshots.stream().allMatch(snapshot -> snapshot.time() != null)
                ? snapshots.stream()
                        .sorted(Comparator.comparing(snapshot -> Objects.requireNonNull(snapshot.time())))
                        .toList()
                : snapshots;
    }

    private static Result byNode(Sources sources, Result byName) {
        return new Result(
                Aliasing.byNode(sources, byName.snapshots),
                byName.format,
                byName.warnings,
                byName.hasPairs,
                byName.looksDuplex);
    }

    private static Result held(Sources sources, byte[] content) {
        Reading reading = sources.reading;
        Document document = Document.parse(reading, content, sources.names());
        if (document.format() == Format.SNAPSHOTS) {
            return GnpyServices.requests(document.trees().get(0)).isPresent()
                    ? result(sources, GnpyServices.FORMAT, List.of(GnpyServices.read(sources, document.root())))
                    : objects(sources, SnapshotJson.objects(document.trees()));
        }
        List<Snapshot> snapshots = document.format() == Format.PROMETHEUS
                ? Prometheus.read(sources, TextStream.of(reading, Decoder.decode(reading, content, sources.names())))
                : snapshots(sources, document);
        return result(sources, document.format(), snapshots);
    }

    private static Result objects(Sources sources, Scan<Tree> objects) {
        return objects.first(Optional::of).filter(JsonRows::isRow).isPresent()
                ? result(sources, JsonRows.FORMAT, JsonRows.read(sources, objects))
                : result(sources, Format.SNAPSHOTS, SnapshotJson.read(sources, objects));
    }

    private static List<Snapshot> snapshots(Sources sources, Document document) {
        return switch (document.format()) {
            case CSV, WORKBOOK -> DemandSheets.read(sources, document.tables());
            case SNDLIB_NATIVE, SNDLIB_XML -> List.of(SndlibDemands.read(sources, document.root()));
            case NET2PLAN -> List.of(Net2PlanDemands.read(sources, document.root()));
            case NODE_LINK ->
                List.of(NodeLinkDemands.read(
                        sources,
                        document.root(),
                        NodeLinkDemands.of(document.root()).orElseThrow(() -> onlyANetwork(sources, document))));
            default -> throw onlyANetwork(sources, document);
        };
    }

    /** Empty for the formats that hold one snapshot at most. */
    private static Optional<Result> streamed(Sources sources, TextStream text) {
        if (text.isJson()) {
            return seriesFormat(text)
                    .map(format -> format == Format.PROMETHEUS
                            ? result(sources, format, Prometheus.read(sources, text))
                            : objects(sources, SnapshotJson.objects(text)));
        }
        return text.isTable()
                ? Optional.of(result(sources, Format.CSV, DemandSheets.read(sources, text.sample(), text.rows())))
                : Optional.empty();
    }

    /** By the first field that tells. */
    private static Optional<Format> seriesFormat(TextStream text) {
        AtomicReference<Format> found = new AtomicReference<>();
        text.json(json -> {
            if (json.next() && json.isList()) {
                found.set(Format.SNAPSHOTS);
            }
            while (found.get() == null && json.next()) {
                if (Stream.of("demand", "connections", "value").anyMatch(json::isNamed)) {
                    found.set(Format.SNAPSHOTS);
                } else if (json.isNamed("data") && json.isObject()) {
                    found.set(Format.PROMETHEUS);
                } else {
                    json.skip();
                }
            }
        });
        return Optional.ofNullable(found.get());
    }

    /** @param format or its name */
    private static Result result(Sources sources, Object format, List<Snapshot> snapshots) {
        Reading reading = sources.reading;
        if (snapshots.isEmpty()) {
            throw reading.file().error("the file holds no demand");
        }
        return new Result(
                inTimeOrder(snapshots), format.toString(), reading.warnings(), sources.hasPairs(), reading.looksDuplex);
    }

    private static BadInputException onlyANetwork(Sources sources, Document document) {
        return sources.reading.file().error("this is a network (" + document.format() + "), and holds no demand");
    }
}
