package org.lambdaplan.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.SettingsFile;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Rules;
import org.lambdaplan.model.settings.Setting;
import org.lambdaplan.model.settings.Settings;
import org.lambdaplan.model.settings.TrafficClass;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A flag for each of a command's {@link Settings}, on top of a settings file. */
final class SettingFlags {
    /** The rules without which a plan's demand, links, purchases or availability make no sense. */
    private static final List<Setting<?>> KEPT = List.of(
            Settings.DUPLEX,
            Settings.CLASSES,
            Settings.FIBRE_PAIR,
            Settings.RACK,
            Settings.PROPOSE_LINKS,
            Settings.TRANSPONDER_COST,
            Settings.CUTS_PER_1000_KM,
            Settings.REPAIR_HOURS,
            Settings.SITE_AVAILABILITY);

    @Option(
            names = "--settings",
            paramLabel = "FILE",
            description = "Settings as JSON: the next options in camel case. Flags win over the file.")
    private @Nullable Path file;

    private final List<SettingFlag<?>> flags = new ArrayList<>();
    private @Nullable SettingsFile fromFile;

    SettingFlags(Predicate<Setting<?>> offered) {
        PlanSettings.TABLE.only(offered).settings().forEach(setting -> flags.add(new SettingFlag<>(setting)));
    }

    /** For the commands that read demand, and plan nothing. */
    static SettingFlags forReading(Setting<?>... more) {
        return new SettingFlags(setting -> Stream.concat(
                        Stream.of(Settings.ALIASES, Settings.UNKNOWN_NODES, Settings.PAIRS), Stream.of(more))
                .anyMatch(setting::equals));
    }

    @Spec
    void addFlagsTo(CommandSpec mixin) {
        flags.forEach(flag -> mixin.addOption(flag.option()));
    }

    /** Enough to read the input with: all but the flags for sites, whose names only the network can spell. */
    PlanSettings beforeNetwork() {
        return apply(fileOr(PlanSettings.builder().build()), flag -> !flag.namesSites(), List.of())
                .build();
    }

    /** As {@link #beforeNetwork}, for plans that have sites or not. Without them, pairs are kept unless set otherwise. */
    PlanSettings toRead(boolean withSites) {
        return beforeNetwork().toBuilder()
                .k(withSites ? null : 0)
                .sites(List.of())
                .fixedSites(List.of())
                .build();
    }

    /** Known before the network is read. */
    boolean asksForSites() {
        if (isGiven(Settings.SITES)) {
            return true;
        }
        return isGiven(Settings.K)
                ? apply(PlanSettings.builder(), flag -> flag.setting() == Settings.K, List.of())
                        .build()
                        .asksForSites()
                : beforeNetwork().asksForSites();
    }

    /** A plan's own rules, unless the file or the flags set others. A file's silence keeps those of {@link #KEPT}. */
    Rules over(Rules own) {
        PlanSettings.Builder settings = fileOr(PlanSettings.of(own.values()));
        KEPT.stream().filter(rule -> !isInFile(rule)).forEach(rule -> keep(rule, own, settings));
        return apply(settings, flag -> true, List.of()).build().rules();
    }

    /** The settings that read the demand as it was read for these plans. */
    PlanSettings asPlanned(List<Plan> plans) {
        boolean summed = plans.stream()
                .anyMatch(plan -> !plan.sites().isEmpty()
                        && plan.allRoutings().stream()
                                .flatMap(routing -> routing.routes().stream())
                                .allMatch(route -> route.target() == null));
        List<Rules> rules = plans.stream().map(plan -> over(plan.rules())).toList();
        Map<String, TrafficClass> classes = new HashMap<>();
        rules.forEach(one -> classes.putAll(one.classes()));
        return toRead(summed).toBuilder()
                .set(Settings.CLASSES, classes)
                .set(Settings.DUPLEX, rules.stream().anyMatch(Rules::duplex))
                .build();
    }

    /** A {@code k} or sites from the command line replace both in a settings file. {@code k} is a command's own flag. */
    PlanSettings on(Network network, @Nullable Integer k) {
        PlanSettings.Builder settings = fileOr(PlanSettings.builder().build());
        if (k != null || isGiven(Settings.K) || isGiven(Settings.SITES)) {
            settings.k(k).sites(List.of());
        }
        return build(apply(settings, flag -> true, NodeLists.ids(network)));
    }

    /** The same with another K, and with its default scenarios unless some are named. */
    PlanSettings withK(PlanSettings settings, int k) {
        return build(
                (k == 0 ? settings.withoutSites().toBuilder().scenarios(settings.scenarios()) : settings.toBuilder())
                        .k(k));
    }

    boolean isGiven(Setting<?> setting) {
        return flags.stream().anyMatch(flag -> flag.setting() == setting && flag.isGiven());
    }

    /** The default scenarios depend on K, so they are settled last. */
    private PlanSettings build(PlanSettings.Builder settings) {
        return (isSet(Settings.SCENARIOS) ? settings : settings.scenarios(List.of())).build();
    }

    static <T> void keep(Setting<T> rule, Rules own, PlanSettings.Builder settings) {
        settings.set(rule, own.values().find(rule));
    }

    boolean isSet(Setting<?> setting) {
        return isGiven(setting) || isInFile(setting);
    }

    private boolean isInFile(Setting<?> setting) {
        return file().map(read -> read.extras().path(setting.name()))
                .filter(value -> value.isBoolean() || value.isNumber() || !value.isEmpty())
                .isPresent();
    }

    private PlanSettings.Builder fileOr(PlanSettings otherwise) {
        return file().map(SettingsFile::settings).orElse(otherwise).toBuilder();
    }

    /** It is read once, since it may be a pipe. */
    private Optional<SettingsFile> file() {
        if (file != null && fromFile == null) {
            fromFile = SettingsFile.read(
                    file,
                    Stream.concat(Stream.of(Settings.SCENARIOS), KEPT.stream())
                            .map(Setting::name)
                            .toList());
        }
        return Optional.ofNullable(fromFile);
    }

    private PlanSettings.Builder apply(
            PlanSettings.Builder settings, Predicate<SettingFlag<?>> wanted, List<String> nodes) {
        flags.stream().filter(SettingFlag::isGiven).filter(wanted).forEach(flag -> flag.applyTo(settings, nodes));
        return settings;
    }
}
