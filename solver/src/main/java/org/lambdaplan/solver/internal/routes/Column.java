package org.lambdaplan.solver.internal.routes;

import org.lambdaplan.solver.internal.problem.RoutePair;

/** A route in a {@link RoutePool}, with its entries in the master problem. */
public final class Column {
    public final RoutePair route;
    /** The resources that a unit holds in normal operation. */
    public final int[] held;
    /** The cells in which a unit adds one to the normal load. */
    public final int[] raised;
    /** The cells in which a unit takes one from the normal load. */
    public final int[] lowered;

    /** The units on this route in the latest fractional plan. */
    public double flow;
    /** Rounds of pricing since it last had flow. */
    int idleRounds;

    Column(RoutePair route, int[] held, int[] raised, int[] lowered) {
        this.route = route;
        this.held = held;
        this.raised = raised;
        this.lowered = lowered;
    }

    /** What one unit pays, given values by resource and by cell. */
    public double price(double[] resourceValue, double[] cellValue) {
        double price = 0;
        for (int resource : held) {
            price += resourceValue[resource];
        }
        for (int cell : raised) {
            price += cellValue[cell];
        }
        for (int cell : lowered) {
            price -= cellValue[cell];
        }
        return price;
    }

    /** Adds {@code units} to loads by resource, and to their changes by cell. */
    public void load(double units, double[] normal, double[] change) {
        for (int resource : held) {
            normal[resource] += units;
        }
        for (int cell : raised) {
            change[cell] += units;
        }
        for (int cell : lowered) {
            change[cell] -= units;
        }
    }
}
