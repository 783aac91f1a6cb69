package org.lambdaplan.app.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.concurrent.Callable;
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
    /** Up to this many snapshots go one by one. */
    private static final int FEWEST_REQUESTS = 100;

    private static final int MOST_IN_A_REQUEST = 1_000;

    /** A request ends with the snapshot that takes it past this, far below what a server accepts. */
    private static final int REQUEST_CHARACTERS = 1 << 19;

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

    @Option(
            names = "--interval",
            paramLabel = "SECONDS",
            description = "The pause between snapshots. Default: 0, and a long series goes in batches.")
    private double interval;

    @Option(
            names = "--retry-for",
            paramLabel = "SECONDS",
            description = "How long to try a snapshot again while the server is down or busy. Default: 60.")
    private double retrySeconds = 60;

    @Option(
            names = "--replace",
            description = "Let these snapshots take the place of earlier ones with the same ids or times.")
    private boolean replace;

    @Mixin
    private ReadFlags readFlags = new ReadFlags();

    @Mixin
    private SettingFlags nameFlags = SettingFlags.forReading().withoutVariant();

    @Override
    public Integer call() throws InterruptedException {
        Limits.requireRange("--interval", interval, 0, Limits.SECONDS);
        Limits.requireRange("--retry-for", retrySeconds, 0, Limits.SECONDS);
        Terminal terminal = new Terminal(command);
        IngestClient ingest =
                new IngestClient(url, networkId, token, Duration.ofMillis(Math.round(1000 * retrySeconds)), terminal);
        Network network = ingest.network();
        ServerNames names = ingest.names();
        DemandFile demands = DemandFile.readAll(paths, network, names.addTo(readFlags.options(), nameFlags, network));
        terminal.warn(demands.warnings());
        List<Snapshot> snapshots = demands.snapshots().stream()
                .map(snapshot -> identified(snapshot, names))
                .toList();
        int most = mostInARequest(snapshots);
        Receipts receipts = new Receipts(terminal, replace);
        int sent = 0;
        try {
            while (sent < snapshots.size()) {
                Thread.sleep(sent == 0 ? 0 : Math.round(1000 * interval));
                sent += post(
                        ingest, snapshots.subList(sent, Math.min(snapshots.size(), sent + most)), receipts, terminal);
            }
        } catch (RuntimeException failure) {
            terminal.note("Sent " + sent + " of " + snapshots.size() + " snapshots." + receipts.summary());
            throw failure;
        }
        terminal.note("Sent " + sent + (sent == 1 ? " snapshot" : " snapshots") + " to " + networkId + "."
                + receipts.summary());
        return 0;
    }

    /** A snapshot without a time gets that of its arrival, so it needs a request of its own. */
    private int mostInARequest(List<Snapshot> snapshots) {
        if (interval > 0 || snapshots.stream().anyMatch(snapshot -> snapshot.time() == null)) {
            return 1;
        }
        // The answer to a replacement waits for its outcome.
        return replace ? MOST_IN_A_REQUEST : Math.min(MOST_IN_A_REQUEST, 1 + (snapshots.size() - 1) / FEWEST_REQUESTS);
    }

    /** Sends as many as fit into one request, and returns their number. */
    private int post(IngestClient ingest, List<Snapshot> next, Receipts receipts, Terminal terminal)
            throws InterruptedException {
        StringJoiner lines = new StringJoiner("\n");
        StringBuilder ids = new StringBuilder();
        int count = 0;
        while (count < next.size() && lines.length() < REQUEST_CHARACTERS) {
            Snapshot snapshot = next.get(count++);
            lines.add(snapshot.toJson());
            ids.append(snapshot.id()).append('\n');
        }
        receipts.add(ingest.post(
                lines.toString(),
                paths.size() == 1 ? String.valueOf(paths.get(0).getFileName()) : "the snapshots",
                replace,
                next.stream().limit(count).anyMatch(one -> !one.connections().isEmpty())));
        terminal.print(ids.toString());
        return count;
    }

    /** With an id, a snapshot that is tried again cannot count twice. */
    private Snapshot identified(Snapshot snapshot, ServerNames names) {
        if (snapshot.network() != null && !snapshot.network().equals(networkId)) {
            throw new BadInputException(Names.list(paths) + ": a snapshot is for the network '" + snapshot.network()
                    + "', not for '" + networkId + "'");
        }
        String id = snapshot.id() != null ? snapshot.id() : UUID.randomUUID().toString();
        return Snapshot.of(id, snapshot.time(), snapshot.unit(), snapshot.partial(), null, names.valuesOf(snapshot));
    }
}
