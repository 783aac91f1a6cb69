package org.lambdaplan.solver;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lambdaplan.model.network.CapacityModule;
import org.lambdaplan.model.replay.Resource;
import org.lambdaplan.model.replay.Tariff;
import org.lambdaplan.solver.internal.lp.LinearProgram;
import org.lambdaplan.solver.internal.lp.LinearProgram.Relation;
import org.lambdaplan.solver.internal.lp.Terms;

/** What {@link Exhaustive} buys, written straight from the model: units, modules and the opening of links. */
final class ExhaustivePurchases {
    private static final int PLENTY = 1000;

    private final LinearProgram program;
    private final Tariff tariff;
    private final boolean whole;
    private final double opening;
    private final Map<Resource, Integer> capacities = new HashMap<>();
    private final Map<List<Object>, Integer> steps = new HashMap<>();
    private final Map<Integer, Double> prices = new HashMap<>();

    ExhaustivePurchases(LinearProgram program, RandomCase problem, boolean whole) {
        this.program = program;
        this.whole = whole;
        tariff = new Tariff(problem.network(), problem.settings().rules());
        opening = tariff.opening(problem.sites());
    }

    /** The variable of a resource's capacity. */
    int capacity(Resource resource) {
        return capacities.computeIfAbsent(resource, this::add);
    }

    double cost() {
        double[] values = program.values();
        return opening
                + prices.entrySet().stream()
                        .mapToDouble(price -> price.getValue() * values[price.getKey()])
                        .sum();
    }

    private int add(Resource resource) {
        int capacity = buy(0, Objects.requireNonNullElse(tariff.maximum(resource), PLENTY));
        program.addRow(
                new Terms().with(capacity, 1).with(buy(tariff.price(resource), PLENTY), -1),
                Relation.AT_MOST,
                tariff.installed(resource));
        String owner = resource.isSite() ? resource.node() : resource.link();
        List<CapacityModule> modules = tariff.modules(resource);
        if (!modules.isEmpty()) {
            Terms room = new Terms().with(capacity, 1);
            modules.forEach(module -> room.with(
                    step(
                            List.of(owner, module),
                            module.cost(),
                            module.max() == null ? PLENTY : module.max() - module.installed()),
                    -module.size()));
            program.addRow(room, Relation.AT_MOST, (double) CapacityModule.installedRoom(modules));
        }
        if (!resource.isSite() && tariff.linkOpening(owner) > 0) {
            program.addRow(
                    new Terms()
                            .with(capacity, 1)
                            .with(step(List.of(owner), tariff.linkOpening(owner), 1), -PLENTY / 10.0),
                    Relation.AT_MOST,
                    0);
        }
        return capacity;
    }

    private int step(List<Object> key, double price, int most) {
        return steps.computeIfAbsent(key, unused -> {
            int count = buy(price, most);
            if (whole) {
                program.requireWhole(count);
            }
            return count;
        });
    }

    private int buy(double price, int most) {
        int variable = program.addVariable(price, most, new Terms());
        prices.put(variable, price);
        return variable;
    }
}
