package org.lambdaplan.solver.internal.joint;

import java.util.Map;
import org.lambdaplan.solver.internal.problem.Tolerances;

/** An inequality among purchases: their weighted sum is at least the side. */
final class Row {
    final Variable[] variables;
    final double[] coefficients;
    final double side;
    final double rho;

    double activity;
    double multiplier;
    double average;
    /** The multiplier in the latest bound, once it is made feasible. */
    double dual;
    /** Rounds of separation for which it has had no multiplier. */
    int idle;

    Row(Map<Variable, Double> terms, double side, double rho) {
        variables = terms.keySet().toArray(Variable[]::new);
        coefficients = terms.values().stream().mapToDouble(value -> value).toArray();
        this.side = side;
        this.rho = rho;
        for (int term = 0; term < variables.length; term++) {
            activity += coefficients[term] * variables[term].value;
        }
    }

    double coefficient(Variable variable) {
        int term = 0;
        while (variables[term] != variable) {
            term++;
        }
        return coefficients[term];
    }

    /** Its value where that is positive. */
    double shifted() {
        return multiplier + rho * (side - activity);
    }

    void updateMultiplier(double step) {
        multiplier += step * (Math.max(0, shifted()) - multiplier);
        multiplier = multiplier < Tolerances.LIBRARY * rho ? 0 : multiplier;
    }
}
