package org.lambdaplan.app.cli;

import java.nio.file.Path;
import java.util.Map;
import org.lambdaplan.formats.DemandFile;
import org.lambdaplan.formats.ReadOptions;
import org.lambdaplan.model.network.Network;
import picocli.CommandLine.Option;

/** The answers to what a file can leave open. */
final class ReadFlags {
    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description =
                    "The demand's unit: wavelengths, bps, kbps, Mbps, Gbps or Tbps, in bits and never bytes. Default: the file's, or else wavelengths.")
    private String unit = "";

    @Option(
            names = "--label",
            paramLabel = "NAME[,NAME]",
            description =
                    "The label that names the node, and perhaps that of the target, in a Prometheus answer or a Grafana export.")
    private String label = "";

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The code page of text that is not Unicode, like windows-1250.")
    private String encoding = "";

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The decimal mark, where a table leaves it open.")
    private String decimal = "";

    @Option(
            names = "--dates",
            paramLabel = "dmy|mdy",
            description = "Whether the day or the month is first in 05/01/2026.")
    private String dates = "";

    @Option(
            names = "--zone",
            paramLabel = "ZONE",
            description = "The zone of times without an offset, like Europe/Paris. Default: UTC.")
    private String zone = "";

    ReadOptions options() {
        return ReadOptions.of(Map.of(
                "unit", unit, "label", label, "encoding", encoding, "decimal", decimal, "dates", dates, "zone", zone));
    }

    static DemandFile demand(Path file, Network network, ReadOptions options, Terminal terminal) {
        options.requireFits(network);
        DemandFile read = DemandFile.read(file, network, options);
        terminal.warn(read.warnings());
        return read;
    }
}
