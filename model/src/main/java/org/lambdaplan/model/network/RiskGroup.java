package org.lambdaplan.model.network;

import java.util.List;
import org.lambdaplan.model.Limits;

/** Links, nodes and sites that fail together, such as the fibres in one duct. */
public record RiskGroup(String id, List<String> links, List<String> nodes, List<String> sites) {
    public RiskGroup {
        Limits.requireName("a risk group's id", id);
        links = List.copyOf(links);
        nodes = List.copyOf(nodes);
        sites = List.copyOf(sites);
    }
}
