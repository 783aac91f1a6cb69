package org.lambdaplan.model.growth;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.network.SampleDemand;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.settings.Scenario;

/**
 * What to buy when, as demand grows.
 *
 * @param scenario what every year's plan survives
 * @param sites the same in every year
 * @param rate by which demand grows each year
 * @param yearsAsked how many were to follow year 0
 * @param years those that have a plan, from year 0
 * @param fills each link and site that ever carries anything, those that fill up soonest first
 * @param stop why the study ended early, or null
 * @param sample the made-up demand that it grows from, or null
 * @param note {@link #NOTE}
 */
public record GrowthStudy(
        Scenario scenario,
        List<String> sites,
        double rate,
        int yearsAsked,
        List<GrowthYear> years,
        List<Filling> fills,
        @Nullable GrowthStop stop,
        @Nullable SampleDemand sample,
        String note) {

    /** What must stand beside a study's figures. */
    public static final String NOTE =
            "This is planned year by year, each on top of what the years before bought, and is not an"
                    + " optimum over all years: buying ahead may cost less. A bound holds for its own year only.";

    /** What "full" means, for a reader of the fills. */
    public static final String FULL =
            "A link or site is full in the first year that needs all the room that it had before, or more:"
                    + " what its modules hold, or without modules what is installed. At its maximum, no more can be bought there.";

    /** Why a year has no plan. */
    public enum StopCause {
        /** It is proven that there is none. */
        NO_PLAN,
        /** None was found, though one may exist. */
        NONE_FOUND,
        /** The demand has outgrown the limits on input. */
        TOO_LARGE,
        CANCELLED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /**
     * The first year without a plan.
     *
     * @param year from 0
     * @param cause of which kind
     * @param reason in words, with what would help
     */
    public record GrowthStop(int year, StopCause cause, String reason) {
        /** As reports say it. */
        @Override
        public String toString() {
            return "The study ends at year " + year + ": " + reason;
        }
    }

    /** Copies the lists. */
    public GrowthStudy {
        sites = List.copyOf(sites);
        years = List.copyOf(years);
        fills = List.copyOf(fills);
    }

    /** {@return the same without its plans' routes, which are most of its size} */
    public GrowthStudy withoutRoutes() {
        return with(Plan::withoutRoutes, sample);
    }

    /**
     * Labels the study and its plans.
     *
     * @param other the made-up demand that it grows from, or null for real demand
     */
    public GrowthStudy withSample(@Nullable SampleDemand other) {
        return with(plan -> plan.withSample(other), other);
    }

    private GrowthStudy with(UnaryOperator<Plan> change, @Nullable SampleDemand otherSample) {
        List<GrowthYear> changed = years.stream()
                .map(year -> year.withPlan(change.apply(year.plan())))
                .toList();
        return new GrowthStudy(scenario, sites, rate, yearsAsked, changed, fills, stop, otherSample, note);
    }
}
