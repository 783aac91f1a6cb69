package org.lambdaplan.model.network;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.IfAbsent;
import org.lambdaplan.model.Limits;

/**
 * A fibre in each direction between two nodes. Both fail together.
 *
 * @param id unique among the network's links
 * @param a the node at one end
 * @param b the node at the other
 * @param km its length; without one, {@link Network#kmByLink} goes by the ends' geography
 * @param cost the price of one wavelength in one direction
 * @param installed wavelengths that are already there in each direction, and so are free
 * @param installedBack the same from {@code b} to {@code a}, where it differs
 * @param max the most wavelengths that each direction can carry, installed ones included
 * @param openingCost paid once if it carries anything, which makes it a candidate that a plan may leave unbuilt
 * @param modules where there are any, each direction's wavelengths must fit in those installed and bought
 * @param availability the share of the time that it is up, in place of what follows from its length
 */
public record Link(
        String id,
        String a,
        String b,
        @Nullable Double km,
        @Nullable Double cost,
        @Nullable Integer installed,
        @Nullable Integer installedBack,
        @Nullable Integer max,
        @Nullable Double openingCost,
        @IfAbsent("[]") List<CapacityModule> modules,
        @Nullable Double availability) {

    /** How the id of a link starts that lambdaplan proposed. */
    public static final String PROPOSED = "new:";

    /**
     * Checks the link.
     *
     * @throws BadInputException if a name is missing, both ends are one node, or a figure is out of range
     */
    public Link {
        Limits.requireName("a link's id", id);
        String of = " of link '" + id + "'";
        Limits.requireName("end a" + of, a);
        Limits.requireName("end b" + of, b);
        if (a.equals(b)) {
            throw new BadInputException("link '" + id + "' joins '" + a + "' to itself");
        }
        Limits.requireRange("km" + of, km, 0, Limits.KM);
        Limits.requireRange("cost" + of, cost, 0, Limits.PRICE);
        Limits.requireRange("max" + of, max, 0, Limits.CAPACITY);
        Limits.requireRange("installed" + of, installed, 0, max == null ? Limits.CAPACITY : max);
        Limits.requireRange("installedBack" + of, installedBack, 0, max == null ? Limits.CAPACITY : max);
        Limits.requireRange("openingCost" + of, openingCost, 0, Limits.PRICE);
        Limits.requireAvailability("availability" + of, availability);
        modules = CapacityModule.checked(of, Objects.requireNonNullElse(modules, List.of()));
    }

    /** A link that is there already, and has no modules. The parameters are the record's components. */
    public Link(
            String id,
            String a,
            String b,
            @Nullable Double km,
            @Nullable Double cost,
            @Nullable Integer installed,
            @Nullable Integer installedBack,
            @Nullable Integer max) {
        this(id, a, b, km, cost, installed, installedBack, max, null, List.of(), null);
    }

    /**
     * Makes a link with no length, price or capacity of its own.
     *
     * @param id unique among the network's links
     * @param a the node at one end
     * @param b the node at the other
     * @throws BadInputException if a name is missing, or both ends are one node
     */
    public static Link between(String id, String a, String b) {
        return new Link(id, a, b, null, null, null, null, null);
    }

    /**
     * Copies the link with another length.
     *
     * @param length in km, or null for none
     * @throws BadInputException if it is out of range
     */
    public Link withKm(@Nullable Double length) {
        return new Link(id, a, b, length, cost, installed, installedBack, max, openingCost, modules, availability);
    }

    /**
     * Copies the link with another price.
     *
     * @param price of one wavelength in one direction, or null for the default
     * @throws BadInputException if it is out of range
     */
    public Link withCost(@Nullable Double price) {
        return new Link(id, a, b, km, price, installed, installedBack, max, openingCost, modules, availability);
    }

    /**
     * Copies the link with other capacities.
     *
     * @param forth wavelengths installed from {@code a} to {@code b}, or null for none
     * @param back those from {@code b} to {@code a}, or null for the same
     * @param most the maximum in each direction, or null for none
     * @throws BadInputException if one is out of range, or more is installed than the maximum
     */
    public Link withCapacity(@Nullable Integer forth, @Nullable Integer back, @Nullable Integer most) {
        return new Link(id, a, b, km, cost, forth, back, most, openingCost, modules, availability);
    }

    /**
     * Copies the link with another opening cost.
     *
     * @param opening paid once if it carries anything, or null for none
     * @throws BadInputException if it is out of range
     */
    public Link withOpeningCost(@Nullable Double opening) {
        return new Link(id, a, b, km, cost, installed, installedBack, max, opening, modules, availability);
    }

    /**
     * Copies the link with other modules.
     *
     * @param others in place of its own
     * @throws BadInputException if they are too many, or two share an id
     */
    public Link withModules(List<CapacityModule> others) {
        return new Link(id, a, b, km, cost, installed, installedBack, max, openingCost, others, availability);
    }

    /**
     * Copies the link with another availability.
     *
     * @param share from 0 to 1, or null to go by its length
     * @throws BadInputException if it is out of range
     */
    public Link withAvailability(@Nullable Double share) {
        return new Link(id, a, b, km, cost, installed, installedBack, max, openingCost, modules, share);
    }

    /**
     * Tells whether the link ends at a node.
     *
     * @param node the node's id
     */
    public boolean touches(String node) {
        return a.equals(node) || b.equals(node);
    }

    /**
     * Follows the link.
     *
     * @param node one of its ends
     */
    public String otherEnd(String node) {
        return a.equals(node) ? b : a;
    }

    /**
     * The wavelengths installed on the fibre that leaves {@code node}.
     *
     * @param node one of its ends
     */
    public int installedFrom(String node) {
        if (installedBack != null && b.equals(node)) {
            return installedBack;
        }
        return installed == null ? 0 : installed;
    }
}
