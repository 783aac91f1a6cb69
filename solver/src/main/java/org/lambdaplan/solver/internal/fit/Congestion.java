package org.lambdaplan.solver.internal.fit;

import java.util.Arrays;
import org.lambdaplan.solver.internal.problem.IntList;
import org.lambdaplan.solver.internal.problem.Problem;

/**
 * What it weighs to load a resource beyond its limit, in each state. A weight grows for as long as its overflow is not
 * resolved, until units go round: negotiated congestion, after McMurchie and Ebeling's PathFinder.
 */
final class Congestion {
    static final int NORMAL = -1;

    /** What a unit pays where there is room, so that paths stay short: on a working path, and on a shared backup. */
    private static final double WORKING_SHARE = 0.3;
    /** Without failures an overflow counts only once, and every detour is capacity wasted. */
    private static final double WORKING_SHARE_WITHOUT_FAILURES = 2;

    private static final double BACKUP_SHARE = 0.05;

    /** Of a weight in normal operation, from one fit to the next: what was tight will be again. */
    private static final double KEEP = 0.6;

    private static final double GROWTH = 0.1;

    /** By resource. */
    final int[] limit;
    /** By resource: how often its overflow was not resolved. */
    final int[] setbacks;

    private final Loads loads;
    private final double workingShare;
    private final double[] worth;
    private final double[] grownNormally;
    private final double[] grownInFailures;
    private final float[] grown;
    private final IntList grownCells = new IntList();

    /** By resource: {@link #holding} for so many units, or zero units where it is not known. */
    private final double[] known;

    private final int[] knownFor;

    Congestion(Problem problem, Loads loads) {
        this.loads = loads;
        workingShare = loads.failures == 0 ? WORKING_SHARE_WITHOUT_FAILURES : WORKING_SHARE;
        limit = new int[problem.resources];
        setbacks = new int[problem.resources];
        worth = Arrays.stream(problem.costs.price)
                .map(price -> Math.max(price, problem.costs.scale / 4))
                .toArray();
        grownNormally = new double[problem.resources];
        grownInFailures = new double[problem.resources];
        grown = new float[loads.change.length];
        known = new double[problem.resources];
        knownFor = new int[problem.resources];
    }

    void forget() {
        Arrays.setAll(grownNormally, resource -> KEEP * grownNormally[resource]);
        Arrays.fill(setbacks, 0);
        Arrays.fill(grownInFailures, 0);
        Arrays.fill(knownFor, 0);
        while (grownCells.size() > 0) {
            grown[grownCells.removeLast()] = 0;
        }
    }

    /** Its load or its limit has changed. */
    void changed(int resource) {
        knownFor[resource] = 0;
    }

    void raise(int resource, int failure) {
        setbacks[resource]++;
        changed(resource);
        if (failure == NORMAL) {
            grownNormally[resource] += GROWTH * worth[resource];
            return;
        }
        int cell = resource * loads.failures + failure;
        if (grown[cell] == 0) {
            grownCells.add(cell);
        }
        grownInFailures[resource] += GROWTH * worth[resource];
        grown[cell] += (float) (GROWTH * worth[resource]);
    }

    /** For each of so many units that hold a carrier at all times. */
    double holding(int resource, int units) {
        if (knownFor[resource] != units) {
            double sum = 0;
            if (loads.needAtMost(resource) + units > limit[resource]) {
                int over = loads.normal[resource] + units - limit[resource];
                sum = (worth[resource] + grownNormally[resource]) * Math.max(0, Math.min(units, over));
                int least = Math.max(0, -over);
                for (int cell = resource * loads.failures, end = cell + loads.failures; cell < end; cell++) {
                    if (loads.change[cell] > least) {
                        sum += (worth[resource] + grown[cell]) * Math.min(units, over + loads.change[cell]);
                    }
                }
            }
            known[resource] =
                    workingShare * worth[resource] + grownNormally[resource] + grownInFailures[resource] + sum / units;
            knownFor[resource] = units;
        }
        return known[resource];
    }

    /** For each of so many units whose backup takes a carrier in these failures. */
    double backing(int resource, int units, int[] failures) {
        double learned = 0;
        for (int index = 0; grownInFailures[resource] > 0 && index < failures.length; index++) {
            learned += grown[resource * loads.failures + failures[index]];
        }
        return learned + BACKUP_SHARE * worth[resource] + during(resource, units, failures, Integer.MIN_VALUE);
    }

    /** The part of {@link #holding} that units are spared if they give the carrier up in these failures. */
    double releasing(int resource, int units, int[] failures) {
        return during(resource, units, failures, 0);
    }

    private double during(int resource, int units, int[] failures, int changeAbove) {
        if (loads.needAtMost(resource) + units <= limit[resource]) {
            return 0;
        }
        int over = loads.normal[resource] + units - limit[resource];
        double sum = 0;
        for (int failure : failures) {
            int cell = resource * loads.failures + failure;
            int change = loads.change[cell];
            if (over + change > 0 && change > changeAbove) {
                sum += (worth[resource] + grown[cell]) * Math.min(units, over + change);
            }
        }
        return sum / units;
    }
}
