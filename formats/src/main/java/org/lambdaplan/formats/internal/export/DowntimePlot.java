package org.lambdaplan.formats.internal.export;

import static org.lambdaplan.model.plan.Availability.minutesDown;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.lambdaplan.formats.Report;
import org.lambdaplan.model.Numbers;
import org.lambdaplan.model.compare.AvailabilityNotes;
import org.lambdaplan.model.compare.DowntimeScale;
import org.lambdaplan.model.plan.Plan;

/** Each plan's downtime against its cost as SVG: a dot at the most minutes, and a bar down to the least. */
final class DowntimePlot {
    private static final double LEFT = 80;
    private static final double RIGHT = 940;
    private static final double TOP = 20;
    private static final double BOTTOM = 300;
    private static final double LABEL_WIDTH = 120;
    private static final double LABEL_HEIGHT = 14;

    private record Dot(Plan plan, double x, double most, double least) {}

    private DowntimePlot() {}

    static void draw(Markup svg, Report report) {
        List<Plan> plans = report.plans().plans();
        DowntimeScale scale = DowntimeScale.of(plans);
        DoubleSummaryStatistics costs = plans.stream().mapToDouble(Plan::cost).summaryStatistics();
        double step = step(Math.max(costs.getMax() - costs.getMin(), Math.max(costs.getMax() / 10, 1e-6)));
        double first = Math.max(0, Math.ceil(costs.getMin() / step) - 1);
        double steps = Math.floor(costs.getMax() / step) + 2 - first;
        svg.add("<svg viewBox=\"0 0 1000 350\" role=\"img\" aria-label=\"Downtime against cost\">\n");
        for (double minutes : scale.ticks()) {
            double y = y(scale, minutes);
            svg.add("<path stroke=\"#ccd4dc\" d=\"M{} {}H{}\"/>", LEFT, y, RIGHT);
            svg.add("<text x=\"{}\" y=\"{}\" text-anchor=\"end\">{}</text>\n", LEFT - 8, y + 4, Numbers.plain(minutes));
        }
        for (int tick = 0; tick <= steps; tick++) {
            svg.add(
                    "<text x=\"{}\" y=\"{}\" text-anchor=\"middle\">{}</text>\n",
                    LEFT + (RIGHT - LEFT) * tick / steps,
                    BOTTOM + 18,
                    Numbers.plain((first + tick) * step));
        }
        svg.add("<text class=\"strong\" x=\"510\" y=\"340\" text-anchor=\"middle\">Cost</text>");
        svg.add(
                "<text class=\"strong\" transform=\"translate(18 160) rotate(-90)\" text-anchor=\"middle\">Minutes down a year</text>\n");
        List<Dot> dots = new ArrayList<>();
        AvailabilitySheets.forEach(
                report,
                (plan, own) -> dots.add(new Dot(
                        plan,
                        LEFT + (RIGHT - LEFT) * (plan.cost() / step - first) / steps,
                        minutesDown(own.low()),
                        minutesDown(own.high()))));
        dots.sort(Comparator.comparingDouble(dot -> -dot.most));
        List<Positions.Point> labels = new ArrayList<>();
        for (Dot dot : dots) {
            double y = y(scale, dot.most);
            double below = labels.stream()
                    .filter(label -> Math.abs(label.x() - dot.x) < LABEL_WIDTH)
                    .mapToDouble(label -> label.y() + LABEL_HEIGHT)
                    .reduce(y + 4, Math::max);
            labels.add(new Positions.Point(dot.x, below));
            svg.add(
                    "<g><title>{}: {} to {} minutes</title>",
                    dot.plan.scenario(),
                    AvailabilityNotes.minutes(dot.least),
                    AvailabilityNotes.minutes(dot.most));
            svg.add("<path class=\"spare\" stroke-width=\"5\" d=\"M{} {}V{}\"/>", dot.x, y, y(scale, dot.least));
            svg.add("<circle fill=\"#0072b2\" cx=\"{}\" cy=\"{}\" r=\"5\"/>", dot.x, y);
            svg.add("<text x=\"{}\" y=\"{}\">{}</text></g>\n", dot.x + 9, below, dot.plan.scenario());
        }
        svg.add("</svg>\n");
    }

    private static double y(DowntimeScale scale, double minutes) {
        return BOTTOM - (BOTTOM - TOP) * scale.position(minutes);
    }

    /** 1, 2 or 5 times a power of ten, so that a few steps cover the span. */
    private static double step(double span) {
        double power = Math.pow(10, Math.floor(Math.log10(span / 3)));
        double times = span / 3 / power;
        return power * (times >= 5 ? 5 : times >= 2 ? 2 : 1);
    }
}
