package org.lambdaplan.solver.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.lambdaplan.model.network.RiskGroup;
import org.lambdaplan.model.settings.Scenario;

/** A scenario's failures as sets of resources, and the nodes that each cuts off from every working site. */
public final class Failures {
    public static final int NONE = -1;

    public final int count;
    /** By failure: the resources that it takes down. */
    public final int[][] down;
    /** By resource: the failures that take it down. */
    public final int[][] hitting;
    /** By resource: the failure of its link or site alone, or {@link #NONE}. */
    public final int[] alone;
    /** By node: the failures that cut it off. */
    public final BitSet[] exposing;

    private final Topology topology;
    private final int[] sites;
    private final List<String> names = new ArrayList<>();
    private final List<int[]> sets = new ArrayList<>();

    Failures(Topology topology, int[] sites, Scenario scenario) {
        this.topology = topology;
        this.sites = sites;
        int resources = topology.fibres + sites.length;
        alone = new int[resources];
        Arrays.fill(alone, NONE);
        if (scenario.linksFail()) {
            list(scenario);
        }
        count = sets.size();
        down = sets.toArray(int[][]::new);
        IntList[] byResource = Stream.generate(IntList::new).limit(resources).toArray(IntList[]::new);
        exposing = Stream.generate(BitSet::new).limit(topology.nodes).toArray(BitSet[]::new);
        for (int failure = 0; failure < count; failure++) {
            for (int resource : down[failure]) {
                byResource[resource].add(failure);
            }
            boolean[] served = served(down[failure]);
            for (int node = 0; node < topology.nodes; node++) {
                if (!served[node]) {
                    exposing[node].set(failure);
                }
            }
        }
        hitting = Arrays.stream(byResource).map(IntList::toArray).toArray(int[][]::new);
    }

    public String name(int failure) {
        return names.get(failure);
    }

    public boolean isOfOneSite(int failure) {
        return down[failure].length == 1 && alone[down[failure][0]] == failure;
    }

    /** A source's own node takes its demand down with it, so plans do not list that as exposure. */
    public boolean isOwnNode(int failure, int source) {
        return name(failure).equals("node:" + topology.nodeId(source));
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
    public int[] toCover(int source, int[] workingPath) {
        return Arrays.stream(hitting(workingPath))
                .filter(failure -> !exposing[source].get(failure))
                .toArray();
    }

    /** By node: whether it reaches a site without the given resources. */
    public boolean[] served(int[] without) {
        boolean[] lost = new boolean[alone.length];
        for (int resource : without) {
            lost[resource] = true;
        }
        boolean[] served = new boolean[topology.nodes];
        IntList open = new IntList();
        for (int site = 0; site < sites.length; site++) {
            if (!lost[topology.fibres + site]) {
                served[sites[site]] = true;
                open.add(sites[site]);
            }
        }
        while (open.size() > 0) {
            for (int fibre : topology.leaving[open.removeLast()]) {
                if (!lost[fibre] && !served[topology.head[fibre]]) {
                    served[topology.head[fibre]] = true;
                    open.add(topology.head[fibre]);
                }
            }
        }
        return served;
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
