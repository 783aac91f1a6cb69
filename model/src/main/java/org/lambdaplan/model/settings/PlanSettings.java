package org.lambdaplan.model.settings;

import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Limits;
import org.lambdaplan.model.network.Network;

/**
 * The options of {@code plan}, which are also a network's settings in the pipeline. Make them with {@link #builder()}.
 *
 * @param k how many sites to choose; not needed where {@code sites} are given
 * @param candidates the nodes that may become sites; all where empty
 * @param fixedSites nodes that must be among the {@code k}
 * @param timeLimit seconds for each scenario, and for the choice of sites
 * @param gap stop once the proven gap is this small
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
        double gap) {

    public PlanSettings {
        sites = distinct("sites", sites);
        candidates = distinct("candidates", candidates);
        fixedSites = distinct("fixedSites", fixedSites);
        scenarios = scenarios.isEmpty()
                ? Scenario.PAPER
                : scenarios.stream().distinct().toList();
        Limits.requireRange("k", k, Math.max(1, fixedSites.size()), Limits.NODES);
        if (k != null && !sites.isEmpty() && k != sites.size()) {
            throw new BadInputException(
                    "k is " + k + " but " + sites.size() + " sites are given: use one or the other");
        }
        Limits.requireRange("alpha", alpha, 0, Limits.PRICE);
        Limits.requireRange("costPerKm", costPerKm, 0, Limits.PRICE / Limits.KM);
        Limits.requireRange("maxWorkingKm", maxWorkingKm, 0, Limits.KM);
        Limits.requireRange("maxBackupKm", maxBackupKm, 0, Limits.KM);
        Limits.requireRange("maxWorkingMs", maxWorkingMs, 0, Limits.KM / Rules.KM_PER_MS);
        Limits.requireRange("maxBackupMs", maxBackupMs, 0, Limits.KM / Rules.KM_PER_MS);
        Limits.requireRange("wavelengthGbps", wavelengthGbps, 0.001, 1e6);
        Limits.requireRange("timeLimit", timeLimit, 0.001, Limits.SECONDS);
        Limits.requireRange("gap", gap, 0, 1);
    }

    /** A builder that holds the defaults. */
    public static Builder builder() {
        return new Builder();
    }

    public Builder toBuilder() {
        return builder()
                .k(k)
                .sites(sites)
                .candidates(candidates)
                .fixedSites(fixedSites)
                .location(location)
                .scenarios(scenarios)
                .alpha(alpha)
                .reclaim(reclaim)
                .costPerKm(costPerKm)
                .maxWorkingKm(maxWorkingKm)
                .maxWorkingMs(maxWorkingMs)
                .maxBackupKm(maxBackupKm)
                .maxBackupMs(maxBackupMs)
                .solver(solver)
                .pricing(pricing)
                .seed(seed)
                .wavelengthGbps(wavelengthGbps)
                .timeLimit(timeLimit)
                .gap(gap);
    }

    /** Where a reach is given both in km and in ms, the tighter holds. */
    public Rules rules() {
        return new Rules(alpha, reclaim, costPerKm, reach(maxWorkingKm, maxWorkingMs), reach(maxBackupKm, maxBackupMs));
    }

    /** Refuses settings that name nodes that {@code network} lacks, or need more of it than it has. */
    public void requireFits(Network network) {
        network.requireNodes("sites", sites);
        network.requireNodes("candidates", candidates);
        network.requireNodes("fixedSites", fixedSites);
        var eligible = new HashSet<>(candidates);
        eligible.addAll(fixedSites);
        int room = candidates.isEmpty() ? network.nodes().size() : eligible.size();
        if (k != null && sites.isEmpty() && k > room) {
            throw new BadInputException("k is " + k + " but only " + room + " nodes can be sites");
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

    private static @Nullable Double reach(@Nullable Double km, @Nullable Double ms) {
        if (ms == null) {
            return km;
        }
        return Math.min(ms * Rules.KM_PER_MS, km == null ? Limits.KM : km);
    }

    private static List<String> distinct(String what, List<String> ids) {
        var seen = new HashSet<String>();
        for (String id : ids) {
            Limits.requireName("a name in " + what, id);
            if (!seen.add(id)) {
                throw new BadInputException(what + ": '" + id + "' is given twice");
            }
        }
        return List.copyOf(ids);
    }

    /** One method for each setting; {@link #build()} checks them together. */
    public static final class Builder {
        private @Nullable Integer k;
        private List<String> sites = List.of();
        private List<String> candidates = List.of();
        private List<String> fixedSites = List.of();
        private Location location = Location.NEAREST;
        private List<Scenario> scenarios = Scenario.PAPER;
        private double alpha = 1;
        private Reclaim reclaim = Reclaim.SERVERS;
        private @Nullable Double costPerKm;
        private @Nullable Double maxWorkingKm;
        private @Nullable Double maxWorkingMs;
        private @Nullable Double maxBackupKm;
        private @Nullable Double maxBackupMs;
        private Engine solver = Engine.AUTO;
        private Pricing pricing = Pricing.SEARCH;
        private long seed = 1;
        private double wavelengthGbps = 100;
        private double timeLimit = 60;
        private double gap = 0.005;

        private Builder() {}

        public Builder k(@Nullable Integer value) {
            k = value;
            return this;
        }

        public Builder sites(List<String> value) {
            sites = value;
            return this;
        }

        public Builder candidates(List<String> value) {
            candidates = value;
            return this;
        }

        public Builder fixedSites(List<String> value) {
            fixedSites = value;
            return this;
        }

        public Builder location(Location value) {
            location = value;
            return this;
        }

        public Builder scenarios(List<Scenario> value) {
            scenarios = value;
            return this;
        }

        public Builder alpha(double value) {
            alpha = value;
            return this;
        }

        public Builder reclaim(Reclaim value) {
            reclaim = value;
            return this;
        }

        public Builder costPerKm(@Nullable Double value) {
            costPerKm = value;
            return this;
        }

        public Builder maxWorkingKm(@Nullable Double value) {
            maxWorkingKm = value;
            return this;
        }

        public Builder maxWorkingMs(@Nullable Double value) {
            maxWorkingMs = value;
            return this;
        }

        public Builder maxBackupKm(@Nullable Double value) {
            maxBackupKm = value;
            return this;
        }

        public Builder maxBackupMs(@Nullable Double value) {
            maxBackupMs = value;
            return this;
        }

        public Builder solver(Engine value) {
            solver = value;
            return this;
        }

        public Builder pricing(Pricing value) {
            pricing = value;
            return this;
        }

        public Builder seed(long value) {
            seed = value;
            return this;
        }

        public Builder wavelengthGbps(double value) {
            wavelengthGbps = value;
            return this;
        }

        public Builder timeLimit(double value) {
            timeLimit = value;
            return this;
        }

        public Builder gap(double value) {
            gap = value;
            return this;
        }

        public PlanSettings build() {
            return new PlanSettings(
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
    }
}
