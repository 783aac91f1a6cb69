package org.lambdaplan.formats.internal.export;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.compare.AgainstBase;
import org.lambdaplan.model.compare.Alternative;
import org.lambdaplan.model.compare.AlternativeComparison;
import org.lambdaplan.model.compare.AlternativeComparison.ComparedPlan;
import org.lambdaplan.model.compare.AlternativeComparison.ComparedScenario;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.settings.Scenario;

/** A base and its alternatives as one page. */
public final class HtmlAlternatives {
    private HtmlAlternatives() {}

    public static String write(
            String title, List<Alternative> alternatives, AlternativeComparison comparison, String verdicts) {
        Markup page = HtmlPage.open(title, "", AlternativeSheets.sample(comparison));
        page.add("<p>The base is <b>{}</b>. {}</p>\n", comparison.names().get(0), verdicts);
        comparison.notes().forEach(note -> page.add("<p class=\"note\">{}</p>\n", note));
        for (ComparedScenario scenario : comparison.scenarios()) {
            page.add("<section><h2>{} <small>{}</small></h2>\n", scenario.title(), scenario.scenario());
            figures(page, scenario);
            for (int index = 1; index < alternatives.size(); index++) {
                difference(
                        page,
                        scenario.scenario(),
                        scenario.plans().get(index),
                        List.of(alternatives.get(0), alternatives.get(index)));
            }
            page.add("</section>\n");
        }
        return HtmlPage.close(page);
    }

    private static void figures(Markup page, ComparedScenario scenario) {
        page.add("<div class=\"wide\"><table><tr><td></td>");
        scenario.plans()
                .forEach(plan -> page.add(
                        "<th class=\"n\">{}<br><small>{}</small></th>",
                        plan.name(),
                        plan.figures() == null ? "" : Names.list(plan.figures().sites())));
        for (List<String> row : AlternativeRows.of(scenario)) {
            page.add("</tr>\n<tr><td>{}</td>", row.get(0));
            row.stream().skip(1).forEach(cell -> page.add("<td class=\"n\">{}</td>", cell));
        }
        page.add("</tr></table></div>\n");
        scenario.plans().stream()
                .filter(plan -> plan.missing() != null)
                .forEach(plan ->
                        page.add("<p class=\"note\">{}: {}</p>\n", plan.name(), String.valueOf(plan.missing())));
    }

    private static void difference(Markup page, Scenario scenario, ComparedPlan compared, List<Alternative> both) {
        AgainstBase against = compared.againstBase();
        if (against == null) {
            return;
        }
        page.add("<h3>{} against {}</h3>\n", compared.name(), both.get(0).name());
        if (against.links().isEmpty() && against.difference().sites().isEmpty()) {
            page.add("<p>Every link and site has the same capacity.</p>\n");
        } else {
            List<Plan> plans =
                    both.stream().flatMap(one -> one.plan(scenario).stream()).toList();
            DifferenceLayer layer = new DifferenceLayer(
                    against,
                    both.stream()
                            .flatMap(one -> Stream.ofNullable(one.network()))
                            .toList(),
                    plans);
            new NetworkMap(layer.network(), Map.of())
                    .draw(
                            page.add("<figure>"),
                            compared.name(),
                            plans.stream()
                                    .flatMap(plan -> plan.sites().stream())
                                    .toList(),
                            node -> false,
                            layer);
            DifferenceLayer.caption(page);
            page.add("</figure>\n");
        }
        Sheet links = AlternativeSheets.links();
        Sheet sites = AlternativeSheets.sites();
        Sheet modules = AlternativeSheets.modules();
        AlternativeSheets.addDifference(scenario, compared, links, sites, modules);
        HtmlTables.write(page, "Servers at each site that differs", sites, true, 2);
        HtmlTables.write(page, "Wavelengths on each link that differs", links, false, 2);
        HtmlTables.write(page, "Modules that differ", modules, false, 2);
    }
}
