package org.lambdaplan.formats.internal.network;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.lambdaplan.formats.internal.text.Fields;
import org.lambdaplan.formats.internal.text.Reading;
import org.lambdaplan.formats.internal.text.Tree;
import org.lambdaplan.model.network.CapacityModule;

/** SNDlib networks. Their capacities and module prices are in a traffic unit, not in wavelengths, and are read only on request. */
final class Sndlib {
    private Sndlib() {}

    static void read(Reading reading, Tree root, Topology topology) {
        topology.leftovers.sections(root, "meta", "networkStructure", "demands");
        Tree structure = root.get("networkStructure");
        topology.leftovers.sections(structure, "nodes", "links");
        structure.all("links").forEach(links -> topology.leftovers.sections(links, "link"));
        List<Tree> nodes = entries(structure, "nodes", "node");
        boolean geographic = structure
                        .textAt("nodes", "coordinatesType")
                        .map("geographical"::equalsIgnoreCase)
                        .orElse(true)
                && nodes.stream()
                        .flatMap(node -> node.find("coordinates").stream())
                        .allMatch(at -> Survey.fitsGlobe(
                                at.get("x").number(), at.get("y").number()));
        for (Tree node : nodes) {
            Fields fields = Fields.empty(node.place());
            node.find("coordinates")
                    .ifPresent(at -> fields.put(
                                    geographic ? "lon" : "x", at.get("x").cell())
                            .put(geographic ? "lat" : "y", at.get("y").cell()));
            topology.addNode(node.get("id").cell(), node.get("id").text(), fields);
        }
        List<Tree> links = entries(structure, "links", "link");
        Direction direction = allHaveOpposites(links) ? Direction.ONE_WAY : Direction.TWO_WAY;
        SndlibModules equipment = reading.options().modules() ? new SndlibModules(reading, root) : null;
        for (Tree link : links) {
            if (equipment == null && link.children().size() > 3) {
                reading.warn(NetworkReader.MODULES_NOT_READ);
                reading.hasUnreadModules = true;
            }
            Fields fields = Fields.empty(link.place());
            List<CapacityModule> modules = equipment == null ? List.of() : equipment.read(link, fields);
            topology.addLink(
                            link.textAt("id").orElse(""),
                            link.get("source").cell(),
                            link.get("target").cell(),
                            direction,
                            fields)
                    .ifPresent(span -> modules.forEach(module -> span.addModule(module, link.place())));
        }
    }

    private static List<Tree> entries(Tree structure, String section, String entry) {
        return structure.all(section).stream()
                .flatMap(found -> found.all(entry).stream())
                .toList();
    }

    /** The format does not say whether links are directed. The directed instances list each link both ways. */
    private static boolean allHaveOpposites(List<Tree> links) {
        Set<List<String>> ends = links.stream()
                .map(link ->
                        List.of(link.get("source").text(), link.get("target").text()))
                .collect(Collectors.toSet());
        return ends.stream().allMatch(pair -> ends.contains(List.of(pair.get(1), pair.get(0))));
    }
}
