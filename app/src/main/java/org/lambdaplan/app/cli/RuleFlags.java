package org.lambdaplan.app.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.SettingsFile;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Reclaim;
import picocli.CommandLine.Option;

/** The flags that decide whether a plan is valid and what it costs, but for alpha, which {@code study} sweeps. */
final class RuleFlags {
    @Option(
            names = "--settings",
            paramLabel = "FILE",
            description = "Settings as JSON: these options in camel case. Flags win over the file.")
    private @Nullable Path file;

    @Option(
            names = "--reclaim",
            paramLabel = "servers|all|none",
            description = "What a failed working path gives up. Default: servers.")
    private @Nullable String reclaim;

    @Option(
            names = "--cost-per-km",
            paramLabel = "PRICE",
            description = "Prices a wavelength by its link's length, on top of the link's own cost.")
    private @Nullable Double costPerKm;

    @Option(names = "--max-working-km", paramLabel = "KM", description = "The longest working path.")
    private @Nullable Double maxWorkingKm;

    @Option(
            names = "--max-working-ms",
            paramLabel = "MS",
            description = "The same as one-way latency, at 200 km a millisecond.")
    private @Nullable Double maxWorkingMs;

    @Option(names = "--max-backup-km", paramLabel = "KM", description = "The longest backup path.")
    private @Nullable Double maxBackupKm;

    @Option(names = "--max-backup-ms", paramLabel = "MS", description = "The same as one-way latency.")
    private @Nullable Double maxBackupMs;

    @Option(
            names = "--wavelength-gbps",
            paramLabel = "GBPS",
            description = "The rate of one wavelength, for demand in rates. Default: 100.")
    private @Nullable Double wavelengthGbps;

    /** The settings file, or else {@code defaults}, with these flags on top. */
    PlanSettings.Builder settings(PlanSettings.Builder defaults) {
        PlanSettings.Builder settings = file == null ? defaults : SettingsFile.read(file).settings().toBuilder();
        Optional.ofNullable(reclaim).map(Reclaim::parse).ifPresent(settings::reclaim);
        Optional.ofNullable(costPerKm).ifPresent(settings::costPerKm);
        Optional.ofNullable(maxWorkingKm).ifPresent(settings::maxWorkingKm);
        Optional.ofNullable(maxWorkingMs).ifPresent(settings::maxWorkingMs);
        Optional.ofNullable(maxBackupKm).ifPresent(settings::maxBackupKm);
        Optional.ofNullable(maxBackupMs).ifPresent(settings::maxBackupMs);
        Optional.ofNullable(wavelengthGbps).ifPresent(settings::wavelengthGbps);
        return settings;
    }
}
