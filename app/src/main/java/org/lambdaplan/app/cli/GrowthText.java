package org.lambdaplan.app.cli;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.Numbers;
import org.lambdaplan.model.compare.BillLine;
import org.lambdaplan.model.growth.Filling;
import org.lambdaplan.model.growth.GrowthStudy;
import org.lambdaplan.model.growth.GrowthYear;

/** A growth study in a terminal. */
final class GrowthText {
    private static final int MOST_ITEMS = 4;

    /** These take less time to order than links, sites and modules, and so come after them. */
    private static final Set<BillLine.LineKind> BY_THE_UNIT =
            Set.of(BillLine.LineKind.WAVELENGTHS, BillLine.LineKind.SERVERS);

    private GrowthText() {}

    static String of(GrowthStudy study) {
        GrowthStudy.GrowthStop stop = study.stop();
        return (study.sites().isEmpty() ? "" : "Sites: " + String.join(", ", study.sites()) + "\n")
                + "Demand grows by " + Numbers.plain(100 * study.rate()) + "% a year, under " + study.scenario()
                + ". Year 0 is today.\n\n"
                + years(study)
                + (stop == null ? "" : "The study ends at year " + stop.year() + ", which has no plan.\n")
                + (study.years().isEmpty() ? "" : purchases(study) + fills(study))
                + "\n" + study.note() + "\n";
    }

    /** A column of zeros is left out. */
    private static String years(GrowthStudy study) {
        Map<String, Function<GrowthYear, Object>> columns = new LinkedHashMap<>();
        columns.put("Year", GrowthYear::year);
        columns.put("Units", GrowthYear::units);
        columns.put("Cost", year -> TextTable.amount(year.cost()));
        columns.put("Bound", year -> Numbers.bound(year.lowerBound()));
        columns.put("Gap", year -> Numbers.gap(year.gap()));
        columns.put("So far", year -> TextTable.amount(year.totalCost()));
        columns.put("Wavelengths", year -> year.buy().wavelengths());
        BiConsumer<String, Function<GrowthYear, Long>> whereAny = (name, count) -> {
            if (study.years().stream().anyMatch(year -> count.apply(year) > 0)) {
                columns.put(name, count::apply);
            }
        };
        whereAny.accept("Servers", year -> year.buy().servers());
        whereAny.accept("Modules", year -> year.buy().modules());
        whereAny.accept("New links", year -> (long) year.buy().newLinks().size());
        whereAny.accept(
                "Transponders", year -> Objects.requireNonNullElse(year.buy().transponders(), 0L));
        whereAny.accept("Exposed", GrowthYear::exposedUnits);
        TextTable table = new TextTable(List.copyOf(columns.keySet()));
        study.years()
                .forEach(year -> table.add(
                        columns.values().stream().map(cell -> cell.apply(year)).toArray()));
        return study.years().isEmpty()
                ? ""
                : table + "Counts are of what each year buys. Costs leave out transponders, and are not discounted.\n";
    }

    private static String purchases(GrowthStudy study) {
        TextTable table = new TextTable("Year", "<Main purchases; --out growth.xlsx lists them all");
        for (GrowthYear year : study.years()) {
            String items = year.purchases().stream()
                    .filter(BillLine::optimised)
                    .sorted(Comparator.comparing((BillLine line) -> BY_THE_UNIT.contains(line.kind()))
                            .thenComparingDouble(line -> -line.total()))
                    .limit(MOST_ITEMS)
                    .map(GrowthText::item)
                    .collect(Collectors.joining(", "));
            table.add(year.year(), items.isEmpty() ? "nothing" : items);
        }
        return "\n" + table;
    }

    private static String item(BillLine line) {
        String place = line.link() == null ? " at " + line.node() : " on " + line.link();
        return switch (line.kind()) {
            case NEW_LINK -> "link " + line.link();
            case SITE_OPENING -> "site " + line.node();
            case LINK_MODULE, SITE_MODULE -> line.bought() + " x " + line.module() + place;
            case WAVELENGTHS, SERVERS, TRANSPONDERS ->
                line.bought() + " " + line.kind().toString().replaceFirst("s$", line.bought() == 1 ? "" : "s") + place;
        };
    }

    private static String fills(GrowthStudy study) {
        List<Filling> full =
                study.fills().stream().filter(fill -> fill.fullIn() != null).toList();
        if (full.isEmpty()) {
            return "\nNo link or site fills up in these years.\n";
        }
        int last = study.years().size() - 1;
        boolean maxima = full.stream().anyMatch(fill -> fill.atMaximumIn() != null);
        TextTable table = new TextTable(
                "<Fills up",
                "Full in year",
                maxima ? "At its maximum" : "",
                "<Room bought in",
                "Load in year " + last,
                "Room");
        full.stream()
                .limit(PlanText.MOST_ROWS)
                .forEach(fill -> table.add(
                        fill.place(),
                        String.valueOf(fill.fullIn()),
                        Objects.toString(fill.atMaximumIn(), ""),
                        Names.list(fill.extendedIn()),
                        fill.loads().get(last),
                        fill.rooms().get(last)));
        int more = full.size() - PlanText.MOST_ROWS;
        return "\n" + table + (more > 0 ? "and " + more + " more\n" : "") + GrowthStudy.FULL + "\n";
    }
}
