package org.lambdaplan.model.settings;

import java.math.BigDecimal;
import org.lambdaplan.model.Limits;
import org.lambdaplan.model.network.CapacityModule;

/**
 * One module for every link, or for every site, that lists none of its own.
 *
 * @param size the wavelengths that one gives in each direction, or the servers that it holds
 * @param cost its fixed price
 * @param costPerKm what a fibre pair costs on top, for each km of its link
 */
public record ModuleOffer(int size, double cost, double costPerKm) {
    private static final SettingTable.Declarations FIELDS = new SettingTable.Declarations();

    private static final Setting<Integer> SIZE = FIELDS.declare(
                    Setting.Role.RULE, "size", new SingleKinds.Whole(1, Limits.CAPACITY))
            .presence(Setting.Presence.REQUIRED)
            .help("The wavelengths in each direction, or the servers, that one holds.");
    private static final Setting<Double> COST = FIELDS.declare(
                    Setting.Role.RULE, "cost", new SingleKinds.Decimal(0, Limits.PRICE / 2))
            .byDefault(0.0)
            .help("The price of one.");
    private static final Setting<Double> COST_PER_KM = FIELDS.declare(
                    Setting.Role.RULE, "costPerKm", new SingleKinds.Decimal(0, Limits.PRICE / 2 / Limits.KM))
            .byDefault(0.0)
            .help("What one costs on top, for each km of its link.");

    private static final SettingTable OF_LINKS = FIELDS.table();
    private static final SettingTable OF_SITES = OF_LINKS.only(field -> !field.equals(COST_PER_KM));

    static final CompoundKinds.ObjectOf<ModuleOffer> FIBRE_PAIR = kind(OF_LINKS);
    static final CompoundKinds.ObjectOf<ModuleOffer> RACK = kind(OF_SITES);

    /** What is lit or running already stands in modules, so as many as it needs count as installed. */
    CapacityModule module(String id, double km, int inUse) {
        double price = BigDecimal.valueOf(costPerKm)
                .multiply(BigDecimal.valueOf(km))
                .add(BigDecimal.valueOf(cost))
                .doubleValue();
        return new CapacityModule(id, size, price, -Math.floorDiv(-inUse, size), null);
    }

    private static CompoundKinds.ObjectOf<ModuleOffer> kind(SettingTable table) {
        return new CompoundKinds.ObjectOf<>(
                ModuleOffer.class,
                table,
                values -> new ModuleOffer(
                        values.get(SIZE), values.get(COST), values.in(OF_LINKS).get(COST_PER_KM)),
                offer -> OF_LINKS.defaults()
                        .with(SIZE, offer.size)
                        .with(COST, offer.cost)
                        .with(COST_PER_KM, offer.costPerKm)
                        .in(table));
    }
}
