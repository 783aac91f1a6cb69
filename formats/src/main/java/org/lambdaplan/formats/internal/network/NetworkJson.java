package org.lambdaplan.formats.internal.network;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.lambdaplan.formats.internal.text.Cell;
import org.lambdaplan.formats.internal.text.Fields;
import org.lambdaplan.formats.internal.text.NameIndex;
import org.lambdaplan.formats.internal.text.Reading;
import org.lambdaplan.formats.internal.text.Tree;

/** lambdaplan's own format. Its ids are the user's, so a repeated one is an error and not something to mend. */
final class NetworkJson {
    private static final int VERSION = 1;

    private NetworkJson() {}

    static void read(Reading reading, Tree root, Topology topology) {
        Fields network = Fields.of(root);
        network.take("version").ifPresent(version -> version.place().requireVersion(version.number(), VERSION));
        network.take("name").ifPresent(name -> topology.name(name.text()));
        List<Tree> links = items(network, "links");
        List<Tree> groups = items(network, "riskGroups");
        List<Tree> nodes = items(network, "nodes");
        network.refuseMisspelt();
        network.warnOfUnread(reading, "network");
        for (Tree node : nodes) {
            Fields fields = Fields.of(node);
            Cell id = fields.require(List.of("id")).cell();
            topology.addNode(id, id.text(), fields);
            fields.refuseMisspelt();
        }
        Map<String, Optional<Span>> spans = readLinks(links, topology);
        NameIndex linkIds = new NameIndex(spans.keySet());
        for (Tree group : groups) {
            Fields fields = Fields.of(group);
            Cell id = fields.require(List.of("id")).cell();
            topology.addGroup(id, cells(fields, "nodes"), cells(fields, "sites"));
            for (Cell link : cells(fields, "links")) {
                spans.getOrDefault(linkIds.require("link", link), Optional.empty())
                        .ifPresent(span -> topology.joinGroup(span, id.text()));
            }
            fields.refuseMisspelt();
            fields.warnOfUnread(reading, "risk group");
        }
    }

    private static Map<String, Optional<Span>> readLinks(List<Tree> links, Topology topology) {
        Set<String> given =
                links.stream().flatMap(link -> link.textAt("id").stream()).collect(Collectors.toSet());
        Map<String, Optional<Span>> spans = new LinkedHashMap<>();
        for (Tree link : links) {
            Fields fields = Fields.of(link);
            String byPosition = "L" + (spans.size() + 1);
            String id = fields.take("id")
                    .map(Tree::text)
                    .orElse(given.contains(byPosition) ? byPosition + "b" : byPosition);
            Cell a = fields.require(Attributes.END_A).cell();
            Cell b = fields.require(Attributes.END_B).cell();
            if (spans.put(id, topology.addLink(id, a, b, false, fields)) != null) {
                throw link.place().error("link id '" + id + "' is used twice");
            }
            fields.refuseMisspelt();
        }
        return spans;
    }

    private static List<Tree> items(Fields fields, String name) {
        return fields.take(name).map(Tree::items).orElse(List.of());
    }

    private static List<Cell> cells(Fields fields, String name) {
        return items(fields, name).stream().map(Tree::cell).toList();
    }
}
