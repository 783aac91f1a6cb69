package org.lambdaplan.messaging;

import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.Limits;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.settings.CompoundKinds;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Setting;
import org.lambdaplan.model.settings.SettingKind;
import org.lambdaplan.model.settings.SettingTable;
import org.lambdaplan.model.settings.SettingValues;
import org.lambdaplan.model.settings.SingleKinds;

/**
 * A network's settings: the options of {@code plan}, and how to plan over time. In JSON they form one flat object.
 *
 * @param overTime those of {@link OverTime} that differ from their defaults, by name
 */
public record NetworkSettings(PlanSettings plan, Map<String, Object> overTime) implements SettingValues.Holder {
    public static final SettingTable TABLE = PlanSettings.TABLE.and(OverTime.ALL);
    public static final NetworkSettings DEFAULT = of(TABLE.defaults());

    private static final int DEFAULT_K = 3;

    /** Which demand is planned for. */
    public enum PlanFor {
        LATEST,
        PEAK,
        PERCENTILE,
        /** Every snapshot in the window, each with a routing, on capacity that is bought once. */
        ALL;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** From {@code from} to {@code to} sites, both included. */
    public record KRange(int from, int to) {
        private static final int MOST_POINTS = 20;
        private static final SettingTable.Declarations ENDS = new SettingTable.Declarations();
        private static final Setting<Integer> FROM = end("from", Limits.NODES).help("The fewest sites.");
        private static final Setting<Integer> TO =
                end("to", Limits.NODES + MOST_POINTS).help("The most sites.");
        private static final SettingTable FIELDS = ENDS.table();

        static final SettingKind<KRange> KIND = new CompoundKinds.ObjectOf<>(
                KRange.class,
                FIELDS,
                ends -> new KRange(ends.get(FROM), ends.get(TO)),
                range -> FIELDS.defaults().with(FROM, range.from).with(TO, range.to));

        public KRange {
            Limits.requireRange("costAgainstK.to", to, from, from + MOST_POINTS - 1);
        }

        private static Setting.Draft<Integer> end(String name, int most) {
            return ENDS.declare(Setting.Role.OPTION, name, new SingleKinds.Whole(1, most))
                    .presence(Setting.Presence.REQUIRED);
        }
    }

    public NetworkSettings {
        overTime = OverTime.ALL.defaults().withAll(overTime).checked().changed(setting -> true);
    }

    /** Leaves any other setting at its default. */
    public NetworkSettings(
            PlanSettings plan,
            PlanFor planFor,
            double windowHours,
            double percentile,
            double headroom,
            double moveThreshold,
            boolean stableRoutes,
            boolean baselineInstalled,
            @Nullable KRange costAgainstK) {
        this(
                plan,
                OverTime.ALL
                        .defaults()
                        .with(OverTime.PLAN_FOR, planFor)
                        .with(OverTime.WINDOW_HOURS, windowHours)
                        .with(OverTime.PERCENTILE, percentile)
                        .with(OverTime.HEADROOM, headroom)
                        .with(OverTime.MOVE_THRESHOLD, moveThreshold)
                        .with(OverTime.STABLE_ROUTES, stableRoutes)
                        .with(OverTime.BASELINE_INSTALLED, baselineInstalled)
                        .with(OverTime.COST_AGAINST_K, costAgainstK)
                        .changed(setting -> true));
    }

    /** What {@code values} lacks has its default. */
    public static NetworkSettings of(SettingValues values) {
        return new NetworkSettings(PlanSettings.of(values), values.changed(OverTime.ALL.settings()::contains));
    }

    @Override
    public SettingValues values() {
        return plan.values().in(TABLE).withAll(overTime);
    }

    /** Any of {@link OverTime} that always has a value. */
    public <T> T get(Setting<T> setting) {
        return overTimeValues().get(setting);
    }

    /** Changes any setting, of the plan or over time. */
    public <T> NetworkSettings with(Setting<T> setting, @Nullable T value) {
        return of(values().with(setting, value));
    }

    public NetworkSettings withPlan(PlanSettings value) {
        return new NetworkSettings(value, overTime);
    }

    public PlanFor planFor() {
        return get(OverTime.PLAN_FOR);
    }

    public double windowHours() {
        return get(OverTime.WINDOW_HOURS);
    }

    public double percentile() {
        return get(OverTime.PERCENTILE);
    }

    public double headroom() {
        return get(OverTime.HEADROOM);
    }

    public double moveThreshold() {
        return get(OverTime.MOVE_THRESHOLD);
    }

    public boolean stableRoutes() {
        return get(OverTime.STABLE_ROUTES);
    }

    public boolean baselineInstalled() {
        return get(OverTime.BASELINE_INSTALLED);
    }

    public @Nullable KRange costAgainstK() {
        return overTimeValues().find(OverTime.COST_AGAINST_K);
    }

    /** Whether neither k nor the sites are set. */
    public boolean leavesSitesOpen() {
        return plan.k() == null && plan.sites().isEmpty();
    }

    /** As {@link #effectiveOn(Network)}, but where the sites are left open and none are needed, there are none. */
    public NetworkSettings effectiveOn(Network network, boolean needsNoSites) {
        return needsNoSites && leavesSitesOpen() ? withPlan(plan.withoutSites()) : effectiveOn(network);
    }

    /** These settings as they apply to {@code network}: with neither k nor sites, three sites where there is room. */
    public NetworkSettings effectiveOn(Network network) {
        if (!leavesSitesOpen()) {
            return this;
        }
        Set<String> eligible = new HashSet<>(plan.candidates());
        eligible.addAll(plan.fixedSites());
        int room = plan.candidates().isEmpty() ? network.nodes().size() : eligible.size();
        int k = Math.max(plan.fixedSites().size(), Math.min(DEFAULT_K, room));
        return withPlan(plan.toBuilder().k(k).build());
    }

    private SettingValues overTimeValues() {
        return OverTime.ALL.defaults().withAll(overTime);
    }
}
