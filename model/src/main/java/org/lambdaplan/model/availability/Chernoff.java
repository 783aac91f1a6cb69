package org.lambdaplan.model.availability;

/** Chernoff's bound, at 99.9% confidence, for a sum of independent terms that each lie between zero and a known limit. */
final class Chernoff {
    /** The logarithm of 2 / 0.001: each tail gets half of the chance that the bound fails. */
    private static final double LEVEL = StrictMath.log(2000);

    private static final int NEWTON_STEPS = 4;

    private Chernoff() {}

    /**
     * How far the sum's mean may be from the sum found: the r at which r - sum ln(1 + r / sum) is the level times the limit.
     * That is for the upper side, which is the wider. Newton's steps come from above, so each of them holds.
     */
    static double radius(double sum, double limit) {
        double slack = LEVEL * limit;
        if (sum == 0 || slack == 0) {
            return slack;
        }
        double radius = slack + Math.sqrt(slack * (slack + 2 * sum));
        for (int step = 0; step < NEWTON_STEPS && radius > 1e-3 * sum; step++) {
            radius -= (radius - sum * StrictMath.log1p(radius / sum) - slack) * (radius + sum) / radius;
        }
        return radius;
    }

    /** A limit that is small enough for a radius. */
    static double limitFor(double sum, double radius) {
        return radius * radius / (2 * (radius + sum)) / LEVEL;
    }
}
