package org.lambdaplan.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.SettingsFile;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Rules;
import org.lambdaplan.model.settings.Setting;
import org.lambdaplan.model.settings.Settings;
import org.lambdaplan.model.settings.TrafficClass;
import org.lambdaplan.model.variant.ChangeKind;
import org.lambdaplan.model.variant.Variant;
import org.lambdaplan.model.variant.Varied;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A flag for each of a command's {@link Settings}, on top of a settings file. A variant comes on top of both. */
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
    private final VariantFlag variant = new VariantFlag();
    private boolean takesVariant = true;

    SettingFlags(Predicate<Setting<?>> offered) {
        PlanSettings.TABLE.only(offered).settings().forEach(setting -> flags.add(new SettingFlag<>(setting)));
    }

    /** For the commands that read demand, and plan nothing. */
    static SettingFlags forReading(Setting<?>... more) {
        return new SettingFlags(setting -> Stream.concat(
                        Stream.of(Settings.ALIASES, Settings.UNKNOWN_NODES, Settings.PAIRS), Stream.of(more))
                .anyMatch(setting::equals));
    }

    /** For a command that has no network to change. */
    SettingFlags withoutVariant() {
        takesVariant = false;
        return this;
    }

    @Spec
    void addFlagsTo(CommandSpec mixin) {
        flags.forEach(flag -> mixin.addOption(flag.option()));
        if (takesVariant) {
            mixin.addOption(variant.option);
        }
    }

    List<Path> files() {
        return Stream.of(file, variant.file()).filter(Objects::nonNull).toList();
    }

    /** What the variant makes of a network, or null without one. */
    @Nullable
    Varied varied(Network parent, Terminal terminal) {
        return variant.file() == null ? null : variant.applyTo(parent, ofParent(parent, null), terminal);
    }

    /** A warning for each of the variant's changes that a network file cannot hold. */
    List<String> changesBeyondNetwork() {
        return Stream.ofNullable(variant.variant())
                .flatMap(changes -> changes.changes().stream())
                .filter(change -> change.isOfSettings() || change.kind() == ChangeKind.SCALE_DEMAND)
                .map(change ->
                        "a network file holds no settings and no demand, so it lacks this change: " + change.describe())
                .toList();
    }

    /** With the variant's name after it, if there is one. */
    String title(String ofParent) {
        Variant changes = variant.variant();
        return changes == null ? ofParent : ofParent + ", variant " + changes.name();
    }

    /** Enough to read the input with: all but the flags for sites, whose names only the network can spell. */
    PlanSettings beforeNetwork() {
        return variant.over(apply(fileOr(PlanSettings.builder().build()), flag -> !flag.namesSites(), List.of())
                .build());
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
        PlanSettings varied = variant.file() == null
                ? null
                : variant.over(PlanSettings.builder().build());
        if (varied != null && (varied.k() != null || varied.asksForSites())) {
            return varied.asksForSites();
        }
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
        return variant.over(apply(settings, flag -> true, List.of()).build()).rules();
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

    /** {@code k} is a command's own flag, which sweeps, and so wins even over the variant. */
    PlanSettings on(Network network, @Nullable Integer k) {
        PlanSettings settings = variant.over(ofParent(network, k));
        return k == null || k.equals(settings.k())
                ? settings
                : withK(settings.toBuilder().sites(List.of()).build(), k);
    }

    /** Where neither K nor sites are asked for, there are none, if the demand allows that. */
    PlanSettings sizedFor(PlanSettings given, Demand demand, Terminal terminal) {
        if (given.k() != null || !given.sites().isEmpty()) {
            return given;
        }
        if (!demand.needsNoSites()) {
            String why = demand.connections().isEmpty() ? "" : "some demand has no target, and goes to any site: ";
            throw new BadInputException(why + "say how many sites to choose with --k, or name them with --sites");
        }
        if (!given.candidates().isEmpty() || !given.fixedSites().isEmpty()) {
            terminal.note("All demand has targets, so the candidates and fixed sites are not used.");
        }
        return withK(given, 0);
    }

    /** A {@code k} or sites from the command line replace both in a settings file. */
    private PlanSettings ofParent(Network network, @Nullable Integer k) {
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
        return isGiven(setting) || isInFile(setting) || variant.changes(setting);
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
