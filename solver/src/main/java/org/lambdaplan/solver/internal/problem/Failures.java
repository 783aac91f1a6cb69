package org.lambdaplan.solver.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.network.RiskGroup;
import org.lambdaplan.model.settings.Protection;
import org.lambdaplan.model.settings.Scenario;

/** A scenario's failures as sets of resources, and the parts into which each splits the network. */
public final class Failures {
    public static final int NONE = -1;

    public final int count;
    /** By failure: the resources that it takes down. */
    public final int[][] down;
    /** By resource: the failures that take it down. */
    public final int[][] hitting;
    /** By resource: the failure of its link or site alone, or {@link #NONE}. */
    public final int[] alone;
    /** Not to be changed. */
    final BitSet all = new BitSet();

    private final Topology topology;
    private final int[] sites;
    private final int firstOfNodes;
    private final List<String> names = new ArrayList<>();
    private final List<int[]> sets = new ArrayList<>();
    /** By failure: as {@link Topology#parts}, during it. */
    private final int[][] parts;
    /** The failures that can cut anything off: they split a part, or take down a site. */
    private final IntList severe = new IntList();

    Failures(Topology topology, int[] sites, Scenario scenario) {
        this.topology = topology;
        this.sites = sites;
        int resources = topology.fibres + sites.length + 1;
        alone = new int[resources];
        Arrays.fill(alone, NONE);
        if (scenario.linksFail()) {
            list(scenario);
        }
        count = sets.size();
        firstOfNodes = scenario.nodesFail() ? names.indexOf("node:" + topology.nodeId(0)) : NONE;
        all.set(0, count);
        down = sets.toArray(int[][]::new);
        IntList[] byResource = Stream.generate(IntList::new).limit(resources).toArray(IntList[]::new);
        parts = new int[count][];
        for (int failure = 0; failure < count; failure++) {
            for (int resource : down[failure]) {
                byResource[resource].add(failure);
            }
            int[] lost = down[failure];
            parts[failure] = isOfOneLink(failure) ? topology.partsWithoutLink(lost[0]) : topology.partsWithout(lost);
            if (parts[failure] != topology.parts
                    || Arrays.stream(lost).anyMatch(resource -> resource >= topology.fibres)) {
                severe.add(failure);
            }
        }
        hitting = Arrays.stream(byResource).map(IntList::toArray).toArray(int[][]::new);
    }

    public String name(int failure) {
        return names.get(failure);
    }

    /** As messages name it. */
    public String describe(int failure) {
        return isOfOneLink(failure)
                ? topology.describeLink(down[failure][0])
                : name(failure).replaceFirst("^group", "risk group").replaceFirst(":", " ");
    }

    public boolean isOfOneLink(int failure) {
        return failure < topology.fibres / 2;
    }

    /** The failure of this node, or {@link #NONE}. */
    public int ofNode(int node) {
        return firstOfNodes == NONE ? NONE : firstOfNodes + node;
    }

    public boolean isOfOneNode(int failure) {
        return firstOfNodes != NONE && failure >= firstOfNodes && failure < firstOfNodes + topology.nodes;
    }

    public boolean isOfOneSite(int failure) {
        return down[failure].length == 1 && alone[down[failure][0]] == failure;
    }

    boolean isOwnNode(int failure, ConnectionId connection) {
        return isOfOneNode(failure) && connection.nodes().contains(topology.nodeId(failure - firstOfNodes));
    }

    /** The failures that take down any of a path's resources, each once. */
    public int[] hitting(int[] path) {
        BitSet hit = new BitSet(count);
        for (int resource : path) {
            for (int failure : hitting[resource]) {
                hit.set(failure);
            }
        }
        int[] found = new int[hit.cardinality()];
        for (int index = 0, failure = -1; index < found.length; index++) {
            failure = hit.nextSetBit(failure + 1);
            found[index] = failure;
        }
        return found;
    }

    /** The failures in which a unit on this working path needs its backup. */
    public int[] toCover(Destination destination, int[] workingPath) {
        if (destination.connection.protection == Protection.NONE) {
            return new int[0];
        }
        int[] hit = hitting(workingPath);
        return destination.exposing.isEmpty()
                ? hit
                : Arrays.stream(hit)
                        .filter(failure -> !destination.exposing.get(failure))
                        .toArray();
    }

    /** The fibres that every path to the destination takes, since their link's failure alone cuts the source off. */
    public int[] spur(Destination destination) {
        int source = destination.connection.source;
        return destination.exposing.stream()
                .filter(this::isOfOneLink)
                .flatMap(failure -> Arrays.stream(down[failure])
                        .filter(fibre -> parts[failure][topology.tail(fibre)] == parts[failure][source]))
                .toArray();
    }

    /** The failures that leave the source no way to any working end. It must have one in normal operation. */
    BitSet cutting(int source, Ends ends) {
        BitSet cutting = new BitSet();
        for (int index = 0; index < severe.size(); index++) {
            int failure = severe.get(index);
            boolean served = false;
            for (int end = 0; end < ends.nodes.length && !served; end++) {
                served = parts[failure][ends.nodes[end]] == parts[failure][source]
                        && !IntList.contains(down[failure], ends.resources[end]);
            }
            cutting.set(failure, !served);
        }
        return cutting;
    }

    private void list(Scenario scenario) {
        for (int fibre = 0; fibre < topology.fibres; fibre += 2) {
            addAlone("link:" + topology.link(fibre).id(), fibre, Topology.opposite(fibre));
        }
        for (int site = 0; scenario.sitesFail() && site < sites.length; site++) {
            addAlone("site:" + topology.nodeId(sites[site]), topology.fibres + site);
        }
        for (int node = 0; scenario.nodesFail() && node < topology.nodes; node++) {
            addJoint("node:" + topology.nodeId(node), List.of(), List.of(topology.nodeId(node)), List.of());
        }
        for (RiskGroup group : topology.network.riskGroups()) {
            addJoint("group:" + group.id(), group.links(), group.nodes(), group.sites());
        }
    }

    private void addAlone(String name, int... resources) {
        for (int resource : resources) {
            alone[resource] = sets.size();
        }
        names.add(name);
        sets.add(resources);
    }

    private void addJoint(String name, List<String> links, List<String> nodes, List<String> siteIds) {
        BitSet resources = new BitSet();
        Stream.concat(
                        links.stream().map(topology::firstFibre),
                        nodes.stream()
                                .flatMap(node -> Arrays.stream(topology.leaving[topology.node(node)])
                                        .boxed()))
                .forEach(fibre -> {
                    resources.set(fibre);
                    resources.set(Topology.opposite(fibre));
                });
        for (int site = 0; site < sites.length; site++) {
            String id = topology.nodeId(sites[site]);
            resources.set(topology.fibres + site, nodes.contains(id) || siteIds.contains(id));
        }
        names.add(name);
        sets.add(resources.stream().toArray());
    }
}
