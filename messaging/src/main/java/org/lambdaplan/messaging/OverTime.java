package org.lambdaplan.messaging;

import static org.lambdaplan.model.settings.Setting.Role.OPTION;

import org.lambdaplan.messaging.NetworkSettings.KRange;
import org.lambdaplan.messaging.NetworkSettings.PlanFor;
import org.lambdaplan.model.settings.Setting;
import org.lambdaplan.model.settings.SettingKind;
import org.lambdaplan.model.settings.SettingTable;
import org.lambdaplan.model.settings.SingleKinds.Choice;
import org.lambdaplan.model.settings.SingleKinds.Decimal;
import org.lambdaplan.model.settings.SingleKinds.Switch;

/** The settings that only a server has, declared once. Requests, Kafka records and the API's schema follow from here. */
public final class OverTime {
    private static final SettingTable.Declarations SERVER = new SettingTable.Declarations();

    public static final Setting<PlanFor> PLAN_FOR = alwaysStored("planFor", new Choice<>("planFor", PlanFor.class))
            .byDefault(PlanFor.LATEST)
            .help(
                    "Plans for the latest snapshot, for each connection's peak or percentile over the window, or for all its snapshots.");

    public static final Setting<Double> WINDOW_HOURS = alwaysStored("windowHours", new Decimal(0.0001, 366 * 24))
            .byDefault(24.0)
            .help("How far back from the newest snapshot the window reaches.");

    public static final Setting<Double> PERCENTILE =
            alwaysStored("percentile", new Decimal(1, 100)).byDefault(95.0).help("Which percentile is planned for.");

    public static final Setting<Double> HEADROOM = alwaysStored("headroom", new Decimal(0, 10))
            .byDefault(0.0)
            .help("The share added to each connection's demand before it is rounded up; 0.2 adds a fifth.");

    public static final Setting<Double> MOVE_THRESHOLD = alwaysStored("moveThreshold", new Decimal(0, 1))
            .byDefault(0.05)
            .help("The share of the estimated cost that other sites must save before the sites move.");

    public static final Setting<Boolean> STABLE_ROUTES = alwaysStored("stableRoutes", new Switch())
            .byDefault(true)
            .help("Among plans within the gap, prefers the previous plan's routes.");

    public static final Setting<Boolean> BASELINE_INSTALLED = alwaysStored("baselineInstalled", new Switch())
            .help("Counts the baseline's capacity as installed, and so free.");

    public static final Setting<KRange> COST_AGAINST_K =
            SERVER.declare(OPTION, "costAgainstK", KRange.KIND).help("The numbers of sites whose costs are compared.");

    /** Must stay below the last declaration. */
    public static final SettingTable ALL = SERVER.table();

    private OverTime() {}

    /** As the first release stored them. A new setting is declared plainly, or old records would be refused. */
    private static <T> Setting.Draft<T> alwaysStored(String name, SettingKind<T> kind) {
        return SERVER.declare(OPTION, name, kind).presence(Setting.Presence.ALWAYS_STORED);
    }
}
