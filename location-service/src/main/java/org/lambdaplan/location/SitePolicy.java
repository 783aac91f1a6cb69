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
    private static final Duration QUICK_SEARCH = Duration.ofSeconds(1);

    /** A slow search for better sites rests this many times as long as it ran, so that plans keep coming. */
    private static final int REST_FACTOR = 10;

    private Instant nextSearch = Instant.EPOCH;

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
        if (before == null) {
            SiteChoice choice = search(network, demand, plan, options);
            return new SiteDecision(choice.sites(), false, null, choice.note(), choice);
        }
        if (!siteRules(before.settings()).equals(siteRules(plan))) {
            return chosenAgain(before, search(network, demand, plan, options), "The settings for sites changed. ");
        }
        if (!network.nodesById().keySet().containsAll(before.sites())) {
            return chosenAgain(before, search(network, demand, plan, options), "The topology has lost a site. ");
        }
        if (onlyDemandChanged && Instant.now().isBefore(nextSearch)) {
            String until = nextSearch.truncatedTo(ChronoUnit.SECONDS).toString();
            return new SiteDecision(
                    before.sites(),
                    false,
                    null,
                    "The sites stay. The search for better ones is slow, and runs again after " + until + ".",
                    null);
        }
        return compare(network, demand, settings, before.sites(), search(network, demand, plan, options));
    }

    private SiteChoice search(Network network, Demand demand, PlanSettings plan, SolveOptions options) {
        Instant start = Instant.now();
        SiteChoice choice = SiteChooser.choose(network, demand, plan, options);
        Duration took = Duration.between(start, Instant.now());
        nextSearch =
                took.compareTo(QUICK_SEARCH) > 0 ? Instant.now().plus(took.multipliedBy(REST_FACTOR)) : Instant.EPOCH;
        return choice;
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
