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
import org.lambdaplan.formats.internal.text.Texts;
import org.lambdaplan.formats.internal.text.Tree;

/** lambdaplan's own format. Its ids are the user's, so a repeated one is an error and not something to mend. */
final class NetworkJson {
    private static final int VERSION = 1;

    private NetworkJson() {}

    static void read(Reading reading, Tree root, Topology topology) {
        Fields network = Fields.of(root);
        network.take("version").ifPresent(version -> version.place().requireVersion(version.number(), VERSION));
        network.take("name").ifPresent(name -> topology.name(name.text()));
        topology.beStrict();
        topology.takeLengthUnit(network);
        List<Tree> links = items(network, "links");
        List<Tree> groups = items(network, "riskGroups");
        List<Tree> nodes = items(network, "nodes");
        network.refuseMisspelt();
        network.unread().forEach(topology.leftovers::section);
        network.warnOfUnread(reading, "network");
        for (Tree node : nodes) {
            Fields fields = Graphs.node(node);
            Cell id = fields.require(List.of("id")).cell();
            topology.addNode(id, id.text(), fields);
            fields.refuseMisspelt();
        }
        readGroups(reading, groups, readLinks(links, nodes.isEmpty(), topology), topology);
    }

    /** {@code spans} has each link by its id, and nothing for one that was left out. */
    static void readGroups(Reading reading, List<Tree> groups, Map<String, Optional<Span>> spans, Topology topology) {
        NameIndex linkIds = new NameIndex(spans.keySet());
        for (Tree group : groups) {
            Fields fields = Fields.of(group);
            Cell id = fields.require(List.of("id")).cell();
            topology.addGroup(id, cells(fields, "nodes"), cells(fields, "sites"));
            topology.riskGroups.rate(List.of(id.text()), fields, "availability");
            for (Cell link : cells(fields, "links")) {
                spans.getOrDefault(linkIds.require("link", link), Optional.empty())
                        .ifPresent(span -> span.riskGroups.add(id.text()));
            }
            fields.refuseMisspelt();
            fields.unread().stream()
                    .filter(field ->
                            field.isList() && !(group.has("links") || group.has("nodes") || group.has("sites")))
                    .findFirst()
                    .ifPresent(list -> {
                        throw list.place()
                                .error("a risk group lists what fails in 'links', 'nodes' and 'sites', not in "
                                        + Texts.quoted(list.name()));
                    });
            fields.warnOfUnread(reading, "risk group");
        }
    }

    private static Map<String, Optional<Span>> readLinks(List<Tree> links, boolean endsAreNew, Topology topology) {
        Set<String> given =
                links.stream().flatMap(link -> link.textAt("id").stream()).collect(Collectors.toSet());
        Map<String, Optional<Span>> spans = new LinkedHashMap<>();
        for (Tree link : links) {
            Fields fields = Fields.of(link);
            String byPosition = "L" + (spans.size() + 1);
            String id = fields.take("id")
                    .map(Tree::text)
                    .orElse(given.contains(byPosition) ? byPosition + "b" : byPosition);
            Ends ends = Ends.orOurs(fields);
            Cell a = ends.takeA(fields);
            Cell b = ends.takeB(fields);
            if (endsAreNew) {
                topology.addNodeIfNew(a);
                topology.addNodeIfNew(b);
            }
            if (spans.put(id, topology.addLink(id, a, b, Direction.TWO_WAY, fields)) != null) {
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
