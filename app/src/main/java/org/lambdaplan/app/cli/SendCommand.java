package org.lambdaplan.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.lambdaplan.formats.DemandFile;
import org.lambdaplan.formats.Snapshot;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Limits;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.network.Network;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "send",
        sortOptions = false,
        usageHelpAutoWidth = true,
        description =
                "Streams demand files to a server as snapshots, in time order. All files are checked before the first is sent.",
        customSynopsis = "lambdaplan send --url URL --network ID [OPTIONS] FILE...")
public final class SendCommand implements Callable<Integer> {
    private record Entry(Path file, Snapshot snapshot) {}

    @Spec
    private CommandSpec command = CommandSpec.create();

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Demand files, or folders of them.")
    private List<Path> paths = new ArrayList<>();

    @Option(
            names = "--url",
            required = true,
            paramLabel = "URL",
            description = "The server, like http://localhost:8080.")
    private String url = "";

    @Option(names = "--network", required = true, paramLabel = "ID", description = "The network's id on the server.")
    private String networkId = "";

    @Option(
            names = "--token",
            paramLabel = "TOKEN",
            defaultValue = "${env:LAMBDAPLAN_TOKEN:-}",
            description =
                    "A token with the write role. Default: LAMBDAPLAN_TOKEN, which other users of the machine cannot see.")
    private String token = "";

    @Option(names = "--interval", paramLabel = "SECONDS", description = "The pause between snapshots. Default: 0.")
    private double interval;

    @Option(
            names = "--retry-for",
            paramLabel = "SECONDS",
            description = "How long to try a snapshot again while the server is down. Default: 60.")
    private double retrySeconds = 60;

    @Mixin
    private ReadFlags readFlags = new ReadFlags();

    @Override
    public Integer call() throws InterruptedException, IOException {
        Limits.requireRange("--interval", interval, 0, Limits.SECONDS);
        Limits.requireRange("--retry-for", retrySeconds, 0, Limits.SECONDS);
        Terminal terminal = new Terminal(command);
        IngestClient ingest = new IngestClient(url, networkId, token, terminal);
        List<Entry> entries = read(files(), ingest.network(), terminal);
        int sent = 0;
        for (Entry entry : entries) {
            Thread.sleep(sent == 0 ? 0 : Math.round(1000 * interval));
            try {
                ingest.post(
                        entry.snapshot,
                        String.valueOf(entry.file.getFileName()),
                        Duration.ofMillis(Math.round(1000 * retrySeconds)));
            } catch (RuntimeException failure) {
                terminal.note("Sent " + sent + " of " + entries.size() + " snapshots.");
                throw failure;
            }
            terminal.print(entry.snapshot.id() + "\n");
            sent++;
        }
        terminal.note("Sent " + sent + (sent == 1 ? " snapshot" : " snapshots") + " to " + networkId + ".");
        return 0;
    }

    private List<Path> files() throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path path : paths) {
            try (Stream<Path> inside = Files.isDirectory(path)
                    ? Files.list(path)
                            .filter(file -> Files.isRegularFile(file)
                                    && !String.valueOf(file.getFileName()).startsWith("."))
                    : Stream.of(path)) {
                inside.sorted().forEach(files::add);
            }
        }
        if (files.isEmpty()) {
            throw new BadInputException("there are no files in " + Names.list(paths));
        }
        return files;
    }

    private List<Entry> read(List<Path> files, Network network, Terminal terminal) {
        Map<String, Entry> byId = new LinkedHashMap<>();
        Set<String> warned = new HashSet<>();
        for (Path file : files) {
            DemandFile demands = DemandFile.read(file, network, readFlags.options());
            // A year of matrices would repeat the same warning a hundred thousand times.
            terminal.warn(demands.warnings().stream()
                    .filter(warning ->
                            warned.add(warning.substring(file.toString().length())))
                    .toList());
            demands.snapshots().forEach(snapshot -> add(byId, new Entry(file, identified(file, snapshot))));
        }
        List<Entry> entries = new ArrayList<>(byId.values());
        long timed =
                entries.stream().filter(entry -> entry.snapshot.time() != null).count();
        if (timed == entries.size()) {
            entries.sort(Comparator.comparing(entry -> Objects.requireNonNull(entry.snapshot.time())));
        } else if (timed > 0) {
            terminal.warn(List.of("only some snapshots have a time, so all are sent in the order given"));
        }
        return entries;
    }

    /** The server keeps the first snapshot of an id, so a different second one would be lost. */
    private static void add(Map<String, Entry> byId, Entry entry) {
        Entry first = byId.putIfAbsent(String.valueOf(entry.snapshot.id()), entry);
        if (first != null && !first.snapshot.equals(entry.snapshot)) {
            throw new BadInputException(entry.file + ": snapshot '" + entry.snapshot.id()
                    + "' differs from the one of the same id or time in " + first.file);
        }
    }

    /** With an id, a snapshot that is tried again cannot count twice. */
    private Snapshot identified(Path file, Snapshot snapshot) {
        if (snapshot.network() != null && !snapshot.network().equals(networkId)) {
            throw new BadInputException(
                    file + ": a snapshot is for the network '" + snapshot.network() + "', not for '" + networkId + "'");
        }
        String id = snapshot.id() != null ? snapshot.id() : UUID.randomUUID().toString();
        return new Snapshot(id, snapshot.time(), snapshot.unit(), snapshot.partial(), null, snapshot.values());
    }
}
