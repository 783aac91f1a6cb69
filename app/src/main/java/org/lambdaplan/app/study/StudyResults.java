package org.lambdaplan.app.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.internal.export.Sheet;
import org.lambdaplan.formats.internal.export.Spreadsheets;
import org.lambdaplan.model.settings.Scenario;

/** A study's runs, their means at each point, and the differences between scenarios. */
public final class StudyResults {
    public record Point(
            Setting setting,
            Scenario scenario,
            int draws,
            Spread wavelengths,
            Spread servers,
            Spread cost,
            double worstGap) {}

    /** Percent above the reference scenario: at each total demand between the means, then averaged over the totals. */
    public record Effect(
            int k,
            double alpha,
            Scenario scenario,
            @Nullable Double wavelengths,
            @Nullable Double servers,
            @Nullable Double cost) {}

    private final String network;
    private final List<Run> runs;
    private final List<Point> points;

    StudyResults(String network, List<Run> runs) {
        this.network = network;
        this.runs = List.copyOf(runs);
        points = groups(runs, run -> List.of(run.setting(), run.scenario())).stream()
                .map(StudyResults::point)
                .toList();
    }

    public List<Run> runs() {
        return runs;
    }

    public List<Point> points() {
        return points;
    }

    public Scenario reference() {
        boolean asInThePaper = points.stream().anyMatch(point -> point.scenario == Scenario.LINK_NO_RELOCATION);
        return asInThePaper ? Scenario.LINK_NO_RELOCATION : points.get(0).scenario;
    }

    public List<Effect> effects() {
        Scenario reference = reference();
        Map<Setting, Point> references = points.stream()
                .filter(point -> point.scenario == reference)
                .collect(Collectors.toMap(Point::setting, point -> point));
        return groups(points, point -> List.of(point.setting.k(), point.setting.alpha(), point.scenario)).stream()
                .filter(line -> line.get(0).scenario != reference)
                .map(line -> new Effect(
                        line.get(0).setting.k(),
                        line.get(0).setting.alpha(),
                        line.get(0).scenario,
                        percent(line, references, Point::wavelengths),
                        percent(line, references, Point::servers),
                        percent(line, references, Point::cost)))
                .toList();
    }

    /** By file name. */
    public Map<String, byte[]> files() {
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put("runs.csv", Spreadsheets.csv(runSheet()));
        files.put("means.csv", Spreadsheets.csv(meanSheet()));
        Figures.of(network, points).forEach((name, svg) -> files.put(name, svg.getBytes(UTF_8)));
        return files;
    }

    static <T> Collection<List<T>> groups(List<T> items, Function<T, Object> key) {
        return items.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    private static Point point(List<Run> draws) {
        return new Point(
                draws.get(0).setting(),
                draws.get(0).scenario(),
                draws.size(),
                Spread.of(draws, run -> (double) run.wavelengths()),
                Spread.of(draws, run -> (double) run.servers()),
                Spread.of(draws, Run::cost),
                draws.stream().mapToDouble(Run::gap).max().orElse(0));
    }

    private static @Nullable Double percent(
            List<Point> line, Map<Setting, Point> references, Function<Point, Spread> measure) {
        double ratio = line.stream()
                .mapToDouble(point -> measure.apply(point).mean()
                        / measure.apply(Objects.requireNonNull(references.get(point.setting)))
                                .mean())
                .average()
                .orElse(1);
        return Double.isFinite(ratio) ? 100 * (ratio - 1) : null;
    }

    private Sheet runSheet() {
        Sheet sheet = new Sheet(
                "Runs",
                "k",
                "alpha",
                "demand",
                "draw",
                "scenario",
                "sites",
                "wavelengths",
                "servers",
                "cost",
                "lowerBound",
                "gap",
                "seconds");
        runs.forEach(run -> sheet.add(
                run.setting().k(),
                run.setting().alpha(),
                run.setting().demand(),
                run.draw(),
                run.scenario(),
                String.join("; ", run.sites()),
                run.wavelengths(),
                run.servers(),
                run.cost(),
                run.lowerBound(),
                run.gap(),
                run.seconds()));
        return sheet;
    }

    private Sheet meanSheet() {
        Sheet sheet = new Sheet(
                "Means",
                "k",
                "alpha",
                "demand",
                "scenario",
                "draws",
                "wavelengths",
                "wavelengthsSd",
                "servers",
                "serversSd",
                "cost",
                "costSd",
                "worstGap");
        points.forEach(point -> sheet.add(
                point.setting.k(),
                point.setting.alpha(),
                point.setting.demand(),
                point.scenario,
                point.draws,
                point.wavelengths.mean(),
                point.wavelengths.deviation(),
                point.servers.mean(),
                point.servers.deviation(),
                point.cost.mean(),
                point.cost.deviation(),
                point.worstGap));
        return sheet;
    }
}
