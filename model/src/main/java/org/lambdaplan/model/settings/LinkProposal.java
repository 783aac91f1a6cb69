package org.lambdaplan.model.settings;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Limits;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.Node;

/**
 * Which candidate links are proposed beside a network's own, and what they cost.
 *
 * @param costPerKm a link's opening cost, for each km between its ends
 * @param nearest each node is offered a link to so many of the nearest nodes that it has none to
 * @param maxKm no longer link is proposed; null for no limit
 * @param wavelengthCost the {@code cost} of each proposed link; null for that of a link that states none
 */
public record LinkProposal(
        double costPerKm,
        int nearest,
        @Nullable Double maxKm,
        @Nullable Double wavelengthCost) {
    /** More than the distance between any two places. */
    private static final double FARTHEST_KM = 25_000;

    private static final SettingTable.Declarations FIELDS = new SettingTable.Declarations();

    private static final Setting<Double> COST_PER_KM = FIELDS.declare(
                    Setting.Role.RULE, "costPerKm", new SingleKinds.Decimal(0.000001, Limits.PRICE / FARTHEST_KM))
            .presence(Setting.Presence.REQUIRED)
            .help("What it costs to build a link, for each km between its ends.");
    private static final Setting<Integer> NEAREST = FIELDS.declare(
                    Setting.Role.RULE, "nearest", new SingleKinds.Whole(0, 10))
            .byDefault(1)
            .help("Each node is offered a link to so many of the nearest nodes that it has none to.");
    private static final Setting<Double> MAX_KM = FIELDS.declare(
                    Setting.Role.RULE, "maxKm", new SingleKinds.Decimal(0, Limits.KM))
            .help("No longer link is proposed.");
    private static final Setting<Double> WAVELENGTH_COST = FIELDS.declare(
                    Setting.Role.RULE, "wavelengthCost", new SingleKinds.Decimal(0, Limits.PRICE))
            .help("The price of a wavelength on a proposed link. Unless set, that of any link that states none.");

    private static final SettingTable TABLE = FIELDS.table();

    static final CompoundKinds.ObjectOf<LinkProposal> KIND = new CompoundKinds.ObjectOf<>(
            LinkProposal.class,
            TABLE,
            values -> new LinkProposal(
                    values.get(COST_PER_KM), values.get(NEAREST), values.find(MAX_KM), values.find(WAVELENGTH_COST)),
            proposal -> TABLE.defaults()
                    .with(COST_PER_KM, proposal.costPerKm)
                    .with(NEAREST, proposal.nearest)
                    .with(MAX_KM, proposal.maxKm)
                    .with(WAVELENGTH_COST, proposal.wavelengthCost));

    /**
     * Checks that links can be proposed.
     *
     * @param network any network
     * @throws BadInputException if some node has no geography
     */
    public static void requireGeography(Network network) {
        List<String> unplaced = network.nodes().stream()
                .filter(node -> node.lon() == null || node.lat() == null)
                .map(Node::id)
                .toList();
        if (!unplaced.isEmpty()) {
            throw new BadInputException("proposed links are priced by distance, but there is no lon and lat for "
                    + Names.list(unplaced)
                    + ": add them, or list candidate links in the network, each with its openingCost");
        }
    }
}
