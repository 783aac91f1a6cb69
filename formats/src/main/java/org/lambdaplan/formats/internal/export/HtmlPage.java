package org.lambdaplan.formats.internal.export;

import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.network.SampleDemand;

/** The frame of a page that needs nothing else: no script, and no request to anywhere. */
final class HtmlPage {
    private static final String STYLE = """
            body { font: 15px/1.5 system-ui, sans-serif; color: #1b2733; max-width: 1040px; margin: 2em auto; padding: 0 1em }
            h1 { margin-bottom: 0 } h2 { margin: 2em 0 .3em; border-bottom: 1px solid #ccd4dc } h3 { margin: 1.2em 0 .3em }
            small, .note, figcaption { color: #52606d; font-weight: normal } figure { margin: 1em 0; break-inside: avoid }
            table { border-collapse: collapse; width: 100%; font-size: 14px; font-variant-numeric: tabular-nums }
            th, td { padding: .3em .6em; border-bottom: 1px solid #e1e6eb; text-align: left; vertical-align: top }
            .n { text-align: right }
            th { border-bottom-color: #8896a4; vertical-align: bottom } summary { cursor: pointer; font-weight: 600; margin: 1em 0 .3em }
            svg { width: 100%; height: auto; background: #f6f8fa; border-radius: 6px } svg path { fill: none; stroke-linecap: round }
            .idle { stroke: #aab4be; stroke-dasharray: 3 4 } .spare { stroke: #e69f00 } .working { stroke: #0072b2 }
            .node { fill: #fff; stroke: #1b2733 } .site { fill: #1b2733; stroke: #fff } .exposed { fill: none; stroke: #c2255c; stroke-width: 2 }
            svg text { font-size: 12px; paint-order: stroke; stroke: #f6f8fa; stroke-width: 3px } svg .strong { font-weight: 700 }
            .wide { overflow-x: auto } .alert { background: #fff3cd; border-left: 4px solid #e69f00; padding: .5em .8em; font-weight: 600 }
            .key { display: inline-block; width: 1.6em; height: .5em; margin-left: .8em } @media print { section { break-before: page } }
            """;

    private HtmlPage() {}

    static Markup open(String title, String moreStyle, @Nullable SampleDemand sample) {
        Markup page = new Markup();
        page.add("""
                <!DOCTYPE html>
                <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                <title>{}</title><style>
                """, title);
        page.add(STYLE).add(moreStyle).add("</style></head><body><main>\n<h1>{}</h1>\n", title);
        return sample == null ? page : page.add("<p class=\"alert\">{}</p>\n", sample.label());
    }

    static String close(Markup page) {
        return page.add("</main></body></html>\n").toString();
    }
}
