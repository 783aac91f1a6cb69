package org.lambdaplan.formats.internal.export;

import java.util.List;
import java.util.Optional;
import org.lambdaplan.model.compare.BillLine;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.replay.Resource;

/** Links coloured by how full their modules are, and new ones outlined. */
record FillLayer(Capacities capacities, Fills fills, double width) implements NetworkMap.Layer {
    private record Band(double from, String colour, String words) {}

    private static final List<Band> BANDS = List.of(
            new Band(0.9, "#08306b", "90% or more"),
            new Band(0.7, "#2b7bba", "70 to 90%"),
            new Band(0.4, "#89bedc", "40 to 70%"),
            new Band(0, "#e69f00", "below 40%"));
    private static final String NEW = "#009e73";
    private static final String WITHOUT_MODULES = "#8896a4";

    static void caption(Markup page) {
        page.add("<figcaption>How full each link's modules are, on its fuller fibre in the worst failure:");
        BANDS.forEach(
                band -> page.add("<span class=\"key\" style=\"background:{}\"></span> {}", band.colour, band.words));
        page.add(".<span class=\"key\" style=\"background:{}\"></span> An outline marks a new link.", NEW);
        page.add(" Grey links have no modules. Dashed ones carry nothing, or are not worth building.</figcaption>");
    }

    @Override
    public String subject() {
        return "fill of modules";
    }

    @Override
    public void drawLink(Markup svg, Link link, String curve) {
        Optional<BillLine.Fill> fill = fills.of(Resource.fibre(link.id(), link.a()));
        Optional<Boolean> built = fills.built(link.id());
        svg.add(
                "<g><title>{}, {} - {}: {}{}</title>",
                link.id(),
                link.a(),
                link.b(),
                built.map(yes -> yes ? "new, " : "not worth building, ").orElse(""),
                fill.map(FillLayer::words).orElse("no modules"));
        if (built.orElse(false)) {
            line(svg, NEW, width + 5, curve);
        }
        if (fill.isPresent()) {
            Band band = BANDS.stream()
                    .filter(one -> fill.get().share() >= one.from)
                    .findFirst()
                    .orElseThrow();
            line(svg, band.colour, width, curve);
        } else if (capacities.from(link, link.a()).total()
                        + capacities.from(link, link.b()).total()
                > 0) {
            line(svg, WITHOUT_MODULES, width / 2, curve);
        } else {
            svg.add("<path class=\"idle\" d=\"{}\"/>", curve);
        }
        svg.add("</g>\n");
    }

    @Override
    public String atSite(String site) {
        return fills.of(Resource.site(site))
                .map(FillLayer::words)
                .orElse(String.valueOf(capacities.at(site).total()));
    }

    private static String words(BillLine.Fill fill) {
        return fill.load() + " of " + fill.room();
    }

    private static void line(Markup svg, String colour, double thickness, String curve) {
        svg.add("<path stroke=\"{}\" stroke-width=\"{}\" d=\"{}\"/>", colour, thickness, curve);
    }
}
