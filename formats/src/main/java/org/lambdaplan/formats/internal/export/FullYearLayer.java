package org.lambdaplan.formats.internal.export;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lambdaplan.model.growth.Filling;
import org.lambdaplan.model.growth.GrowthStudy;
import org.lambdaplan.model.network.Link;

/** Links coloured by the year in which they fill up: the sooner, the darker. */
final class FullYearLayer implements NetworkMap.Layer {
    private static final List<String> COLOURS = List.of("#67000d", "#b5161b", "#ea4a2f", "#fb8a5c", "#f7c08a");
    private static final String NEVER = "#0072b2";

    private final Map<String, Filling> links = new HashMap<>();
    private final Map<String, Filling> sites = new HashMap<>();
    private final int years;
    private final int yearsInBand;

    FullYearLayer(GrowthStudy study) {
        study.fills()
                .forEach(fill -> (fill.link() == null ? sites : links)
                        .put(Objects.requireNonNullElse(fill.link(), fill.site()), fill));
        years = study.years().size();
        yearsInBand = (years + COLOURS.size() - 1) / COLOURS.size();
    }

    void caption(Markup page) {
        page.add("<figcaption>Full in year:");
        for (int from = 0; from < years; from += yearsInBand) {
            int to = Math.min(years, from + yearsInBand) - 1;
            page.add(
                    "<span class=\"key\" style=\"background:{}\"></span> {}",
                    COLOURS.get(from / yearsInBand),
                    from == to ? from : from + " to " + to);
        }
        page.add("<span class=\"key\" style=\"background:{}\"></span> not in these years.", NEVER);
        page.add(" Thick links reach their maximum. Dashed ones carry nothing.</figcaption>");
    }

    @Override
    public String subject() {
        return "years in which links fill up";
    }

    @Override
    public void drawLink(Markup svg, Link link, String curve) {
        Filling fill = links.get(link.id());
        if (fill == null) {
            svg.add("<path class=\"idle\" d=\"{}\"/>\n", curve);
            return;
        }
        Integer year = fill.fullIn();
        svg.add(
                "<g><title>{}: {}</title><path stroke=\"{}\" stroke-width=\"{}\" d=\"{}\"/></g>\n",
                fill.place(),
                words(fill),
                year == null ? NEVER : COLOURS.get(year / yearsInBand),
                fill.atMaximumIn() == null ? 4 : 9,
                curve);
    }

    @Override
    public String atSite(String site) {
        Filling fill = sites.get(site);
        return fill == null ? "unused" : words(fill);
    }

    private static String words(Filling fill) {
        return (fill.fullIn() == null ? "not full" : "full in year " + fill.fullIn())
                + (fill.atMaximumIn() == null ? "" : ", maximum in " + fill.atMaximumIn());
    }
}
