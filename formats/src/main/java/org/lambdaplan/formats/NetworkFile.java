package org.lambdaplan.formats;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.internal.demand.DemandReader;
import org.lambdaplan.formats.internal.network.NetworkReader;
import org.lambdaplan.formats.internal.text.Document;
import org.lambdaplan.formats.internal.text.Json;
import org.lambdaplan.formats.internal.text.Reading;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.network.Network;

/**
 * A network as read from a file of any supported format, which is recognised from the content.
 *
 * @param network the topology
 * @param format the name of the format that was recognised
 * @param warnings one for each kind of thing that was changed or left out
 * @param demand the demands inside the file, where it has any
 * @param hasUnreadModules whether the file has SNDlib's capacities and prices, and {@link ReadOptions#modules()} would read them
 */
public record NetworkFile(
        Network network,
        String format,
        List<String> warnings,
        @Nullable DemandFile demand,
        boolean hasUnreadModules) {
    /** The largest network, demand or settings file. */
    public static final int MAX_BYTES = Reading.MAX_BYTES;

    public NetworkFile {
        warnings = List.copyOf(warnings);
    }

    /** Without unread modules. The parameters are the record's components. */
    @SuppressWarnings("doclint:missing")
    public NetworkFile(Network network, String format, List<String> warnings, @Nullable DemandFile demand) {
        this(network, format, warnings, demand, false);
    }

    /**
     * As {@link #read(Path, ReadOptions)}, without options.
     *
     * @param file the network
     * @throws BadInputException if it is refused
     */
    public static NetworkFile read(Path file) {
        return read(file, ReadOptions.DEFAULT);
    }

    /**
     * Reads a file of at most {@link #MAX_BYTES}.
     *
     * @param file the network
     * @param options answers to what the file leaves open
     * @throws BadInputException with a message that starts with the file and the line
     */
    public static NetworkFile read(Path file, ReadOptions options) {
        return read(file.toString(), Reading.load(file, MAX_BYTES), options);
    }

    /**
     * As {@link #read(String, byte[], ReadOptions)}, without options.
     *
     * @param name what messages call the content
     * @param content a file's bytes
     * @throws BadInputException if it is refused
     */
    public static NetworkFile read(String name, byte[] content) {
        return read(name, content, ReadOptions.DEFAULT);
    }

    /**
     * Reads a file's content.
     *
     * @param name what messages call the content
     * @param content a file's bytes
     * @param options answers to what the content leaves open
     * @throws BadInputException with a message that starts with {@code name} and the line
     */
    public static NetworkFile read(String name, byte[] content, ReadOptions options) {
        Reading reading = new Reading(name, options);
        Document document = Document.parseNetwork(reading, content);
        Network network = NetworkReader.read(reading, document);
        DemandFile demand = null;
        if (DemandReader.isInsideNetwork(document)) {
            try {
                demand = DemandFile.of(DemandReader.read(new Reading(name, options), document, network));
            } catch (BadInputException unusable) {
                reading.warn("its demands cannot be used", String.valueOf(unusable.getMessage()));
            }
        }
        return new NetworkFile(
                network, document.format().toString(), reading.warnings(), demand, reading.hasUnreadModules);
    }

    /**
     * Writes network JSON.
     *
     * @param network any network
     */
    public static String write(Network network) {
        return Json.document(Json.tree(network));
    }
}
