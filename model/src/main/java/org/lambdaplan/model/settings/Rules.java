package org.lambdaplan.model.settings;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.network.CapacityModule;
import org.lambdaplan.model.network.ConnectionDemand;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.DemandSeries;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Node;

/**
 * The settings that decide whether a plan is valid and what it costs. Each plan carries its own.
 *
 * @param alpha the price of a server at a node with no {@code serverCost}
 * @param reclaim what a failed working path gives up
 * @param costPerKm where set, a wavelength costs this times the link's length, plus the link's own {@code cost}
 * @param maxWorkingKm the longest working path, or null for no limit
 * @param maxBackupKm the longest backup path, or null for no limit
 * @param others every other rule that differs from its default, by name
 */
public record Rules(
        double alpha,
        Reclaim reclaim,
        @Nullable Double costPerKm,
        @Nullable Double maxWorkingKm,
        @Nullable Double maxBackupKm,
        Map<String, Object> others)
        implements SettingValues.Holder {

    /** Those of {@link Settings} that are declared as rules. */
    public static final SettingTable TABLE = Settings.ALL.only(setting -> setting.role() == Setting.Role.RULE);

    /** Every rule at its default. */
    public static final Rules DEFAULT = of(TABLE.defaults());

    /** Light in fibre covers about 200 km in a millisecond. Latencies are one way. */
    public static final double KM_PER_MS = 200;

    /**
     * Checks the rules.
     *
     * @throws BadInputException if one is out of range
     */
    public Rules {
        others =
                Components.others(Components.byName(TABLE, others, alpha, reclaim, costPerKm, maxWorkingKm, maxBackupKm)
                        .checked());
    }

    /**
     * Leaves every other rule at its default.
     *
     * @param alpha the price of a server
     * @param reclaim what a failed working path gives up
     * @param costPerKm the price of a wavelength for each km, or null
     * @param maxWorkingKm the longest working path, or null
     * @param maxBackupKm the longest backup path, or null
     * @throws BadInputException if one is out of range
     */
    public Rules(
            double alpha,
            Reclaim reclaim,
            @Nullable Double costPerKm,
            @Nullable Double maxWorkingKm,
            @Nullable Double maxBackupKm) {
        this(alpha, reclaim, costPerKm, maxWorkingKm, maxBackupKm, Map.of());
    }

    /**
     * Picks the rules from settings.
     *
     * @param given values of any table; rules that it lacks have their defaults
     * @return the rules
     * @throws BadInputException if one is out of range
     */
    public static Rules of(SettingValues given) {
        SettingValues values = given.in(TABLE);
        return new Rules(
                values.get(Settings.ALPHA),
                values.get(Settings.RECLAIM),
                values.find(Settings.COST_PER_KM),
                values.find(Settings.MAX_WORKING_KM),
                values.find(Settings.MAX_BACKUP_KM),
                Components.others(values));
    }

    @Override
    public SettingValues values() {
        return Components.byName(TABLE, others, alpha, reclaim, costPerKm, maxWorkingKm, maxBackupKm);
    }

    /**
     * Looks up a rule that always has a value. For one that may have none, use {@code values().find}.
     *
     * @param <T> the type of its value
     * @param rule one of {@link Settings} that is declared as a rule
     * @return its value
     * @throws IllegalArgumentException if it is no rule
     */
    public <T> T get(Setting<T> rule) {
        return values().get(rule);
    }

    /** {@return whether every link must have a length} */
    public boolean needsLengths() {
        ModuleOffer pair = values().find(Settings.FIBRE_PAIR);
        return costPerKm != null
                || (pair != null && pair.costPerKm() > 0)
                || maxWorkingKm != null
                || maxBackupKm != null
                || classes().values().stream().anyMatch(one -> one.workingReach() != null || one.backupReach() != null);
    }

    /** {@return whether a unit takes both fibres of each link} */
    public boolean duplex() {
        return get(Settings.DUPLEX);
    }

    /** {@return the classes that demand may name} */
    public Map<String, TrafficClass> classes() {
        return get(Settings.CLASSES);
    }

    /**
     * Works out what holds for the connections of one class.
     *
     * @param trafficClass its name, or null for demand without one
     * @param scenario the one planned
     * @return their protection, reach and sites
     * @throws BadInputException if there is no such class, naming the nearest match
     */
    public Treatment treatment(@Nullable String trafficClass, Scenario scenario) {
        TrafficClass own = trafficClass == null
                ? TrafficClass.with(Protection.SHARED)
                : classes().get(trafficClass);
        if (own == null) {
            throw new BadInputException(Names.unknown(
                            "class", String.valueOf(trafficClass), classes().keySet())
                    + ": declare it in the setting 'classes'");
        }
        boolean scenarioDecides = scenario.protection() == Protection.NONE || own.protection() == Protection.SHARED;
        return new Treatment(
                scenarioDecides ? scenario.protection() : own.protection(),
                own.workingReach() == null ? maxWorkingKm : own.workingReach(),
                own.backupReach() == null ? maxBackupKm : own.backupReach(),
                own.sites());
    }

    /**
     * Reads a demand by these rules.
     *
     * @param demand as given
     * @return what plans carry: the same, or under duplex with opposite connections as one
     * @throws BadInputException if it names a class that is not declared
     */
    public Demand carried(Demand demand) {
        demand.connections().stream()
                .map(ConnectionDemand::trafficClass)
                .distinct()
                .forEach(name -> treatment(name, Scenario.UNPROTECTED));
        return duplex() ? demand.undirected() : demand;
    }

    /**
     * Reads a series by these rules.
     *
     * @param series as given
     * @return the same, but under duplex with opposite connections as one
     */
    public DemandSeries carried(DemandSeries series) {
        return duplex() ? series.undirected() : series;
    }

    /**
     * Finds the modules in which a link's wavelengths are bought.
     *
     * @param link any link
     * @param km its length, where a fibre pair has a price per km
     * @return its own, or else the settings' fibre pair, or none
     */
    public List<CapacityModule> modules(Link link, double km) {
        return link.modules().isEmpty() && others.get(Settings.FIBRE_PAIR.name()) instanceof ModuleOffer pair
                ? List.of(pair.module("pair", km, Math.max(link.installedFrom(link.a()), link.installedFrom(link.b()))))
                : link.modules();
    }

    /**
     * Finds the modules in which a site's servers are bought.
     *
     * @param node any node
     * @return its own, or else the settings' rack, or none
     */
    public List<CapacityModule> modules(Node node) {
        return node.modules().isEmpty() && others.get(Settings.RACK.name()) instanceof ModuleOffer rack
                ? List.of(rack.module("rack", 0, Objects.requireNonNullElse(node.installedServers(), 0)))
                : node.modules();
    }
}
