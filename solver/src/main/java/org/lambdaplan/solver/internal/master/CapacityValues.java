package org.lambdaplan.solver.internal.master;

/** The augmented Lagrangian's term for each resource's capacity. A resource's value is that term's slope. */
abstract sealed class CapacityValues permits OwnCapacity, SharedCapacity {
    /** By resource: normal load plus spare capacity. */
    double[] capacity;
    /** By resource: the value at {@link #capacity}. */
    double[] value;
    /** By resource: the penalty parameter, which is how fast a value rises with load. */
    double[] rho;

    double[] multiplier;

    CapacityValues(double[] firstValues) {
        capacity = new double[firstValues.length];
        rho = new double[firstValues.length];
        multiplier = firstValues.clone();
        value = firstValues.clone();
    }

    /** The value if the capacity were {@code more} higher. */
    abstract double valueAfter(int resource, double more);

    /** An upper limit on the value's slope. */
    abstract double slope(int resource);

    /** Called once in each sweep, when the resource's spare capacity has been sized. */
    abstract void settle(int resource);

    final void grow(int resource, double more) {
        value[resource] = valueAfter(resource, more);
        capacity[resource] += more;
    }
}
