package org.lambdaplan.app.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.VariantFile;
import org.lambdaplan.messaging.NetworkSettings;
import org.lambdaplan.messaging.OverTime;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Setting;
import org.lambdaplan.model.variant.Variant;
import org.lambdaplan.model.variant.Varied;
import picocli.CommandLine.Model.OptionSpec;

/** The changes of {@code --variant}. The other flags and files describe the parent, so the variant comes on top of them all. */
final class VariantFlag {
    final OptionSpec option = OptionSpec.builder("--variant")
            .paramLabel("FILE")
            .type(Path.class)
            .description("Changes to the network, its settings and its demand, as JSON. They win over all other flags.")
            .build();

    private @Nullable Variant read;

    /** A variant from a server may change the server's own settings too. */
    static Variant read(Path file) {
        return VariantFile.read(file, NetworkSettings.TABLE);
    }

    /** A plan without some of the changes would pass for the variant's, so any misfit ends the command. */
    static Varied apply(Path file, Variant variant, Network network, PlanSettings parent) {
        Varied varied = variant.applyTo(network, parent.values().in(NetworkSettings.TABLE));
        if (!varied.misfits().isEmpty()) {
            throw new BadInputException(file + ": " + varied.misfits().size() + " of its "
                    + variant.changes().size() + " changes cannot be made. Mend or remove each:"
                    + varied.misfits().stream().map(misfit -> "\n  " + misfit).collect(Collectors.joining()));
        }
        return varied;
    }

    @Nullable
    Path file() {
        return option.getValue();
    }

    /** It is read once, since it may be a pipe. */
    @Nullable
    Variant variant() {
        Path file = file();
        if (file != null && read == null) {
            read = read(file);
        }
        return read;
    }

    PlanSettings over(PlanSettings parent) {
        Variant variant = variant();
        return variant == null
                ? parent
                : PlanSettings.of(variant.settingsOver(parent.values().in(NetworkSettings.TABLE)));
    }

    boolean changes(Setting<?> setting) {
        Variant variant = variant();
        return variant != null && variant.settingNames().contains(setting.name());
    }

    Varied applyTo(Network network, PlanSettings parent, Terminal terminal) {
        Variant variant = Objects.requireNonNull(variant());
        List<String> ofServer = variant.settingNames().stream()
                .filter(OverTime.ALL.names()::contains)
                .toList();
        if (!ofServer.isEmpty()) {
            terminal.warn(List.of(file() + ": settings that only a server has were not used: " + Names.list(ofServer)));
        }
        return apply(Objects.requireNonNull(file()), variant, network, parent);
    }
}
