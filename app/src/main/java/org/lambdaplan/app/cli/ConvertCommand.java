package org.lambdaplan.app.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.DemandTemplate;
import org.lambdaplan.formats.NetworkFile;
import org.lambdaplan.formats.ReadOptions;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.network.DemandScale;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.replay.ProposedLinks;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Settings;
import org.lambdaplan.model.variant.Varied;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "convert",
        sortOptions = false,
        usageHelpAutoWidth = true,
        abbreviateSynopsis = true,
        description = "Prints any supported network file as network JSON.")
public final class ConvertCommand implements Runnable {
    @Spec
    private CommandSpec command = CommandSpec.create();

    @Parameters(paramLabel = "FILE", description = InputFlags.NETWORK_HELP)
    private Path networkFile = Path.of("");

    @Option(
            names = "--demand",
            paramLabel = "FILE",
            description =
                    "Prints this file's demand instead, as one snapshot on each line. It may be the network file.")
    private @Nullable Path demandFile;

    @Option(
            names = "--template",
            paramLabel = "anycast|pairs",
            description = "Prints a demand table instead, as CSV with the nodes filled in.")
    private @Nullable String template;

    @Mixin
    private NetworkFlags networkFlags = new NetworkFlags();

    @Mixin
    private ReadFlags readFlags = new ReadFlags();

    @Mixin
    private SettingFlags settingFlags = SettingFlags.forReading(
            Settings.DUPLEX, Settings.CLASSES, Settings.WAVELENGTH_GBPS, Settings.PROPOSE_LINKS);

    @Override
    public void run() {
        Terminal terminal = new Terminal(command);
        PlanSettings settings = settingFlags.beforeNetwork();
        Network parent = networkFlags
                .read(networkFile, readFlags.options().withRates(settings), terminal)
                .network();
        Varied varied = settingFlags.varied(parent, terminal);
        Network network = varied == null ? parent : varied.network();
        if (template != null) {
            if (demandFile != null) {
                throw new BadInputException("use --demand or --template, not both");
            }
            terminal.print(new String(DemandTemplate.parse(template).csv(network), StandardCharsets.UTF_8));
        } else if (demandFile != null) {
            ReadFlags.demand(demandFile, network, options(settings), terminal)
                    .scaled(varied == null ? DemandScale.NONE : varied.scale())
                    .snapshots()
                    .forEach(snapshot -> terminal.print(snapshot.toJson() + "\n"));
        } else {
            terminal.print(NetworkFile.write(ProposedLinks.addTo(network, settings.rules())));
            terminal.warn(settingFlags.changesBeyondNetwork());
        }
    }

    /** Nothing is planned, so classes need not be declared. */
    private ReadOptions options(PlanSettings settings) {
        ReadOptions all = readFlags.options().withSettings(settings);
        if (!settings.get(Settings.CLASSES).isEmpty()) {
            return all;
        }
        ReadOptions anyClass = readFlags.options().withNames(settings).withDuplex(all.duplex());
        return all.pairs().map(anyClass::withPairs).orElse(anyClass);
    }
}
