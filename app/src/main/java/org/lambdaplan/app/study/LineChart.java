package org.lambdaplan.app.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lambdaplan.formats.internal.export.Markup;
import org.lambdaplan.model.Numbers;
import org.lambdaplan.model.settings.Scenario;

/** One line with error bars for each scenario, as SVG. Lines differ in colour and in marker, so they print in grey. */
final class LineChart {
    private record Scale(double most, double step, double from, double to) {
        /** From zero to a round number, in about seven steps of 1, 2 or 5 times a power of ten. */
        static Scale covering(double highest, double leastStep, double from, double to) {
            double rough = Math.max(highest, 1e-9) / 8;
            double power = Math.pow(10, Math.floor(Math.log10(rough)));
            double step = Math.max(
                    leastStep,
                    DoubleStream.of(1, 2, 5, 10)
                            .map(factor -> factor * power)
                            .filter(size -> size >= rough)
                            .findFirst()
                            .orElseThrow());
            return new Scale(step * Math.max(1, Math.ceil(highest / step - 1e-9)), step, from, to);
        }

        double at(double value) {
            return from + (to - from) * value / most;
        }

        DoubleStream ticks() {
            return IntStream.rangeClosed(0, (int) Math.round(most / step)).mapToDouble(tick -> tick * step);
        }
    }

    private record Pen(String colour, String marker) {
        /** Okabe and Ito's colours, which stay apart for the colour-blind. */
        static Pen of(Scenario scenario) {
            return switch (scenario) {
                case UNPROTECTED -> new Pen("#777777", "m-4 -4l8 8m0 -8l-8 8");
                case LINK_RELOCATION -> new Pen("#009e73", "m0 -5l5 5l-5 5l-5 -5z");
                case LINK_NO_RELOCATION -> new Pen("#0072b2", "m-3.5 -3.5h7v7h-7z");
                case LINK_SITE_RELOCATION -> new Pen("#d55e00", "m0 -5l4.5 8h-9z");
                case LINK_SITE_NODE_RELOCATION -> new Pen("#cc79a7", "m0 5l4.5 -8h-9z");
                case DEDICATED -> new Pen("#000000", "m-4 0a4 4 0 1 0 8 0a4 4 0 1 0 -8 0");
            };
        }
    }

    private static final double LEFT = 76;
    private static final double RIGHT = 696;
    private static final double TOP = 70;
    private static final double BOTTOM = 410;
    private static final double LEGEND_TOP = 476;

    private final String title;
    private final String subtitle;
    private final String xTitle;
    private final String yTitle;
    private final Map<Scenario, SortedMap<Double, Spread>> lines = new LinkedHashMap<>();

    LineChart(String title, String subtitle, String xTitle, String yTitle) {
        this.title = title;
        this.subtitle = subtitle;
        this.xTitle = xTitle;
        this.yTitle = yTitle;
    }

    void add(Scenario scenario, double x, Spread y) {
        lines.computeIfAbsent(scenario, unused -> new TreeMap<>()).put(x, y);
    }

    String svg() {
        List<Double> xs =
                lines.values().stream().flatMap(line -> line.keySet().stream()).toList();
        Scale across =
                Scale.covering(Collections.max(xs), xs.stream().allMatch(x -> x == Math.rint(x)) ? 1 : 0, LEFT, RIGHT);
        Scale up = Scale.covering(
                lines.values().stream()
                        .flatMap(line -> line.values().stream())
                        .mapToDouble(y -> y.mean() + y.deviation())
                        .max()
                        .orElse(1),
                1,
                BOTTOM,
                TOP);
        double height = LEGEND_TOP + 20 * lines.size();
        Markup svg = new Markup()
                .add(
                        """
                <svg xmlns="http://www.w3.org/2000/svg" width="720" height="{}" viewBox="0 0 720 {}" role="img" font-family="Helvetica, Arial, sans-serif" font-size="13" fill="#1b2733">
                <title>{}</title><rect width="100%" height="100%" fill="#fff"/>
                <text x="{}" y="28" font-size="17" font-weight="bold">{}</text><text x="{}" y="48" fill="#52606d">{}</text>
                <text x="{}" y="{}" text-anchor="middle">{}</text><text transform="translate(20 {}) rotate(-90)" text-anchor="middle">{}</text>
                """,
                        height,
                        height,
                        title,
                        LEFT,
                        title,
                        LEFT,
                        subtitle,
                        (LEFT + RIGHT) / 2,
                        BOTTOM + 42,
                        xTitle,
                        (TOP + BOTTOM) / 2,
                        yTitle);
        up.ticks()
                .forEach(tick -> svg.add(
                        "<path d=\"M{} {}H{}\" stroke=\"{}\"/><text x=\"{}\" y=\"{}\" text-anchor=\"end\">{}</text>\n",
                        LEFT,
                        up.at(tick),
                        RIGHT,
                        tick == 0 ? "#52606d" : "#e1e6eb",
                        LEFT - 8,
                        up.at(tick) + 4,
                        Numbers.plain(tick)));
        across.ticks()
                .forEach(tick -> svg.add(
                        "<path d=\"M{} {}v5\" stroke=\"#52606d\"/><text x=\"{}\" y=\"{}\" text-anchor=\"middle\">{}</text>\n",
                        across.at(tick),
                        BOTTOM,
                        across.at(tick),
                        BOTTOM + 20,
                        Numbers.plain(tick)));
        double legend = LEGEND_TOP;
        for (Map.Entry<Scenario, SortedMap<Double, Spread>> line : lines.entrySet()) {
            draw(svg, line.getKey(), line.getValue(), across, up, legend);
            legend += 20;
        }
        return svg.add("</svg>\n").toString();
    }

    private static void draw(
            Markup svg, Scenario scenario, SortedMap<Double, Spread> line, Scale across, Scale up, double legend) {
        String marker = Pen.of(scenario).marker;
        svg.add("<g stroke=\"{}\" stroke-width=\"1.6\" fill=\"none\"><polyline points=\"", Pen.of(scenario).colour);
        line.forEach((x, y) -> svg.add("{},{} ", across.at(x), up.at(y.mean())));
        svg.add("\"/>\n");
        line.forEach((x, y) -> {
            if (y.deviation() > 0) {
                svg.add(
                        "<path class=\"error-bar\" stroke-width=\"1.1\" d=\"M{} {}h14m-7 0V{}m-7 0h14\"/>",
                        across.at(x) - 7,
                        up.at(y.mean() + y.deviation()),
                        up.at(Math.max(0, y.mean() - y.deviation())));
            }
            svg.add("<path d=\"M{} {}{}\"/>\n", across.at(x), up.at(y.mean()), marker);
        });
        svg.add(
                "<path d=\"M{} {}h30M{} {}{}\"/></g><text x=\"{}\" y=\"{}\">{} ({})</text>\n",
                LEFT,
                legend,
                LEFT + 15,
                legend,
                marker,
                LEFT + 38,
                legend + 4,
                scenario.title(),
                scenario);
    }
}
