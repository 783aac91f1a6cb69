package org.lambdaplan.model.variant;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.network.DemandScale;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.Node;
import org.lambdaplan.model.network.RiskGroup;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.SettingValues;

/** A parent after some of a variant's changes. */
record Draft(Network network, SettingValues settings, DemandScale scale) {
    /** Throws {@link BadInputException} where the change does not fit. */
    Draft after(Change change) {
        Edits edits = change.edits();
        String id = String.valueOf(change.id());
        return switch (change.kind()) {
            case ADD_LINK -> withLinks(added("link", network.linksById(), id, PartEdits.newLink(id, edits)));
            case REMOVE_LINK -> without(link(id, edits));
            case SET_LINK -> withLinks(replaced(network.linksById(), id, PartEdits.edited(link(id, edits), edits)));
            case SET_NODE -> {
                Map<String, Node> nodes = network.nodesById();
                Node node = PartEdits.edited(existing("node", nodes, id), edits);
                yield with(replaced(nodes, id, node), network.links(), network.riskGroups());
            }
            case ADD_GROUP -> withGroups(added("risk group", groups(), id, PartEdits.newGroup(id, edits)));
            case REMOVE_GROUP -> withGroups(removed(network.riskGroups(), existing("risk group", groups(), id)));
            case SET_GROUP ->
                withGroups(replaced(groups(), id, PartEdits.edited(existing("risk group", groups(), id), edits)));
            case SET_SITES, SET_SETTINGS -> {
                SettingEdits.apply(settings.table().defaults(), edits)
                        .nodeNames()
                        .forEach(network::requireNodes);
                yield new Draft(network, SettingEdits.apply(settings, edits), scale);
            }
            case SCALE_DEMAND -> new Draft(network, settings, scaled(change.id(), PartEdits.factor(edits)));
        };
    }

    /** Why the settings do not fit the network, if they do not. */
    @Nullable
    String fault() {
        try {
            PlanSettings.of(settings).requireFits(network);
            return null;
        } catch (BadInputException misfit) {
            return misfit.getMessage();
        }
    }

    /** The same, but a new fault is thrown. One that the settings had before is not the last change's. */
    @Nullable
    String faultAfter(@Nullable String before) {
        String fault = fault();
        if (fault != null && before == null) {
            throw new BadInputException(fault);
        }
        return fault;
    }

    private DemandScale scaled(@Nullable String node, double factor) {
        return node == null
                ? scale.times(factor)
                : scale.times(existing("node", network.nodesById(), node).id(), factor);
    }

    /** Many files number their links by position, so a new upload may give an id to another link. */
    private Link link(String id, Edits edits) {
        Link link = existing("link", network.linksById(), id);
        if (edits.touches("a")) {
            String a = edits.required("a").text();
            String b = edits.required("b").text();
            boolean reversed = link.a().equals(b) && link.b().equals(a);
            if (reversed
                    ? edits.set().containsKey("installedBack")
                    : !(link.a().equals(a) && link.b().equals(b))) {
                throw new BadInputException("link '" + id + "' now runs from " + link.a() + " to " + link.b()
                        + ", not from " + a + " to " + b);
            }
        }
        return link;
    }

    private Draft without(Link link) {
        List<RiskGroup> groups = network.riskGroups().stream()
                .map(group -> new RiskGroup(
                        group.id(),
                        removed(group.links(), link.id()),
                        group.nodes(),
                        group.sites(),
                        group.availability()))
                .toList();
        return with(network.nodes(), removed(network.links(), link), groups);
    }

    private Map<String, RiskGroup> groups() {
        Map<String, RiskGroup> groups = new LinkedHashMap<>();
        network.riskGroups().forEach(group -> groups.put(group.id(), group));
        return groups;
    }

    private Draft withLinks(List<Link> links) {
        return with(network.nodes(), links, network.riskGroups());
    }

    private Draft withGroups(List<RiskGroup> groups) {
        return with(network.nodes(), network.links(), groups);
    }

    private Draft with(List<Node> nodes, List<Link> links, List<RiskGroup> groups) {
        return new Draft(new Network(network.name(), nodes, links, groups), settings, scale);
    }

    private static <T> T existing(String kind, Map<String, T> parts, String id) {
        T part = parts.get(id);
        if (part == null) {
            throw new BadInputException(Names.unknown(kind, id, parts.keySet()));
        }
        return part;
    }

    private static <T> List<T> added(String kind, Map<String, T> parts, String id, T part) {
        if (parts.containsKey(id)) {
            throw new BadInputException("the network already has a " + kind + " '" + id + "'");
        }
        return replaced(parts, id, part);
    }

    private static <T> List<T> replaced(Map<String, T> parts, String id, T part) {
        parts.put(id, part);
        return List.copyOf(parts.values());
    }

    private static <T> List<T> removed(List<T> parts, T part) {
        return parts.stream().filter(other -> !other.equals(part)).toList();
    }
}
