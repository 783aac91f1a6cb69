package org.lambdaplan.model.settings;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.Limits;

/**
 * What sets the connections of one class apart. Where it states no reach for a path, the settings' holds.
 *
 * @param protection against the scenario's failures
 * @param maxWorkingKm its longest working path
 * @param maxWorkingMs the same as one-way latency; of the two, the tighter holds
 * @param maxBackupKm its longest backup path
 * @param maxBackupMs the same as one-way latency
 * @param sites the only sites that its anycast units may use; any where empty
 * @param availability the target that each of its connections is held against; it changes no plan
 */
public record TrafficClass(
        Protection protection,
        @Nullable Double maxWorkingKm,
        @Nullable Double maxWorkingMs,
        @Nullable Double maxBackupKm,
        @Nullable Double maxBackupMs,
        List<String> sites,
        @Nullable Double availability) {
    private static final SettingTable.Declarations FIELDS = new SettingTable.Declarations();
    private static final Setting<Protection> PROTECTION = FIELDS.declare(
                    Setting.Role.RULE, "protection", new SingleKinds.Choice<>("protection", Protection.class))
            .byDefault(Protection.SHARED)
            .help("A backup that shares spare capacity, one that is held at all times, or none.");
    private static final Setting<Double> MAX_WORKING_KM = reach("maxWorkingKm", 1, "The longest working path.");
    private static final Setting<Double> MAX_WORKING_MS =
            reach("maxWorkingMs", Rules.KM_PER_MS, "The longest working path as one-way latency.");
    private static final Setting<Double> MAX_BACKUP_KM = reach("maxBackupKm", 1, "The longest backup path.");
    private static final Setting<Double> MAX_BACKUP_MS =
            reach("maxBackupMs", Rules.KM_PER_MS, "The longest backup path as one-way latency.");
    private static final Setting<List<String>> SITES = FIELDS.declare(Setting.Role.RULE, "sites", CompoundKinds.NODES)
            .help("The only sites that its anycast units may use.");
    private static final Setting<Double> AVAILABILITY = FIELDS.declare(
                    Setting.Role.RULE, "availability", new SingleKinds.Decimal(0, 1))
            .help("The availability that its connections should have, such as 0.9999. Those that miss it are named.");
    private static final SettingTable TABLE = FIELDS.table();

    static final CompoundKinds.ObjectOf<TrafficClass> KIND =
            new CompoundKinds.ObjectOf<>(TrafficClass.class, TABLE, TrafficClass::of, TrafficClass::values);

    /** Copies the list. */
    public TrafficClass {
        sites = List.copyOf(sites);
    }

    /** A class without an availability target. The parameters are the record's components. */
    public TrafficClass(
            Protection protection,
            @Nullable Double maxWorkingKm,
            @Nullable Double maxWorkingMs,
            @Nullable Double maxBackupKm,
            @Nullable Double maxBackupMs,
            List<String> sites) {
        this(protection, maxWorkingKm, maxWorkingMs, maxBackupKm, maxBackupMs, sites, null);
    }

    /**
     * Makes a class that sets nothing else.
     *
     * @param protection its protection
     * @return the class
     */
    public static TrafficClass with(Protection protection) {
        return new TrafficClass(protection, null, null, null, null, List.of());
    }

    /** {@return the reach of its working paths in km, or null where it states none} */
    public @Nullable Double workingReach() {
        return tighter(maxWorkingKm, maxWorkingMs);
    }

    /** {@return the reach of its backup paths in km, or null where it states none} */
    public @Nullable Double backupReach() {
        return tighter(maxBackupKm, maxBackupMs);
    }

    static @Nullable Double tighter(@Nullable Double km, @Nullable Double ms) {
        if (ms == null) {
            return km;
        }
        return Math.min(ms * Rules.KM_PER_MS, km == null ? Limits.KM : km);
    }

    private static Setting<Double> reach(String name, double kmPerUnit, String help) {
        return FIELDS.declare(Setting.Role.RULE, name, new SingleKinds.Decimal(0, Limits.KM / kmPerUnit))
                .help(help);
    }

    private static TrafficClass of(SettingValues values) {
        return new TrafficClass(
                values.get(PROTECTION),
                values.find(MAX_WORKING_KM),
                values.find(MAX_WORKING_MS),
                values.find(MAX_BACKUP_KM),
                values.find(MAX_BACKUP_MS),
                values.get(SITES),
                values.find(AVAILABILITY));
    }

    private SettingValues values() {
        return TABLE.defaults()
                .with(PROTECTION, protection)
                .with(MAX_WORKING_KM, maxWorkingKm)
                .with(MAX_WORKING_MS, maxWorkingMs)
                .with(MAX_BACKUP_KM, maxBackupKm)
                .with(MAX_BACKUP_MS, maxBackupMs)
                .with(SITES, sites)
                .with(AVAILABILITY, availability);
    }
}
