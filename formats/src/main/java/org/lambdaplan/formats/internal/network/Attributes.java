package org.lambdaplan.formats.internal.network;

import java.util.Arrays;
import java.util.List;
import org.lambdaplan.formats.internal.text.Fields;
import org.lambdaplan.formats.internal.text.Reading;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Node;

/** The names under which all formats carry what lambdaplan knows of a node or link. */
final class Attributes {
    static final List<String> END_A = List.of(
            "a",
            "source",
            "from",
            "node a",
            "src",
            "origin",
            "a end",
            "site a",
            "node 1",
            "from node",
            "source node",
            "start");
    static final List<String> END_B = List.of(
            "b",
            "target",
            "to",
            "node z",
            "node b",
            "z",
            "dst",
            "destination",
            "z end",
            "b end",
            "site b",
            "site z",
            "node 2",
            "to node",
            "target node",
            "end");

    private Attributes() {}

    static Node node(Reading reading, String id, Fields fields) {
        Double lon = fields.number("lon", "longitude", "lng", "long");
        Double lat = fields.number("lat", "latitude");
        Double x = fields.number("x");
        Double y = fields.number("y");
        boolean onGlobe = lon != null && lat != null;
        boolean onPlane = x != null && y != null;
        if ((!onGlobe && (lon != null || lat != null)) || (!onPlane && (x != null || y != null))) {
            reading.warn("nodes with only one of two coordinates have no position", id);
        }
        Integer installed = fields.whole("installedServers");
        Integer max = fields.whole("maxServers");
        Double serverCost = fields.number("serverCost");
        Double openingCost = fields.number("openingCost");
        return fields.place()
                .check(() -> new Node(
                        id,
                        onGlobe ? lon : null,
                        onGlobe ? lat : null,
                        onPlane ? x : null,
                        onPlane ? y : null,
                        installed,
                        max,
                        serverCost,
                        openingCost));
    }

    static Link link(String id, String a, String b, Fields fields) {
        Double km = fields.number("km", "length km", "length in km", "distance km", "length", "distance", "dist");
        Double cost = fields.number("cost");
        Integer installed = fields.whole("installed");
        Integer installedBack = fields.whole("installedBack");
        Integer max = fields.whole("max");
        return fields.place().check(() -> new Link(id, a, b, km, cost, installed, installedBack, max));
    }

    /** A list, or names between semicolons or bars. */
    static List<String> riskGroups(Fields fields) {
        return fields.take("riskGroups", "riskGroup", "srlg", "srlgs").stream()
                .flatMap(groups -> groups.isList()
                        ? groups.texts().stream()
                        : Arrays.stream(groups.text().split("[;|]")))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }
}
