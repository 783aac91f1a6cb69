package org.lambdaplan.model.plan;

import java.util.List;
import java.util.Objects;
import org.lambdaplan.model.IfAbsent;

/**
 * The prices from which a plan's lower bound can be proven again. Whoever checks it takes none of its numbers on trust.
 *
 * @param resources one that is left out has the least value that its price allows, and no failure's share
 * @param leastPrices for each source, a price that none of its routes is below, at these values
 * @param moments in a plan for many snapshots these stand in place of the two lists above, and split each resource's value
 * @param uncovered how much of the lower bound these prices do not prove: what it gains from modules and links being whole
 */
public record Certificate(
        List<ResourceValue> resources,
        List<UnitPrice> leastPrices,
        @IfAbsent("[]") List<Moment> moments,
        @IfAbsent("0") double uncovered) {
    /**
     * The prices of one snapshot.
     *
     * @param snapshot its id
     * @param resources its share of each resource's value; one that is left out has none
     * @param leastPrices for each connection, a price that none of its routes is below, at these values
     */
    public record Moment(String snapshot, List<ResourceValue> resources, List<UnitPrice> leastPrices) {
        public Moment {
            resources = List.copyOf(resources);
            leastPrices = List.copyOf(leastPrices);
        }
    }

    public Certificate {
        resources = List.copyOf(resources);
        leastPrices = List.copyOf(leastPrices);
        moments = List.copyOf(Objects.requireNonNullElse(moments, List.of()));
    }

    /** For one demand, and the whole bound. The parameters are the record's components. */
    public Certificate(List<ResourceValue> resources, List<UnitPrice> leastPrices) {
        this(resources, leastPrices, List.of(), 0);
    }
}
