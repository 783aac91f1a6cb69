package org.lambdaplan.solver.internal.joint;

import java.util.List;
import org.lambdaplan.solver.internal.problem.IntList;

/** The purchases' part of a sweep, and of the Lagrangian bound. See "Many snapshots" in docs/mathematics.md. */
final class Buyer {
    /** A value that falls short of its price is raised to it, but by no more than this factor. */
    private static final double MOST_RAISED = 2;

    /** Feasible values, by moment and row, and the part of their bound that no route changes. */
    record Duals(List<double[]> values, double constant, boolean averaged) {}

    private final Purchases purchases;
    private final Pull pull = new Pull();

    Buyer(Purchases purchases) {
        this.purchases = purchases;
    }

    /** Sizes each variable in turn, from the capacities up to the modules, and then moves all multipliers. */
    void sweep(List<Moment> moments, double step) {
        for (int index = purchases.variables.size() - 1; index >= 0; index--) {
            settle(purchases.variables.get(index), moments);
        }
        purchases.rows.forEach(row -> row.updateMultiplier(step));
        moments.forEach(moment -> moment.capacity.updateMultipliers(step));
    }

    /**
     * Whatever the multipliers are, these give a bound: where a variable could grow far, what its rows would pay for it is
     * first cut back to what it costs.
     */
    Duals duals(List<Moment> moments, boolean averaged) {
        List<double[]> values =
                moments.stream().map(moment -> moment.rowValues(averaged)).toList();
        purchases.rows.forEach(row -> row.dual = averaged ? row.average : row.multiplier);
        for (Variable variable : purchases.variables) {
            double ofMoments = paidByMoments(variable, moments, values);
            double paid = ofMoments + paidByRows(variable, 1);
            double charged = -paidByRows(variable, -1);
            if (paid > variable.price() + charged && variable.upper > 2 * variable.value + 1) {
                double factor = (variable.price() + charged) / paid;
                scale(variable, moments, values, factor);
                variable.rows.forEach(row -> row.dual *= row.coefficient(variable) > 0 ? factor : 1);
            } else if (ofMoments > 0 && variable.value > variable.lower && paid < variable.pricePaid() + charged) {
                scale(
                        variable,
                        moments,
                        values,
                        Math.min(MOST_RAISED, 1 + (variable.pricePaid() + charged - paid) / ofMoments));
            }
        }
        double constant = purchases.fixed;
        for (Row row : purchases.rows) {
            constant += row.dual * row.side;
        }
        for (Variable variable : purchases.variables) {
            constant += variable.leastNetCost(
                    paidByMoments(variable, moments, values) + paidByRows(variable, 1) + paidByRows(variable, -1));
        }
        return new Duals(values, constant, averaged);
    }

    private void settle(Variable variable, List<Moment> moments) {
        pull.clear();
        for (Row row : variable.rows) {
            pull.add(row.shifted(), row.rho, row.coefficient(variable));
        }
        for (Moment moment : moments) {
            IntList rows = moment.rowsOf[variable.index];
            for (int index = 0; index < rows.size(); index++) {
                int row = rows.get(index);
                pull.add(moment.capacity.shifted(row), moment.capacity.rho(row), moment.multiple[row]);
            }
        }
        variable.settle(pull);
        moments.forEach(moment -> moment.follow(variable));
    }

    /** Over the rows in which the variable's entry has this sign. */
    private static double paidByRows(Variable variable, int sign) {
        double paid = 0;
        for (Row row : variable.rows) {
            double entry = row.coefficient(variable);
            paid += sign * entry > 0 ? entry * row.dual : 0;
        }
        return paid;
    }

    private static double paidByMoments(Variable variable, List<Moment> moments, List<double[]> values) {
        double paid = 0;
        for (int at = 0; at < moments.size(); at++) {
            IntList rows = moments.get(at).rowsOf[variable.index];
            for (int index = 0; index < rows.size(); index++) {
                paid += moments.get(at).multiple[rows.get(index)] * values.get(at)[rows.get(index)];
            }
        }
        return paid;
    }

    private static void scale(Variable variable, List<Moment> moments, List<double[]> values, double factor) {
        for (int at = 0; at < moments.size(); at++) {
            IntList rows = moments.get(at).rowsOf[variable.index];
            for (int index = 0; index < rows.size(); index++) {
                values.get(at)[rows.get(index)] *= factor;
            }
        }
    }
}
