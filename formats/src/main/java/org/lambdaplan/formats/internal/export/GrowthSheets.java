package org.lambdaplan.formats.internal.export;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lambdaplan.model.compare.PlanPurchases;
import org.lambdaplan.model.growth.Filling;
import org.lambdaplan.model.growth.GrowthStudy;
import org.lambdaplan.model.growth.GrowthYear;

/** The tables of a growth study. */
public final class GrowthSheets {
    private GrowthSheets() {}

    /** The main one first. Each is also a file of its own, and so carries the study's note. */
    public static List<Sheet> of(GrowthStudy study) {
        return Stream.of(years(study), purchases(study), fills(study), loads(study))
                .map(sheet -> sheet.with("method", study.note()).labelled(study.sample()))
                .toList();
    }

    static Sheet years(GrowthStudy study) {
        Sheet sheet = new Sheet(
                "Years",
                "scenario",
                "year",
                "demandPercent",
                "units",
                "cost",
                "lowerBound",
                "gap",
                "totalCost",
                "wavelengthsToBuy",
                "serversToBuy",
                "modulesToBuy",
                "newLinks",
                "transpondersToBuy",
                "billTotal",
                "exposedUnits",
                "note");
        for (GrowthYear year : study.years()) {
            PlanPurchases buy = year.buy();
            sheet.add(
                    study.scenario(),
                    year.year(),
                    Sheets.rounded(100 * year.factor()),
                    year.units(),
                    year.cost(),
                    year.lowerBound(),
                    year.gap(),
                    year.totalCost(),
                    buy.wavelengths(),
                    study.sites().isEmpty() ? null : buy.servers(),
                    buy.modules(),
                    buy.newLinks().isEmpty() ? null : String.join("; ", buy.newLinks()),
                    buy.transponders(),
                    buy.billTotal(),
                    year.exposedUnits(),
                    null);
        }
        GrowthStudy.GrowthStop stop = study.stop();
        if (stop != null) {
            sheet.addRemark(stop.toString(), study.scenario(), stop.year());
        }
        return sheet;
    }

    static Sheet purchases(GrowthStudy study) {
        Sheet sheet = new Sheet(
                "Purchases", "year", "item", "link", "at", "module", "size", "installed", "bought", "price", "total");
        Map<String, String> ends = new HashMap<>();
        study.fills().stream().filter(fill -> fill.link() != null).forEach(fill -> ends.put(fill.link(), at(fill)));
        study.years()
                .forEach(year -> year.purchases()
                        .forEach(line -> sheet.add(
                                year.year(),
                                line.kind(),
                                line.link(),
                                line.link() == null ? line.node() : ends.get(line.link()),
                                line.module(),
                                line.size(),
                                line.installed(),
                                line.bought(),
                                line.price(),
                                line.total())));
        return sheet;
    }

    static Sheet fills(GrowthStudy study) {
        Sheet sheet = new Sheet(
                "Fills",
                "link",
                "at",
                "roomIs",
                "fullInYear",
                "atMaximumInYear",
                "maximum",
                "extendedInYears",
                "lastLoad",
                "lastRoom");
        study.fills()
                .forEach(fill -> sheet.add(
                        fill.link(),
                        at(fill),
                        fill.modular() ? "modules" : fill.link() == null ? "servers" : "wavelengths",
                        fill.fullIn(),
                        fill.atMaximumIn(),
                        fill.maximum(),
                        fill.extendedIn().stream().map(String::valueOf).collect(Collectors.joining("; ")),
                        fill.loads().get(fill.loads().size() - 1),
                        fill.rooms().get(fill.rooms().size() - 1)));
        return sheet;
    }

    private static Sheet loads(GrowthStudy study) {
        Sheet sheet = new Sheet("Loads", "link", "at", "year", "load", "room");
        for (Filling fill : study.fills()) {
            for (int year = 0; year < fill.loads().size(); year++) {
                sheet.add(
                        fill.link(),
                        at(fill),
                        year,
                        fill.loads().get(year),
                        fill.rooms().get(year));
            }
        }
        return sheet;
    }

    private static String at(Filling fill) {
        return fill.site() == null ? fill.a() + " - " + fill.b() : fill.site();
    }
}
