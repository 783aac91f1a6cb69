package org.lambdaplan.solver;

import java.util.List;
import java.util.Locale;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.Numbers;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.solver.internal.sites.SiteComparison;

/** Puts a choice of sites into words that claim only what was compared. */
final class SiteNotes {
    private SiteNotes() {}

    static String nearest(long hops, long bound, boolean noneNeeded, List<String> classesWithOneSite) {
        if (noneNeeded) {
            return "No demand needs a site, so these are just the first that are allowed.";
        }
        return "These sites are nearest to the demand, at " + hops + " unit hops in all"
                + (bound >= hops
                        ? ": the proven optimum."
                        : ". That is not proven optimal: no sites need fewer than " + bound + ".")
                + (classesWithOneSite.isEmpty()
                        ? ""
                        : " They leave only one site to the class " + Names.list(classesWithOneSite)
                                + ": a larger K could give it a second.");
    }

    static String forProtection(SiteComparison search, Scenario scenario, List<String> nearest) {
        return saving(search, scenario, "the nearest sites (" + Names.list(nearest) + ")") + " " + proof(search)
                + bar(search);
    }

    static String estimated(SiteComparison search, Scenario scenario, List<String> nearest) {
        return "Of " + search.bounded() + " sets, these sites have the lowest estimate under " + scenario
                + (search.cost() == search.first().estimate()
                        ? ""
                        : ", lower than the nearest sites (" + Names.list(nearest) + ")")
                + ". Estimates price modules by the unit and count every link as built, so that these are the best is not proven.";
    }

    private static String saving(SiteComparison search, Scenario scenario, String nearest) {
        if (Double.isInfinite(search.cost())) {
            return "No sites with a plan for " + scenario + " were found.";
        }
        String start = "Under " + scenario + " these sites cost " + Numbers.plain(search.cost());
        double nearestCost = search.first().estimate();
        if (Double.isInfinite(nearestCost)) {
            return start
                    + (Double.isInfinite(search.first().bound())
                            ? "; " + nearest + " have no plan."
                            : "; no plan was found for " + nearest + ".");
        }
        return search.cost() == nearestCost
                ? start + ", and are also the nearest."
                : String.format(
                        Locale.ROOT,
                        "%s, which saves %.1f%% on the %s of %s.",
                        start,
                        100 * (1 - search.cost() / nearestCost),
                        Numbers.plain(nearestCost),
                        nearest);
    }

    private static String proof(SiteComparison search) {
        String effort = " were bounded and " + search.planned() + " planned";
        if (!search.sawAll()) {
            return search.bounded() + " sets" + effort + "; that these are the best is not proven.";
        }
        boolean ofAll = search.barred() == 0 || search.proven();
        String sets = ofAll
                ? "All " + (search.bounded() + search.barred()) + " sets"
                : "Of " + (search.bounded() + search.barred()) + " sets, " + search.bounded();
        return sets
                + effort
                + (ofAll ? ": none " : ": none of those ")
                + (Double.isInfinite(search.leastBound())
                        ? "has a plan."
                        : "costs less than " + Numbers.bound(search.leastBound()) + ".");
    }

    private static String bar(SiteComparison search) {
        String raised = search.mostExposed() == search.firstExposed() || Double.isInfinite(search.cost())
                ? ""
                : " These sites expose " + search.mostExposed() + " units, since no plan was found that exposes fewer.";
        return search.barred() == 0 || search.proven()
                ? raised
                : raised + " " + search.barred() + " sets that expose more than " + search.mostExposed()
                        + " units were not compared: they may cost less, by leaving more demand unprotected.";
    }
}
