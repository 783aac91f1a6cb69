package org.lambdaplan.model.variant;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.network.CapacityModule;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Node;
import org.lambdaplan.model.network.RiskGroup;
import org.lambdaplan.model.settings.SettingInput;

/** Edits links, nodes and risk groups. Each method refuses a field that it does not know, and the records check the ranges. */
final class PartEdits {
    static final List<String> ENDS = List.of("a", "b");

    private static final List<String> OF_LINK = List.of(
            "a", "b", "km", "cost", "installed", "installedBack", "max", "openingCost", "modules", "availability");
    private static final List<String> OF_NODE = List.of(
            "installedServers",
            "maxServers",
            "serverCost",
            "openingCost",
            "modules",
            "availability",
            "siteAvailability");
    private static final List<String> OF_GROUP = List.of("links", "nodes", "sites", "availability");
    private static final List<String> OF_MODULE = List.of("id", "size", "cost", "installed", "max");

    private PartEdits() {}

    static Link newLink(String id, Edits edits) {
        edits.allowOnly(OF_LINK);
        return edited(
                Link.between(id, edits.required("a").text(), edits.required("b").text()), edits);
    }

    /** {@code installed} without {@code installedBack} holds for both directions, as in a network file. */
    static Link edited(Link link, Edits edits) {
        edits.allowOnly(OF_LINK);
        return new Link(
                link.id(),
                link.a(),
                link.b(),
                edits.number("km", link.km()),
                edits.number("cost", link.cost()),
                edits.whole("installed", link.installed()),
                edits.whole("installedBack", edits.touches("installed") ? null : link.installedBack()),
                edits.whole("max", link.max()),
                edits.number("openingCost", link.openingCost()),
                edits.list("modules", link.modules(), PartEdits::module),
                edits.number("availability", link.availability()));
    }

    static Node edited(Node node, Edits edits) {
        edits.allowOnly(OF_NODE);
        return node.withServers(
                        edits.whole("installedServers", node.installedServers()),
                        edits.whole("maxServers", node.maxServers()))
                .withCosts(
                        edits.number("serverCost", node.serverCost()), edits.number("openingCost", node.openingCost()))
                .withModules(edits.list("modules", node.modules(), PartEdits::module))
                .withAvailability(
                        edits.number("availability", node.availability()),
                        edits.number("siteAvailability", node.siteAvailability()));
    }

    static RiskGroup newGroup(String id, Edits edits) {
        return edited(new RiskGroup(id, List.of(), List.of(), List.of()), edits);
    }

    static RiskGroup edited(RiskGroup group, Edits edits) {
        edits.allowOnly(OF_GROUP);
        return new RiskGroup(
                group.id(),
                edits.list("links", group.links(), SettingInput::text),
                edits.list("nodes", group.nodes(), SettingInput::text),
                edits.list("sites", group.sites(), SettingInput::text),
                edits.number("availability", group.availability()));
    }

    static double factor(Edits edits) {
        edits.allowOnly(List.of("factor"));
        return edits.required("factor").number();
    }

    private static CapacityModule module(SettingInput given) {
        Map<String, Object> values = new HashMap<>();
        given.fields().forEach((name, field) -> values.put(name, field.text()));
        Edits fields = new Edits(values, List.of());
        try {
            fields.allowOnly(OF_MODULE);
            return new CapacityModule(
                    fields.required("id").text(),
                    fields.required("size").whole(),
                    fields.required("cost").number(),
                    Objects.requireNonNullElse(fields.whole("installed", null), 0),
                    fields.whole("max", null));
        } catch (BadInputException refusal) {
            throw new BadInputException("modules: " + refusal.getMessage(), refusal);
        }
    }
}
