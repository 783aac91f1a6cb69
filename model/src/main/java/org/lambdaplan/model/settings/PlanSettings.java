package org.lambdaplan.model.settings;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Limits;
import org.lambdaplan.model.network.Network;

/**
 * The options of {@code plan}, which are also a network's settings in the pipeline. {@link Settings} declares them,
 * with their defaults and ranges. Make them with {@link #builder()}, and read any with {@link #get}.
 *
 * @param k how many sites to choose
 * @param sites the sites, in place of choosing K
 * @param candidates the nodes that may become sites. With none, any node may
 * @param fixedSites nodes that must be among the K sites
 * @param location chooses sites nearest to the demand, or by the cost of the strictest scenario
 * @param scenarios what the plans must survive: one plan is made for each
 * @param alpha the price of a server, in wavelengths on one link
 * @param reclaim what a failed working path gives up
 * @param costPerKm prices a wavelength by its link's length, on top of the link's own cost
 * @param maxWorkingKm the longest working path
 * @param maxWorkingMs the longest working path as one-way latency, at 200 km a millisecond
 * @param maxBackupKm the longest backup path
 * @param maxBackupMs the longest backup path as one-way latency
 * @param solver the library for linear programs; auto chooses by the problem's size
 * @param pricing how new routes are found
 * @param seed the same input and seed give the same plans, unless time runs out
 * @param wavelengthGbps the rate of one wavelength, for demand in rates
 * @param timeLimit seconds for each scenario, and for the choice of sites
 * @param gap stops once the proven gap is this small
 * @param others every other setting that differs from its default, by name
 */
public record PlanSettings(
        @Nullable Integer k,
        List<String> sites,
        List<String> candidates,
        List<String> fixedSites,
        Location location,
        List<Scenario> scenarios,
        double alpha,
        Reclaim reclaim,
        @Nullable Double costPerKm,
        @Nullable Double maxWorkingKm,
        @Nullable Double maxWorkingMs,
        @Nullable Double maxBackupKm,
        @Nullable Double maxBackupMs,
        Engine solver,
        Pricing pricing,
        long seed,
        double wavelengthGbps,
        double timeLimit,
        double gap,
        Map<String, Object> others)
        implements SettingValues.Holder {

    /** All the settings of a plan. */
    public static final SettingTable TABLE = Settings.ALL;

    /**
     * Checks the settings together.
     *
     * @throws BadInputException if one is out of range, or {@code k} contradicts the sites
     */
    public PlanSettings {
        Limits.requireRange("k", k, fixedSites.size(), Limits.NODES);
        SettingValues checked = Components.byName(
                        TABLE,
                        others,
                        k,
                        sites,
                        candidates,
                        fixedSites,
                        location,
                        scenarios,
                        alpha,
                        reclaim,
                        costPerKm,
                        maxWorkingKm,
                        maxWorkingMs,
                        maxBackupKm,
                        maxBackupMs,
                        solver,
                        pricing,
                        seed,
                        wavelengthGbps,
                        timeLimit,
                        gap)
                .checked();
        sites = checked.get(Settings.SITES);
        candidates = checked.get(Settings.CANDIDATES);
        fixedSites = checked.get(Settings.FIXED_SITES);
        scenarios = !scenarios.isEmpty()
                ? checked.get(Settings.SCENARIOS)
                : k != null && k == 0 ? Scenario.WITHOUT_SITES : Scenario.PAPER;
        others = Components.others(checked);
        if (k != null && !sites.isEmpty() && k != sites.size()) {
            throw new BadInputException(
                    "k is " + k + " but " + sites.size() + " sites are given: use one or the other");
        }
    }

    /**
     * Leaves every other setting at its default. The parameters are the record's components.
     *
     * @throws BadInputException if one is out of range, or {@code k} contradicts the sites
     */
    public PlanSettings(
            @Nullable Integer k,
            List<String> sites,
            List<String> candidates,
            List<String> fixedSites,
            Location location,
            List<Scenario> scenarios,
            double alpha,
            Reclaim reclaim,
            @Nullable Double costPerKm,
            @Nullable Double maxWorkingKm,
            @Nullable Double maxWorkingMs,
            @Nullable Double maxBackupKm,
            @Nullable Double maxBackupMs,
            Engine solver,
            Pricing pricing,
            long seed,
            double wavelengthGbps,
            double timeLimit,
            double gap) {
        this(
                k,
                sites,
                candidates,
                fixedSites,
                location,
                scenarios,
                alpha,
                reclaim,
                costPerKm,
                maxWorkingKm,
                maxWorkingMs,
                maxBackupKm,
                maxBackupMs,
                solver,
                pricing,
                seed,
                wavelengthGbps,
                timeLimit,
                gap,
                Map.of());
    }

    /**
     * Makes settings from their values.
     *
     * @param given values of any table; those that it lacks have their defaults
     * @return the settings
     * @throws BadInputException if one is out of range, or {@code k} contradicts the sites
     */
    public static PlanSettings of(SettingValues given) {
        SettingValues values = given.in(TABLE);
        return new PlanSettings(
                values.find(Settings.K),
                values.get(Settings.SITES),
                values.get(Settings.CANDIDATES),
                values.get(Settings.FIXED_SITES),
                values.get(Settings.LOCATION),
                given.isGiven(Settings.SCENARIOS) ? values.get(Settings.SCENARIOS) : List.of(),
                values.get(Settings.ALPHA),
                values.get(Settings.RECLAIM),
                values.find(Settings.COST_PER_KM),
                values.find(Settings.MAX_WORKING_KM),
                values.find(Settings.MAX_WORKING_MS),
                values.find(Settings.MAX_BACKUP_KM),
                values.find(Settings.MAX_BACKUP_MS),
                values.get(Settings.SOLVER),
                values.get(Settings.PRICING),
                values.get(Settings.SEED),
                values.get(Settings.WAVELENGTH_GBPS),
                values.get(Settings.TIME_LIMIT),
                values.get(Settings.GAP),
                Components.others(values));
    }

    /** {@return a builder that holds the defaults} */
    public static Builder builder() {
        return new Builder(TABLE.defaults());
    }

    /** {@return a builder that holds these settings} */
    public Builder toBuilder() {
        return new Builder(values());
    }

    @Override
    public SettingValues values() {
        return Components.byName(
                TABLE,
                others,
                k,
                sites,
                candidates,
                fixedSites,
                location,
                scenarios,
                alpha,
                reclaim,
                costPerKm,
                maxWorkingKm,
                maxWorkingMs,
                maxBackupKm,
                maxBackupMs,
                solver,
                pricing,
                seed,
                wavelengthGbps,
                timeLimit,
                gap);
    }

    /**
     * Looks up a setting that always has a value. For one that may have none, use {@code values().find}.
     *
     * @param <T> the type of its value
     * @param setting one of {@link Settings}
     * @return its value
     */
    public <T> T get(Setting<T> setting) {
        return values().get(setting);
    }

    /** {@return whether each plan gets the prices from which its lower bound can be proven again} */
    public boolean certificate() {
        return get(Settings.CERTIFICATE);
    }

    /** {@return whether they ask for a K above zero, or name sites} */
    public boolean asksForSites() {
        return !sites.isEmpty() || (k != null && k > 0);
    }

    /** {@return the same with a K of zero} The paper's three scenarios, as the default, give way to those that differ without sites. */
    public PlanSettings withoutSites() {
        return toBuilder()
                .k(0)
                .sites(List.of())
                .candidates(List.of())
                .fixedSites(List.of())
                .scenarios(scenarios.equals(Scenario.PAPER) ? List.of() : scenarios)
                .build();
    }

    /** {@return the settings that plans carry} Where a reach is given both in km and in ms, the tighter holds. */
    public Rules rules() {
        return Rules.of(values().with(Settings.MAX_WORKING_KM, TrafficClass.tighter(maxWorkingKm, maxWorkingMs))
                .with(Settings.MAX_BACKUP_KM, TrafficClass.tighter(maxBackupKm, maxBackupMs)));
    }

    /**
     * Holds the settings against a network.
     *
     * @param network the one to be planned
     * @throws BadInputException if they name nodes that it lacks, or need more of it than it has
     */
    public void requireFits(Network network) {
        values().nodeNames().forEach(network::requireNodes);
        var eligible = new HashSet<>(candidates);
        eligible.addAll(fixedSites);
        int room = candidates.isEmpty() ? network.nodes().size() : eligible.size();
        if (k != null && sites.isEmpty() && k > room) {
            throw new BadInputException("k is " + k + " but only " + room + " nodes can be sites");
        }
        if (values().find(Settings.PROPOSE_LINKS) != null) {
            LinkProposal.requireGeography(network);
        }
        if (rules().needsLengths()) {
            var lengths = network.kmByLink();
            for (var link : network.links()) {
                if (!lengths.containsKey(link.id())) {
                    throw new BadInputException("link '" + link.id() + "' has no km and its ends have no lon and lat:"
                            + " a reach limit or a price per km needs every link's length");
                }
            }
        }
    }

    /**
     * Sets any setting with {@link #set}. Each other method sets the one of its name in {@link Settings} and returns this
     * builder, and {@link #build()} checks them together.
     */
    public static final class Builder {
        private SettingValues values;

        private Builder(SettingValues values) {
            this.values = values;
        }

        /**
         * Sets a setting.
         *
         * @param <T> the type of its value
         * @param setting one of {@link Settings}
         * @param value null for the default
         * @return this builder
         */
        public <T> Builder set(Setting<T> setting, @Nullable T value) {
            values = values.with(setting, value);
            return this;
        }

        public Builder k(@Nullable Integer value) {
            return set(Settings.K, value);
        }

        public Builder sites(List<String> value) {
            return set(Settings.SITES, value);
        }

        public Builder candidates(List<String> value) {
            return set(Settings.CANDIDATES, value);
        }

        public Builder fixedSites(List<String> value) {
            return set(Settings.FIXED_SITES, value);
        }

        public Builder location(Location value) {
            return set(Settings.LOCATION, value);
        }

        public Builder scenarios(List<Scenario> value) {
            return set(Settings.SCENARIOS, value);
        }

        public Builder alpha(double value) {
            return set(Settings.ALPHA, value);
        }

        public Builder reclaim(Reclaim value) {
            return set(Settings.RECLAIM, value);
        }

        public Builder costPerKm(@Nullable Double value) {
            return set(Settings.COST_PER_KM, value);
        }

        public Builder maxWorkingKm(@Nullable Double value) {
            return set(Settings.MAX_WORKING_KM, value);
        }

        public Builder maxWorkingMs(@Nullable Double value) {
            return set(Settings.MAX_WORKING_MS, value);
        }

        public Builder maxBackupKm(@Nullable Double value) {
            return set(Settings.MAX_BACKUP_KM, value);
        }

        public Builder maxBackupMs(@Nullable Double value) {
            return set(Settings.MAX_BACKUP_MS, value);
        }

        public Builder solver(Engine value) {
            return set(Settings.SOLVER, value);
        }

        public Builder pricing(Pricing value) {
            return set(Settings.PRICING, value);
        }

        public Builder seed(long value) {
            return set(Settings.SEED, value);
        }

        public Builder wavelengthGbps(double value) {
            return set(Settings.WAVELENGTH_GBPS, value);
        }

        public Builder timeLimit(double value) {
            return set(Settings.TIME_LIMIT, value);
        }

        public Builder gap(double value) {
            return set(Settings.GAP, value);
        }

        public Builder certificate(boolean value) {
            return set(Settings.CERTIFICATE, value);
        }

        /**
         * Checks the settings together.
         *
         * @return the settings
         * @throws BadInputException if one is out of range, or {@code k} contradicts the sites
         */
        public PlanSettings build() {
            return of(values);
        }
    }
}
