package org.lambdaplan.model.network;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Limits;

/**
 * Links, nodes and sites that fail together, such as the fibres in one duct.
 *
 * @param id unique among the network's groups
 * @param links ids of links
 * @param nodes ids of nodes, whose links and sites fail with them
 * @param sites ids of nodes of which only the servers fail
 * @param availability the share of the time that the group as a whole is up; without one it never fails
 */
public record RiskGroup(
        String id,
        List<String> links,
        List<String> nodes,
        List<String> sites,
        @Nullable Double availability) {
    /**
     * Checks the group.
     *
     * @throws BadInputException if the id is blank or too long, or the availability is out of range
     */
    public RiskGroup {
        Limits.requireName("a risk group's id", id);
        Limits.requireAvailability("availability of risk group '" + id + "'", availability);
        links = List.copyOf(links);
        nodes = List.copyOf(nodes);
        sites = List.copyOf(sites);
    }

    /** A group that states no availability. The parameters are the record's components. */
    public RiskGroup(String id, List<String> links, List<String> nodes, List<String> sites) {
        this(id, links, nodes, sites, null);
    }
}
