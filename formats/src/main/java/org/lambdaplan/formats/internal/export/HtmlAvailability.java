package org.lambdaplan.formats.internal.export;

import static org.lambdaplan.model.compare.AvailabilityNotes.minutes;
import static org.lambdaplan.model.compare.AvailabilityNotes.percent;
import static org.lambdaplan.model.plan.Availability.minutesDown;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.lambdaplan.formats.Report;
import org.lambdaplan.model.Numbers;
import org.lambdaplan.model.compare.AvailabilityNotes;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.plan.Availability;
import org.lambdaplan.model.plan.ConnectionAvailability;
import org.lambdaplan.model.plan.DowntimeCause;
import org.lambdaplan.model.plan.MissedTarget;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.Route;
import org.lambdaplan.model.replay.Failure;

/** The HTML report's parts on availability. Each connection and cause is a link to its place on a map. */
final class HtmlAvailability {
    private static final int WORST = 10;
    private static final int MOST_TARGETS = 200;
    private static final List<String> FIGURES =
            List.of("low", "high", "most minutes a year", "least minutes a year", "error in minutes");

    private final Markup tables = new Markup();
    private final Report alone;
    private final Plan plan;
    private final DowntimeLayer layer;
    private final Map<String, Failure> failures = new HashMap<>();

    private HtmlAvailability(Report alone, Plan plan, Availability availability) {
        this.alone = alone;
        this.plan = plan;
        layer = new DowntimeLayer(plan, availability);
        Failure.all(alone.network(), plan.sites()).forEach(failure -> failures.put(failure.id(), failure));
    }

    static void comparison(Markup page, Report report) {
        if (!report.hasAvailability()) {
            return;
        }
        page.add("<h2>What protection buys</h2>\n<table><tr><th>Scenario</th><th class=\"n\">cost</th>");
        headings(page, FIGURES);
        Set<String> notes =
                new LinkedHashSet<>(List.of("These are means over all units. " + AvailabilityNotes.MEANING));
        AvailabilitySheets.forEach(report, (plan, own) -> {
            page.add(
                    "</tr>\n<tr><td>{}<br><small>{}</small></td>",
                    plan.scenario().title(report.hasSites()),
                    plan.scenario());
            numbers(page, Numbers.plain(Math.round(100 * plan.cost()) / 100.0));
            figures(page, own.low(), own.high(), own.error());
            notes.addAll(own.basis() == null ? List.of() : AvailabilityNotes.assumptions(own.basis()));
        });
        DowntimePlot.draw(page.add("</tr></table>\n<figure>"), report);
        page.add(
                "<figcaption>A dot is the downtime by the low availability, and its bar reaches down to that by the high one. The scale is logarithmic.</figcaption></figure>\n");
        notes.forEach(note -> page.add("<p class=\"note\">{}</p>\n", note));
    }

    /** For a report of one plan. */
    static void ofPlan(Markup page, Report alone, PlanMaps map) {
        AvailabilitySheets.forEach(alone, (plan, availability) -> {
            HtmlAvailability part = new HtmlAvailability(alone, plan, availability);
            part.worst(availability.worst(WORST));
            part.causes("The failures that cause most downtime", availability.causes());
            part.causes("The pairs of failures that cause most downtime", availability.pairs());
            part.targets(availability.missed());
            page.add(
                    "<h3>Availability</h3>\n<p class=\"note\">{}</p>\n<figure>",
                    String.join(" ", AvailabilityNotes.method(availability)));
            map.draw(page, plan, part.layer);
            page.add(
                    "<figcaption>Width shows the downtime that the worst links cause. {} A name in the tables marks its place here.</figcaption></figure>\n",
                    AvailabilityNotes.CAUSES);
            page.add(part.tables.toString());
        });
    }

    private void worst(List<ConnectionAvailability> connections) {
        open(
                "The connections with most downtime",
                "connection",
                Stream.concat(Stream.of("units"), FIGURES.stream()).toList());
        for (ConnectionAvailability one : connections) {
            row(one.connection());
            numbers(tables, one.units());
            figures(tables, one.low(), one.high(), one.error());
        }
        close();
    }

    private void causes(String title, List<DowntimeCause> causes) {
        if (causes.isEmpty()) {
            return;
        }
        open(title, "failure", List.of("minutes a year", "units down", "of those, contending"));
        for (DowntimeCause cause : causes) {
            Failure all = Failure.together(cause.failures().stream()
                    .filter(failures::containsKey)
                    .map(failures::get)
                    .toList());
            row(layer.mark(all.links(), all.sites()), String.join(" + ", cause.failures()));
            numbers(tables, minutes(cause.minutes()), cause.units(), cause.contending());
        }
        close();
    }

    private void targets(List<MissedTarget> missed) {
        if (missed.isEmpty()) {
            return;
        }
        open("Connections that miss their target: " + missed.size(), "connection", List.of("target", "low", "high"));
        tables.add("<th>what would help</th>");
        for (MissedTarget one : missed.subList(0, Math.min(MOST_TARGETS, missed.size()))) {
            row(one.connection());
            numbers(tables, AvailabilityNotes.stated(one.wanted()), percent(one.low()), percent(one.high()));
            tables.add("<td>");
            AvailabilityNotes.help(one).forEach(line -> tables.add("{}<br>", line));
            tables.add("</td>");
        }
        close();
        if (missed.size() > MOST_TARGETS) {
            tables.add("<p class=\"note\">These are the worst {}. The workbook lists them all.</p>\n", MOST_TARGETS);
        }
    }

    private void row(ConnectionId connection) {
        Set<String> links = new LinkedHashSet<>();
        for (Route route : alone.routes(plan)) {
            if (route.connection().equals(connection)) {
                links.addAll(route.working().links());
                links.addAll(route.backup() == null ? List.of() : route.backup().links());
            }
        }
        row(layer.mark(links, connection.nodes()), connection.toString());
    }

    private void row(String anchor, String name) {
        tables.add("</tr>\n<tr><td><a href=\"#{}\">{}</a></td>", anchor, name);
    }

    private void open(String title, String first, List<String> others) {
        headings(tables.add("<details open><summary>{}</summary><table><tr><th>{}</th>", title, first), others);
    }

    private void close() {
        tables.add("</tr></table></details>\n");
    }

    private static void headings(Markup page, List<String> names) {
        names.forEach(name -> page.add("<th class=\"n\">{}</th>", name));
    }

    private static void figures(Markup page, double low, double high, double error) {
        numbers(
                page,
                percent(low),
                percent(high),
                minutes(minutesDown(low)),
                minutes(minutesDown(high)),
                AvailabilityNotes.error(error));
    }

    private static void numbers(Markup page, Object... cells) {
        Stream.of(cells).forEach(cell -> page.add("<td class=\"n\">{}</td>", cell));
    }
}
