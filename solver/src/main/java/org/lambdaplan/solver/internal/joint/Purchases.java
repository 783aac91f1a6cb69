package org.lambdaplan.solver.internal.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.solver.internal.master.FirstOrderMaster;
import org.lambdaplan.solver.internal.problem.Asset;
import org.lambdaplan.solver.internal.problem.CostCurve;
import org.lambdaplan.solver.internal.problem.Costs;
import org.lambdaplan.solver.internal.problem.Demands;
import org.lambdaplan.solver.internal.problem.Problem;

/**
 * What can be bought, as variables and the rows among them. A resource's limit is a multiple of one variable. A row's
 * variables with positive entries come before those with negative ones, which {@link Buyer} relies on.
 */
public final class Purchases {
    private static final double OPENING_STIFFNESS = 0.5;
    /** Each of several snapshots bears only a part of a price, which a full step would overshoot. */
    private static final double SHARED_STIFFNESS = 0.4;

    /** An amount this near to a whole number counts as that. */
    private static final double WHOLE = 0.03;

    /** The variables of one asset: one for each offer, and one for being in use where that costs anything. */
    public record Steps(List<Variable> modules, @Nullable Variable open) {}

    final List<Variable> variables = new ArrayList<>();
    final List<Row> rows = new ArrayList<>();

    /** By carrier, or null where its limit is zero. */
    final @Nullable Variable[] limiting;
    /** By carrier: its limit for each unit of that variable. */
    final double[] multiple;
    /** By resource: the penalty parameter of its rows. */
    final double[] rho;

    final double fixed;
    private final Map<Asset, Steps> steps = new LinkedHashMap<>();

    private Purchases(Problem problem, Demands demands, double fixed, double stiffness) {
        this.fixed = fixed;
        limiting = new Variable[problem.resources];
        multiple = new double[problem.resources];
        Arrays.fill(multiple, 1);
        rho = new double[problem.resources];
        double typicalDemand = FirstOrderMaster.typicalDemand(demands);
        Arrays.setAll(
                rho, resource -> stiffness * FirstOrderMaster.penaltyParameter(problem.costs, typicalDemand, resource));
    }

    /** At the problem's costs. {@code demands} only set the sizes of steps, and so does whether several snapshots will share the purchases. */
    public static Purchases of(Problem problem, Demands demands, boolean shared) {
        Costs costs = problem.costs;
        Purchases purchases = new Purchases(problem, demands, costs.fixed, shared ? SHARED_STIFFNESS : 1);
        costs.assets.forEach(purchases::addSteps);
        for (int resource = 0; resource < problem.resources; resource++) {
            if (problem.isCarrier(resource)) {
                purchases.limiting[resource] = purchases.add(costs.curve[resource]);
            }
        }
        costs.assets.forEach(purchases::addRoom);
        return purchases;
    }

    /** One variable scales every given capacity, at the price {@code worth}. The optimum is that times the least scale that suffices. */
    public static Purchases scaling(Problem problem, Demands demands, int[] capacity, double worth) {
        Purchases purchases = new Purchases(problem, demands, 0, 1);
        Variable scale = purchases.add(Double.POSITIVE_INFINITY, worth);
        for (int resource = 0; resource < problem.resources; resource++) {
            if (capacity[resource] == CostCurve.UNLIMITED) {
                purchases.limiting[resource] = purchases.add(Double.POSITIVE_INFINITY, 0);
            } else if (capacity[resource] > 0) {
                purchases.limiting[resource] = scale;
                purchases.multiple[resource] = capacity[resource];
            }
        }
        return purchases;
    }

    public Steps steps(Asset asset) {
        return Objects.requireNonNull(steps.get(asset));
    }

    /** A carrier's capacity as it is bought now. */
    public double limit(int resource) {
        Variable variable = limiting[resource];
        return variable == null ? 0 : multiple[resource] * variable.value;
    }

    /** What an asset holds with the nearest whole numbers of modules. */
    double roundedRoom(@Nullable Asset asset) {
        if (asset == null) {
            return CostCurve.UNLIMITED;
        }
        Steps own = steps(asset);
        double room = asset.freeRoom;
        for (int kind = 0; kind < own.modules.size(); kind++) {
            room += asset.offers.get(kind).size() * Math.rint(own.modules.get(kind).value);
        }
        return own.open != null && asset.opening > 0 && own.open.value < 0.5 ? 0 : room;
    }

    /** The variables that a plan has whole. */
    public List<Variable> whole() {
        return steps.values().stream()
                .flatMap(own -> Stream.concat(own.modules.stream(), Stream.ofNullable(own.open)))
                .distinct()
                .toList();
    }

    List<Variable> fractional() {
        return whole().stream()
                .filter(variable -> Math.abs(variable.value - Math.rint(variable.value)) > WHOLE)
                .toList();
    }

    /** Lifts all bounds that were set from outside. */
    void release() {
        for (Variable variable : whole()) {
            variable.lower = 0;
            variable.upper = variable.most();
            variable.bias = 1;
        }
    }

    /** What is bought now costs this. */
    public double cost() {
        return fixed
                + variables.stream()
                        .mapToDouble(variable -> variable.cost(variable.value))
                        .sum();
    }

    /** Buys about what these capacities need, as a start. */
    void startAt(double[] needed) {
        for (int resource = 0; resource < needed.length; resource++) {
            Variable variable = limiting[resource];
            if (variable != null) {
                variable.moveTo(Math.max(variable.value, needed[resource] / multiple[resource]));
            }
        }
        steps.forEach((asset, own) -> {
            if (!own.modules.isEmpty()) {
                own.modules
                        .get(0)
                        .moveTo((asset.need(needed) - asset.freeRoom)
                                / asset.offers.get(0).size());
            }
        });
    }

    /** The penalty parameter of the rows that hold a connection of so many units to a link's being open. */
    static double crossingRho(Asset asset, int units) {
        return OPENING_STIFFNESS * asset.cost(1) / units / units;
    }

    void add(Row row) {
        rows.add(row);
        Arrays.stream(row.variables).forEach(variable -> variable.rows.add(row));
    }

    void remove(Row row) {
        rows.remove(row);
        Arrays.stream(row.variables).forEach(variable -> variable.rows.remove(row));
    }

    private void addSteps(Asset asset) {
        List<Variable> modules = asset.offers.stream()
                .map(module -> add(
                        Asset.forSale(module) == CostCurve.UNLIMITED ? Double.POSITIVE_INFINITY : Asset.forSale(module),
                        module.cost()))
                .toList();
        Variable open = null;
        if (asset.opening == 0 && asset.freeRoom == 0 && modules.size() == 1) {
            open = modules.get(0);
        } else if (asset.cost(1) > 0) {
            open = add(1, asset.opening);
            if (asset.freeRoom == 0) {
                Map<Variable, Double> terms = new LinkedHashMap<>();
                modules.forEach(module -> terms.put(module, 1.0));
                terms.put(open, -1.0);
                add(new Row(terms, 0, 2 * OPENING_STIFFNESS * asset.cost(1)));
            }
        }
        steps.put(asset, new Steps(modules, open));
    }

    private void addRoom(Asset asset) {
        for (int resource : asset.offers.isEmpty() ? new int[0] : asset.carriers) {
            Map<Variable, Double> terms = new LinkedHashMap<>();
            for (int kind = 0; kind < asset.offers.size(); kind++) {
                terms.put(steps(asset).modules.get(kind), (double)
                        asset.offers.get(kind).size());
            }
            terms.put(Objects.requireNonNull(limiting[resource]), -1.0);
            add(new Row(terms, -asset.freeRoom, rho[resource]));
        }
    }

    private Variable add(CostCurve curve) {
        List<CostCurve.Segment> segments = curve.segments().stream()
                .filter(segment -> !segment.beyondMaximum())
                .toList();
        double[] end = segments.stream().mapToDouble(CostCurve.Segment::length).toArray();
        Arrays.parallelPrefix(end, Double::sum);
        return add(end, segments.stream().mapToDouble(CostCurve.Segment::slope).toArray());
    }

    private Variable add(double most, double price) {
        return add(new double[] {most}, new double[] {price});
    }

    private Variable add(double[] end, double[] slope) {
        Variable variable = new Variable(variables.size(), end, slope);
        variables.add(variable);
        return variable;
    }
}
