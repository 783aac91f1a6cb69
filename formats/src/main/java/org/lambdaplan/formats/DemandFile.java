package org.lambdaplan.formats;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.internal.demand.DemandReader;
import org.lambdaplan.formats.internal.text.Document;
import org.lambdaplan.formats.internal.text.Reading;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.Node;

/**
 * Demand as read from a file of any supported format, which is recognised from the content.
 *
 * @param snapshots at least one; in time order where all have a time, else in the file's
 * @param warnings one for each kind of thing that was changed or left out
 */
public record DemandFile(List<Snapshot> snapshots, String format, List<String> warnings) {
    public DemandFile {
        snapshots = List.copyOf(snapshots);
        warnings = List.copyOf(warnings);
    }

    public static DemandFile read(Path file, @Nullable Network network) {
        return read(file, network, ReadOptions.DEFAULT);
    }

    public static DemandFile read(Path file, @Nullable Network network, ReadOptions options) {
        return read(file.toString(), Reading.load(file, Reading.MAX_BYTES), network, options);
    }

    public static DemandFile read(String name, byte[] content, @Nullable Network network) {
        return read(name, content, network, ReadOptions.DEFAULT);
    }

    /**
     * Throws {@link BadInputException}, whose message starts with {@code name} and the line.
     *
     * @param network what the names must be nodes of; without one they stay as typed
     */
    public static DemandFile read(String name, byte[] content, @Nullable Network network, ReadOptions options) {
        Reading reading = new Reading(name, options);
        List<String> nodes = network == null
                ? List.of()
                : network.nodes().stream().map(Node::id).toList();
        return DemandReader.read(reading, Document.parse(reading, content, nodes), network);
    }

    /** The demand in force after the last snapshot. A partial one keeps the rest of the one before. */
    public Demand latest(double wavelengthGbps) {
        Map<String, Integer> units = new HashMap<>();
        for (Snapshot snapshot : snapshots) {
            if (!snapshot.partial()) {
                units.clear();
            }
            units.putAll(snapshot.units(wavelengthGbps));
        }
        return new Demand(units);
    }

    /** Each node's highest demand in any snapshot. */
    public Demand peak(double wavelengthGbps) {
        Map<String, Integer> peaks = new HashMap<>();
        for (Snapshot snapshot : snapshots) {
            snapshot.units(wavelengthGbps).forEach((node, units) -> peaks.merge(node, units, Math::max));
        }
        return new Demand(peaks);
    }
}
