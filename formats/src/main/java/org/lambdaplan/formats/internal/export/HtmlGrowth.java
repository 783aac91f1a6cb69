package org.lambdaplan.formats.internal.export;

import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.lambdaplan.model.Numbers;
import org.lambdaplan.model.compare.PlanPurchases;
import org.lambdaplan.model.growth.GrowthStudy;
import org.lambdaplan.model.growth.GrowthYear;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.replay.ProposedLinks;

/** A growth study as one page. */
public final class HtmlGrowth {
    private HtmlGrowth() {}

    public static String write(String title, Network network, GrowthStudy study) {
        Markup page = HtmlPage.open(title, "", study.sample());
        page.add(
                "<p>Demand grows by {}% a year. {} ({}).{}</p>\n<p class=\"note\">{}</p>\n",
                Numbers.plain(100 * study.rate()),
                study.scenario().title(!study.sites().isEmpty()),
                study.scenario(),
                study.sites().isEmpty() ? "" : " Sites: " + String.join(", ", study.sites()) + ".",
                study.note());
        GrowthStudy.GrowthStop stop = study.stop();
        if (stop != null) {
            page.add("<p class=\"alert\">{}</p>\n", stop);
        }
        if (!study.years().isEmpty()) {
            years(page, study);
            fills(page, network, study);
        }
        return HtmlPage.close(page);
    }

    private static void years(Markup page, GrowthStudy study) {
        page.add("<h2>What to buy when</h2>\n<div class=\"wide\"><table><tr>");
        Stream.of(
                        "Year",
                        "Units",
                        "Cost",
                        "Lower bound",
                        "Proven gap",
                        "Cost so far",
                        "Wavelengths",
                        "Servers",
                        "Modules",
                        "New links",
                        "Exposed units")
                .forEach(name -> page.add("<th class=\"n\">{}</th>", name));
        for (GrowthYear year : study.years()) {
            PlanPurchases buy = year.buy();
            page.add("</tr>\n<tr>");
            Stream.<Object>of(
                            year.year(),
                            year.units(),
                            AlternativeRows.money(year.cost()),
                            Numbers.bound(year.lowerBound()),
                            Numbers.gap(year.gap()),
                            AlternativeRows.money(year.totalCost()),
                            buy.wavelengths(),
                            buy.servers(),
                            buy.modules(),
                            buy.newLinks().size(),
                            year.exposedUnits())
                    .forEach(cell -> page.add("<td class=\"n\">{}</td>", cell));
        }
        page.add(
                "</tr></table></div>\n<p class=\"note\">Year 0 is today. Costs are not discounted, and leave out transponders.</p>\n");
        Sheet purchases = GrowthSheets.purchases(study);
        for (GrowthYear year : study.years()) {
            Sheet own = new Sheet(
                    purchases.title(),
                    purchases.columns(),
                    purchases.rows().stream()
                            .filter(row -> Objects.equals(row.get(0), year.year()))
                            .toList());
            HtmlTables.write(page, "Purchases in year " + year.year(), own, false, 1);
        }
    }

    private static void fills(Markup page, Network network, GrowthStudy study) {
        page.add("<h2>When each link and site fills up</h2>\n<p class=\"note\">{}</p>\n<figure>", GrowthStudy.FULL);
        FullYearLayer layer = new FullYearLayer(study);
        new NetworkMap(ProposedLinks.addTo(network, study.years().get(0).plan().rules()), Map.of())
                .draw(page, study.scenario().toString(), study.sites(), node -> false, layer);
        layer.caption(page);
        page.add("</figure>\n");
        HtmlTables.write(page, "Links and sites, the soonest first", GrowthSheets.fills(study), true, 0);
    }
}
