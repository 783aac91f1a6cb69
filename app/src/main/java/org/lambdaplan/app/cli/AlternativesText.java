package org.lambdaplan.app.cli;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.lambdaplan.formats.ComparisonReport;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.compare.AgainstBase;
import org.lambdaplan.model.compare.AlternativeComparison;
import org.lambdaplan.model.compare.AlternativeComparison.ComparedPlan;
import org.lambdaplan.model.compare.AlternativeComparison.ComparedScenario;
import org.lambdaplan.model.compare.LinkDifference;

/** A base and its alternatives in a terminal. */
final class AlternativesText {
    private static final int MOST_LINKS = 5;

    private AlternativesText() {}

    static String of(ComparisonReport report) {
        AlternativeComparison comparison = report.comparison();
        StringBuilder text = new StringBuilder();
        for (ComparedScenario scenario : comparison.scenarios()) {
            TextTable table = table(scenario.scenario().toString(), comparison.names());
            report.rows(scenario).forEach(row -> table.add(row.toArray()));
            text.append(table);
            scenario.plans().forEach(plan -> text.append(details(plan)));
            text.append('\n');
        }
        text.append(ComparisonReport.VERDICTS).append('\n');
        comparison.notes().forEach(note -> text.append(note).append('\n'));
        return text.toString();
    }

    /** The blank keeps a name that starts with {@code <} from being read as a mark. */
    private static TextTable table(String first, List<String> names) {
        return new TextTable(
                Stream.concat(Stream.of("<" + first), names.stream().map(" "::concat))
                        .toList());
    }

    private static String details(ComparedPlan plan) {
        AgainstBase against = plan.againstBase();
        if (against == null) {
            return plan.missing() == null ? "" : "  " + plan.name() + ": " + plan.missing() + "\n";
        }
        List<String> links = against.links().stream()
                .sorted(Comparator.comparing((LinkDifference link) -> !isInOneOnly(link))
                        .thenComparingLong(link -> -Math.abs(link.change())))
                .limit(MOST_LINKS)
                .map(link -> link.link() + " " + link.a() + " - " + link.b() + " " + signed(link.change())
                        + (isInOneOnly(link) ? " (" + link.presence() + ")" : ""))
                .toList();
        List<String> sites = against.difference().sites().stream()
                .map(site -> site.site() + " " + signed(site.change()))
                .toList();
        int more = against.links().size() - links.size();
        return (sites.isEmpty() ? "" : "  " + plan.name() + ", servers: " + Names.list(sites) + "\n")
                + (links.isEmpty()
                        ? ""
                        : "  " + plan.name() + ", wavelengths: " + String.join(", ", links)
                                + (more == 0 ? "" : ", and " + more + " more that --out lists") + "\n");
    }

    private static boolean isInOneOnly(LinkDifference link) {
        return link.presence() != null && link.presence() != LinkDifference.LinkPresence.BOTH;
    }

    private static String signed(long change) {
        return (change > 0 ? "+" : "") + change;
    }
}
