package org.lambdaplan.app.cli;

import java.nio.file.Path;
import org.lambdaplan.formats.NetworkFile;
import org.lambdaplan.formats.ReadOptions;
import picocli.CommandLine.Option;

/** What is read of a network file only on request. */
final class NetworkFlags {
    @Option(
            names = "--modules",
            description = "Reads an SNDlib network's modules, pre-installed capacity, and setup and routing costs.")
    private boolean modules;

    NetworkFile read(Path file, ReadOptions options, Terminal terminal) {
        NetworkFile read = NetworkFile.read(file, options.withModules(modules));
        terminal.warn(read.warnings());
        return read;
    }
}
