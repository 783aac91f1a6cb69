package org.lambdaplan.formats.internal.export;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.compare.AgainstBase;
import org.lambdaplan.model.compare.AlternativeComparison;
import org.lambdaplan.model.compare.AlternativeComparison.ComparedPlan;
import org.lambdaplan.model.compare.AlternativeComparison.ComparedScenario;
import org.lambdaplan.model.compare.PlanFigures;
import org.lambdaplan.model.compare.PlanPurchases;
import org.lambdaplan.model.network.SampleDemand;
import org.lambdaplan.model.settings.Scenario;

/** The tables of a comparison of alternatives. */
public final class AlternativeSheets {
    private AlternativeSheets() {}

    /** The main one first. Where a plan is for sample demand, every table says so. */
    public static List<Sheet> of(AlternativeComparison comparison) {
        Sheet figures = new Sheet(
                "Alternatives",
                "scenario",
                "alternative",
                "sites",
                "units",
                "cost",
                "lowerBound",
                "gap",
                "wavelengthsToBuy",
                "serversToBuy",
                "modulesToBuy",
                "newLinks",
                "transpondersToBuy",
                "billTotal",
                "exposedUnits",
                "leastMinutesDown",
                "mostMinutesDown",
                "costChange",
                "costPercent",
                "gapsTogether",
                "verdict",
                "note");
        Sheet links = links();
        Sheet sites = sites();
        Sheet modules = modules();
        for (ComparedScenario scenario : comparison.scenarios()) {
            for (ComparedPlan plan : scenario.plans()) {
                addFigures(figures, scenario.scenario(), plan);
                addDifference(scenario.scenario(), plan, links, sites, modules);
            }
        }
        Sheet notes = new Sheet("Notes", "note");
        comparison.notes().forEach(notes::add);
        SampleDemand sample = sample(comparison);
        return Stream.concat(
                        Stream.of(figures),
                        Stream.of(links, sites, modules, notes)
                                .filter(sheet -> !sheet.rows().isEmpty()))
                .map(sheet -> sheet.labelled(sample))
                .toList();
    }

    static @Nullable SampleDemand sample(AlternativeComparison comparison) {
        return comparison.scenarios().stream()
                .flatMap(scenario -> scenario.plans().stream())
                .flatMap(plan -> Optional.ofNullable(plan.figures()).map(PlanFigures::sample).stream())
                .findFirst()
                .orElse(null);
    }

    static Sheet links() {
        return new Sheet("Links", "scenario", "alternative", "link", "a", "b", "before", "after", "change", "presence");
    }

    static Sheet sites() {
        return new Sheet("Sites", "scenario", "alternative", "site", "before", "after", "change");
    }

    static Sheet modules() {
        return new Sheet("Modules", "scenario", "alternative", "link", "site", "module", "before", "after", "change");
    }

    static void addDifference(Scenario scenario, ComparedPlan plan, Sheet links, Sheet sites, Sheet modules) {
        AgainstBase against = plan.againstBase();
        if (against == null) {
            return;
        }
        String name = plan.name();
        against.links()
                .forEach(link -> links.add(
                        scenario,
                        name,
                        link.link(),
                        link.a(),
                        link.b(),
                        link.before(),
                        link.after(),
                        link.change(),
                        link.presence()));
        against.difference()
                .sites()
                .forEach(site -> sites.add(scenario, name, site.site(), site.before(), site.after(), site.change()));
        against.difference()
                .modules()
                .forEach(some -> modules.add(
                        scenario,
                        name,
                        some.link(),
                        some.site(),
                        some.module(),
                        some.before(),
                        some.after(),
                        some.change()));
    }

    private static void addFigures(Sheet sheet, Scenario scenario, ComparedPlan plan) {
        PlanFigures figures = plan.figures();
        if (figures == null) {
            sheet.addRemark(String.valueOf(plan.missing()), scenario, plan.name());
            return;
        }
        PlanPurchases buy = figures.buy();
        PlanFigures.MeanDowntime downtime = figures.downtime();
        AgainstBase against = plan.againstBase();
        sheet.add(
                scenario,
                plan.name(),
                String.join("; ", figures.sites()),
                figures.units(),
                figures.cost(),
                figures.lowerBound(),
                figures.gap(),
                buy.wavelengths(),
                buy.servers(),
                buy.modules(),
                String.join("; ", buy.newLinks()),
                buy.transponders(),
                buy.billTotal(),
                figures.exposedUnits(),
                downtime == null ? null : downtime.leastMinutes(),
                downtime == null ? null : downtime.mostMinutes(),
                against == null ? null : against.difference().costChange(),
                against == null ? null : Sheets.rounded(against.difference().costPercent()),
                against == null ? null : against.margin(),
                against == null ? null : against.verdict(),
                null);
    }
}
