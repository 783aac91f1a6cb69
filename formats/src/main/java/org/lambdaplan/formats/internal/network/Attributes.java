package org.lambdaplan.formats.internal.network;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.internal.text.Fields;
import org.lambdaplan.formats.internal.text.Reading;
import org.lambdaplan.model.network.CapacityModule;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Node;

/** The names under which all formats carry what lambdaplan knows of a node or link. */
final class Attributes {
    static final List<String> LINK_ID = List.of("id", "link", "link id", "name");

    private final Reading reading;
    final Modules modules;
    final Uptimes uptimes;
    private final Blanks blanks;
    private final List<String> offGlobe = new ArrayList<>();
    private boolean strict;

    Attributes(Reading reading) {
        this.reading = reading;
        this.blanks = new Blanks(reading);
        modules = new Modules(reading, blanks);
        uptimes = new Uptimes(reading, blanks);
    }

    /** For lambdaplan's own format, where a value out of place is a mistake and not another tool's habit. */
    void beStrict() {
        strict = true;
        blanks.forbid();
    }

    Node node(String id, Fields fields) {
        Double lon = blanks.number(fields, "lon", "longitude", "lng", "long", "longitude deg", "lon deg");
        Double lat = blanks.number(fields, "lat", "latitude", "latitude deg", "lat deg");
        Double x = blanks.number(fields, "x");
        Double y = blanks.number(fields, "y");
        if ((lon == null) != (lat == null) || (x == null) != (y == null)) {
            reading.warn("nodes with only one of two coordinates have no position", id);
        }
        Integer installed = blanks.whole(fields, "installedServers", "servers installed");
        Integer max = blanks.whole(fields, "maxServers", "maximum servers", "servers max");
        Double serverCost = blanks.number(fields, "serverCost");
        Double openingCost = blanks.number(fields, "openingCost");
        List<CapacityModule> racks = modules.take(fields, Modules.OF_NODES, strict);
        Double up = uptimes.take(fields, "availability", "node availability");
        Double siteUp = uptimes.take(fields, "siteAvailability", "server availability");
        return fields.place().check(() -> {
            Node node = Node.named(id)
                    .withServers(installed, max)
                    .withCosts(serverCost, openingCost)
                    .withModules(racks)
                    .withAvailability(up, siteUp);
            node = x == null || y == null ? node : node.onPlane(x, y);
            if (lon == null || lat == null) {
                return node;
            }
            if (strict || (Math.abs(lon) <= 360 && Math.abs(lat) <= 90)) {
                return node.onGlobe(lon, lat);
            }
            offGlobe.add(id);
            return node.x() == null ? node.onPlane(lon, lat) : node;
        });
    }

    /** Where some longitudes and latitudes cannot be degrees, none are: TopoHub keeps plane positions there. */
    List<Node> onOneSurface(List<Node> nodes) {
        offGlobe.forEach(id -> reading.warn(
                "coordinates that cannot be degrees (or are swapped) made all of them drawing positions, which give no lengths",
                id));
        return nodes.stream()
                .map(node -> offGlobe.isEmpty() || node.lon() == null
                        ? node
                        : node.x() == null
                                ? copy(node, node.id(), null, null, node.lon(), node.lat())
                                : copy(node, node.id(), null, null, node.x(), node.y()))
                .toList();
    }

    /** The {@code name} is for messages, since the {@code id} may be empty. */
    Span span(String id, String name, int from, int to, Direction direction, Fields fields) {
        Length length = Length.take(reading, fields, blanks).orElse(null);
        Double cost = blanks.number(fields, "cost", "cost per wavelength", "wavelength cost");
        Integer installed = blanks.whole(fields, "installed", "installed wavelengths", "wavelengths installed");
        Integer installedBack = blanks.whole(fields, "installedBack");
        Integer max = blanks.whole(fields, "max", "max wavelengths", "maximum wavelengths", "wavelengths max");
        Double openingCost = blanks.number(fields, "openingCost");
        List<CapacityModule> pairs = modules.take(fields, Modules.OF_LINKS, strict);
        Double up = uptimes.take(fields, "availability", "link availability");
        Link values = fields.place()
                .check(() ->
                        new Link(name, "a", "b", null, cost, installed, installedBack, max, openingCost, pairs, up));
        Span span = new Span(id, from, to, direction.unless(fields.take("directed")), values, fields.place());
        span.length = length;
        if (!strict) {
            span.status = fields.take("status", "circuit status", "cable status")
                    .map(status -> status.isValue()
                            ? status.text()
                            : status.get("value").text())
                    .orElse("");
        }
        return span;
    }

    /** The node under another name, or in another place. */
    static Node copy(
            Node node, String id, @Nullable Double lon, @Nullable Double lat, @Nullable Double x, @Nullable Double y) {
        return new Node(
                id,
                lon,
                lat,
                x,
                y,
                node.installedServers(),
                node.maxServers(),
                node.serverCost(),
                node.openingCost(),
                node.modules(),
                node.availability(),
                node.siteAvailability());
    }
}
