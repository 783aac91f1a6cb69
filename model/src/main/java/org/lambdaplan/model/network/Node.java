package org.lambdaplan.model.network;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.IfAbsent;
import org.lambdaplan.model.Limits;
import org.lambdaplan.model.internal.GreatCircle;

/**
 * A switching point, where demand may arrive and a site may stand.
 *
 * @param id unique among the network's nodes
 * @param lon degrees east
 * @param lat degrees north
 * @param x with {@code y}, a drawing position for networks without geography
 * @param y see {@code x}
 * @param installedServers servers that are already there, and so are free
 * @param maxServers the most servers that a site here can hold, installed ones included
 * @param serverCost the price of one server here, in place of alpha
 * @param openingCost paid once if this node is a site
 * @param modules where there are any, its servers must fit in the racks installed and bought
 * @param availability the share of the time that the node is up; without one it never fails
 * @param siteAvailability the same for the servers of a site here, in place of the settings'
 */
public record Node(
        String id,
        @Nullable Double lon,
        @Nullable Double lat,
        @Nullable Double x,
        @Nullable Double y,
        @Nullable Integer installedServers,
        @Nullable Integer maxServers,
        @Nullable Double serverCost,
        @Nullable Double openingCost,
        @IfAbsent("[]") List<CapacityModule> modules,
        @Nullable Double availability,
        @Nullable Double siteAvailability) {

    /**
     * Checks the node.
     *
     * @throws BadInputException if the id is missing, or a figure is out of range
     */
    public Node {
        Limits.requireName("a node's id", id);
        String of = " of node '" + id + "'";
        Limits.requireRange("lon" + of, lon, -360, 360);
        Limits.requireRange("lat" + of, lat, -90, 90);
        Limits.requireRange("x" + of, x, -1e12, 1e12);
        Limits.requireRange("y" + of, y, -1e12, 1e12);
        Limits.requireRange("maxServers" + of, maxServers, 0, Limits.CAPACITY);
        Limits.requireRange(
                "installedServers" + of, installedServers, 0, maxServers == null ? Limits.CAPACITY : maxServers);
        Limits.requireRange("serverCost" + of, serverCost, 0, Limits.PRICE);
        Limits.requireRange("openingCost" + of, openingCost, 0, Limits.PRICE);
        Limits.requireAvailability("availability" + of, availability);
        Limits.requireAvailability("siteAvailability" + of, siteAvailability);
        modules = CapacityModule.checked(of, Objects.requireNonNullElse(modules, List.of()));
    }

    /** A node without modules. The parameters are the record's components. */
    public Node(
            String id,
            @Nullable Double lon,
            @Nullable Double lat,
            @Nullable Double x,
            @Nullable Double y,
            @Nullable Integer installedServers,
            @Nullable Integer maxServers,
            @Nullable Double serverCost,
            @Nullable Double openingCost) {
        this(id, lon, lat, x, y, installedServers, maxServers, serverCost, openingCost, List.of(), null, null);
    }

    /**
     * Makes a node with nothing but a name.
     *
     * @param id unique among the network's nodes
     * @throws BadInputException if it is blank or too long
     */
    public static Node named(String id) {
        return new Node(id, null, null, null, null, null, null, null, null);
    }

    /**
     * Copies the node with a place on the earth.
     *
     * @param longitude degrees east
     * @param latitude degrees north
     * @throws BadInputException if one is out of range
     */
    public Node onGlobe(double longitude, double latitude) {
        return new Node(
                id,
                longitude,
                latitude,
                x,
                y,
                installedServers,
                maxServers,
                serverCost,
                openingCost,
                modules,
                availability,
                siteAvailability);
    }

    /**
     * Copies the node with a drawing position.
     *
     * @param planeX in any unit
     * @param planeY in the same unit
     * @throws BadInputException if one is out of range
     */
    public Node onPlane(double planeX, double planeY) {
        return new Node(
                id,
                lon,
                lat,
                planeX,
                planeY,
                installedServers,
                maxServers,
                serverCost,
                openingCost,
                modules,
                availability,
                siteAvailability);
    }

    /**
     * Copies the node with other capacities.
     *
     * @param installed the servers that are there, or null for none
     * @param max the most that it can hold, or null for no limit
     * @throws BadInputException if one is out of range, or more are installed than the maximum
     */
    public Node withServers(@Nullable Integer installed, @Nullable Integer max) {
        return new Node(
                id, lon, lat, x, y, installed, max, serverCost, openingCost, modules, availability, siteAvailability);
    }

    /**
     * Copies the node with other prices.
     *
     * @param perServer null for alpha
     * @param opening paid once if it is a site, or null for nothing
     * @throws BadInputException if one is out of range
     */
    public Node withCosts(@Nullable Double perServer, @Nullable Double opening) {
        return new Node(
                id,
                lon,
                lat,
                x,
                y,
                installedServers,
                maxServers,
                perServer,
                opening,
                modules,
                availability,
                siteAvailability);
    }

    /**
     * Copies the node with other modules.
     *
     * @param others in place of its own
     * @throws BadInputException if they are too many, or two share an id
     */
    public Node withModules(List<CapacityModule> others) {
        return new Node(
                id,
                lon,
                lat,
                x,
                y,
                installedServers,
                maxServers,
                serverCost,
                openingCost,
                others,
                availability,
                siteAvailability);
    }

    /**
     * Copies the node with other availabilities, each from 0 to 1.
     *
     * @param ofNode null if it never fails
     * @param ofSite null for the settings'
     * @throws BadInputException if one is out of range
     */
    public Node withAvailability(@Nullable Double ofNode, @Nullable Double ofSite) {
        return new Node(
                id, lon, lat, x, y, installedServers, maxServers, serverCost, openingCost, modules, ofNode, ofSite);
    }

    /**
     * The great-circle distance, or null where either node has no geography.
     *
     * @param other any node
     */
    public @Nullable Double kmTo(Node other) {
        if (lon == null || lat == null || other.lon == null || other.lat == null) {
            return null;
        }
        return Math.round(10 * GreatCircle.km(lon, lat, other.lon, other.lat)) / 10.0;
    }
}
