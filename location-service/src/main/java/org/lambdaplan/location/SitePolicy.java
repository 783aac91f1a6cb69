package org.lambdaplan.location;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.NetworkSettings;
import org.lambdaplan.messaging.message.Round.SiteDecision;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.Numbers;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.SiteChoice;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.solver.SiteChooser;
import org.lambdaplan.solver.SolveOptions;

/** Keeps one network's sites where they are, unless others save enough. Used by one thread at a time. */
final class SitePolicy {
    private static final Duration QUICK_SEARCH = Duration.ofSeconds(2);

    /** A slow search for better sites rests this many times as long as it ran, so that plans keep coming. */
    private static final int REST_FACTOR = 10;

    /** It also waits until this share of the demand has appeared, gone or moved. */
    private static final double DRIFT = 0.05;

    private @Nullable SlowSearch lastSlowSearch;

    private record SlowSearch(Demand demand, Instant restUntil) {
        boolean isWorthRepeating(Demand now) {
            long kept = demand.units().keySet().stream()
                    .mapToLong(node -> Math.min(demand.at(node), now.at(node)))
                    .sum();
            return Instant.now().isAfter(restUntil) && kept < (1 - DRIFT) * Math.max(demand.total(), now.total());
        }
    }

    /** The sites that are built, and the settings they were chosen under. */
    record InForce(List<String> sites, PlanSettings settings) {}

    /** Throws what {@link SiteChooser} throws. {@code onlyDemandChanged} lets a slow search wait its turn. */
    SiteDecision decide(
            Network network,
            Demand demand,
            NetworkSettings settings,
            @Nullable InForce before,
            boolean onlyDemandChanged,
            SolveOptions options) {
        PlanSettings plan = settings.plan();
        plan.requireFits(network);
        if (!plan.sites().isEmpty()) {
            boolean moved = before != null && !same(before.sites(), plan.sites());
            return new SiteDecision(plan.sites(), moved, null, "The settings pin these sites.", null);
        }
        SlowSearch last = lastSlowSearch;
        if (before != null && onlyDemandChanged && last != null && !last.isWorthRepeating(demand)) {
            String reason = "The sites stay. The search for better ones is slow, and runs again once " + percent(DRIFT)
                    + " of the demand has shifted, but not before "
                    + last.restUntil().truncatedTo(ChronoUnit.SECONDS) + ".";
            return new SiteDecision(before.sites(), false, null, reason, null);
        }
        Instant start = Instant.now();
        SiteDecision decision =
                weigh(network, demand, settings, before, SiteChooser.choose(network, demand, plan, options));
        Duration took = Duration.between(start, Instant.now());
        boolean slow =
                took.compareTo(QUICK_SEARCH) > 0 && !options.cancellation().isCancelled();
        lastSlowSearch = slow ? new SlowSearch(demand, Instant.now().plus(took.multipliedBy(REST_FACTOR))) : null;
        return decision;
    }

    private static SiteDecision weigh(
            Network network, Demand demand, NetworkSettings settings, @Nullable InForce before, SiteChoice best) {
        if (before == null) {
            return new SiteDecision(best.sites(), false, null, best.note(), best);
        }
        if (!siteRules(before.settings()).equals(siteRules(settings.plan()))) {
            return chosenAgain(before, best, "The settings for sites changed. ");
        }
        if (!network.nodesById().keySet().containsAll(before.sites())) {
            return chosenAgain(before, best, "The topology has lost a site. ");
        }
        return compare(network, demand, settings, before.sites(), best);
    }

    private static SiteDecision chosenAgain(InForce before, SiteChoice choice, String why) {
        return new SiteDecision(
                choice.sites(), !same(before.sites(), choice.sites()), null, why + choice.note(), choice);
    }

    private static SiteDecision compare(
            Network network, Demand demand, NetworkSettings settings, List<String> built, SiteChoice best) {
        if (same(built, best.sites())) {
            return new SiteDecision(built, false, 0.0, "The sites stay: no better ones were found.", best);
        }
        double now = SiteChooser.estimateCost(network, demand, built, settings.plan());
        double then = SiteChooser.estimateCost(network, demand, best.sites(), settings.plan());
        if (Double.isInfinite(now) && Double.isFinite(then)) {
            return new SiteDecision(
                    best.sites(),
                    true,
                    null,
                    "The sites move: " + Names.list(built) + " cannot serve this demand.",
                    best);
        }
        double saving = then < now ? 1 - then / now : 0;
        String threshold = "the threshold of " + percent(settings.moveThreshold()) + ".";
        if (saving > settings.moveThreshold()) {
            String reason = "The sites move from " + Names.list(built) + ": that saves an estimated " + percent(saving)
                    + ", above " + threshold;
            return new SiteDecision(best.sites(), true, saving, reason, best);
        }
        String reason = "The sites stay: " + Names.list(best.sites()) + " would save an estimated " + percent(saving)
                + ", which does not pass " + threshold;
        return new SiteDecision(built, false, saving, reason, best);
    }

    private static List<?> siteRules(PlanSettings plan) {
        return Arrays.asList(
                plan.k(), plan.sites(), Set.copyOf(plan.candidates()), Set.copyOf(plan.fixedSites()), plan.location());
    }

    private static boolean same(List<String> some, List<String> others) {
        return Set.copyOf(some).equals(Set.copyOf(others));
    }

    private static String percent(double share) {
        return Numbers.plain(Math.round(share * 1000) / 10.0) + "%";
    }
}
