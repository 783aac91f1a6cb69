package org.lambdaplan.formats.internal.text;

/** The kinds of file that lambdaplan tells apart by content. */
public enum Format {
    NETWORK_JSON("network JSON"),
    NODE_LINK("NetworkX node-link JSON"),
    GNPY("GNPy JSON"),
    SNAPSHOTS("snapshot JSON"),
    PROMETHEUS("Prometheus query result"),
    SNDLIB_NATIVE("SNDlib native"),
    SNDLIB_XML("SNDlib XML"),
    GML("GML"),
    GRAPHML("GraphML"),
    NET2PLAN("Net2Plan"),
    CSV("CSV"),
    WORKBOOK("xlsx workbook");

    private final String title;

    Format(String title) {
        this.title = title;
    }

    static Format ofJson(Tree root) {
        if (root.has("elements") && root.has("connections")) {
            return GNPY;
        }
        if (root.has("status") && (root.has("data") || root.has("error"))) {
            return PROMETHEUS;
        }
        if (root.has("demand") || !(root.has("nodes") || root.has("links"))) {
            return SNAPSHOTS;
        }
        boolean namesEndsAsNetworkX = root.find("links").stream()
                .flatMap(links -> links.children().stream())
                .anyMatch(link -> link.has("source"));
        return !root.has("riskGroups") && (namesEndsAsNetworkX || root.has("edges") || root.has("multigraph"))
                ? NODE_LINK
                : NETWORK_JSON;
    }

    static Format ofXml(Tree root) {
        if (root.name().equalsIgnoreCase("graphml")) {
            return GRAPHML;
        }
        if (!root.name().equalsIgnoreCase("network")) {
            throw root.place().error("XML that starts with <" + root.name() + "> is not GraphML, SNDlib or Net2Plan");
        }
        return root.has("networkStructure") || root.has("demands") ? SNDLIB_XML : NET2PLAN;
    }

    @Override
    public String toString() {
        return title;
    }
}
