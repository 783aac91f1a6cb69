package org.lambdaplan.messaging;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.Limits;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.settings.PlanSettings;

/**
 * A network's settings: the options of {@code plan}, and how to plan over time. In JSON they form one flat object.
 *
 * @param windowHours how far back from the newest snapshot a peak or percentile looks
 * @param headroom the share added to each node's demand before it is rounded up; 0.2 adds a fifth
 * @param moveThreshold the share of the estimated cost that other sites must save before the sites move
 * @param stableRoutes whether, among plans within the gap, the previous plan's routes are preferred
 * @param baselineInstalled whether the baseline's capacity counts as installed, and so is free
 * @param costAgainstK the numbers of sites to compare, if any
 */
public record NetworkSettings(
        @JsonUnwrapped PlanSettings plan,
        PlanFor planFor,
        double windowHours,
        double percentile,
        double headroom,
        double moveThreshold,
        boolean stableRoutes,
        boolean baselineInstalled,
        @Nullable KRange costAgainstK) {

    public static final NetworkSettings DEFAULT =
            new NetworkSettings(PlanSettings.builder().build(), PlanFor.LATEST, 24, 95, 0, 0.05, true, false, null);

    private static final int DEFAULT_K = 3;

    /** Which demand each node is planned for. */
    public enum PlanFor {
        LATEST,
        PEAK,
        PERCENTILE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** From {@code from} to {@code to} sites, both included. */
    public record KRange(int from, int to) {
        private static final int MOST_POINTS = 20;

        public KRange {
            Limits.requireRange("costAgainstK.from", from, 1, Limits.NODES);
            Limits.requireRange("costAgainstK.to", to, from, from + MOST_POINTS - 1);
        }
    }

    public NetworkSettings {
        Limits.requireRange("windowHours", windowHours, 0.0001, 366 * 24);
        Limits.requireRange("percentile", percentile, 1, 100);
        Limits.requireRange("headroom", headroom, 0, 10);
        Limits.requireRange("moveThreshold", moveThreshold, 0, 1);
    }

    public NetworkSettings withPlan(PlanSettings value) {
        return new NetworkSettings(
                value,
                planFor,
                windowHours,
                percentile,
                headroom,
                moveThreshold,
                stableRoutes,
                baselineInstalled,
                costAgainstK);
    }

    /** These settings as they apply to {@code network}: with neither k nor sites, three sites where there is room. */
    public NetworkSettings effectiveOn(Network network) {
        if (plan.k() != null || !plan.sites().isEmpty()) {
            return this;
        }
        Set<String> eligible = new HashSet<>(plan.candidates());
        eligible.addAll(plan.fixedSites());
        int room = plan.candidates().isEmpty() ? network.nodes().size() : eligible.size();
        int k = Math.max(plan.fixedSites().size(), Math.min(DEFAULT_K, room));
        return withPlan(plan.toBuilder().k(k).build());
    }
}
