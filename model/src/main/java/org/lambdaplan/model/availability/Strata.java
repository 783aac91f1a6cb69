package org.lambdaplan.model.availability;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.lambdaplan.model.availability.Courses.Course;

/**
 * Draws the states of more than {@code depth} failures in strata, one for each failure and, where affordable, for each pair.
 * The stratum's own failures are put down, and the rest fall as they occur, given that enough of them do. A state weighs its
 * chance over the number of times that all strata together are expected to draw it. So a weighted sum is unbiased, a rare
 * failure is met nearly as often as a frequent one, and no weight exceeds a known limit.
 */
final class Strata {
    private static final int STEPS_TO_DRAW_A_FAILURE = 60;

    /** Takes a state that was drawn. */
    interface Taker {
        void take(int[] failures, int count, double weight);
    }

    /** The chance that {@code depth} or more failures are down. */
    final double tail;

    private final int[] relevant;
    private final double[] chance;
    private final int depth;
    private final StateDraws draws;
    /** By failure: its stratum's draws, and until those are settled its share of them. */
    private final double[] times;

    private final double[] scratch;
    private final int[] state;
    private final double stepsOfADraw;
    private double leastRate;
    private long pairTimes;

    /** A third of the draws is spread evenly, a third by how often a failure is down, and a third by the units that it moves too. */
    Strata(Risks risks, int[] relevant, int depth, StatePlayer player) {
        this.relevant = relevant;
        this.depth = depth;
        chance = risks.chances();
        draws = new StateDraws(
                IntStream.of(relevant).mapToDouble(risk -> risks.hazard[risk]).toArray(), depth);
        tail = draws.chanceOfAtLeast(depth);
        times = new double[chance.length];
        scratch = new double[chance.length];
        state = new int[relevant.length];
        double down = IntStream.of(relevant).mapToDouble(risk -> chance[risk]).sum();
        double moved = IntStream.of(relevant)
                .mapToDouble(risk -> chance[risk] * (1 + player.unitsHit(risk)))
                .sum();
        double added = 0;
        for (int risk : relevant) {
            times[risk] =
                    (1.0 / relevant.length + chance[risk] / down + chance[risk] * (1 + player.unitsHit(risk)) / moved)
                            / 3;
            added += (times[risk] + chance[risk] * (depth / down + 1)) * player.steps(risk);
        }
        stepsOfADraw = player.stepsOfState(added) + STEPS_TO_DRAW_A_FAILURE * (depth + 1 + down);
        leastRate = leastRate();
    }

    /** Settles the number of draws before the first, as the bound on the error requires, and makes them. Returns how many. */
    long draw(double wanted, double steps, SplittableRandom random, Taker taker) {
        double affordable = steps / stepsOfADraw;
        double pairs = relevant.length * (relevant.length - 1) / 2.0;
        pairTimes = (long) (Math.min(affordable / 4, wanted / 3) / pairs);
        double singles = Math.min(wanted, affordable - pairTimes * pairs);
        IntStream.of(relevant).forEach(risk -> times[risk] = Math.max(1, Math.ceil(times[risk] * singles)));
        leastRate = leastRate();
        for (int first = 0; first < relevant.length; first++) {
            drawStratum((long) times[relevant[first]], random, taker, relevant[first]);
            for (int second = 0; pairTimes > 0 && second < first; second++) {
                drawStratum(pairTimes, random, taker, relevant[first], relevant[second]);
            }
        }
        return (long) (Arrays.stream(times).sum() + pairTimes * pairs);
    }

    /**
     * The most that one draw can add to the mean over some courses' units; before {@link #draw}, if there were one draw in all.
     * A state that counts has a failure on a working path, and {@code depth} others.
     */
    double heaviest(List<Course> some) {
        double byShare = 0;
        double slowest = Double.POSITIVE_INFINITY;
        for (Course course : some) {
            for (int i = 0; course.needed.length > 0 && i < course.working.length; i++) {
                int risk = course.working[i];
                scratch[risk] += course.units / rate(risk);
                byShare = Math.max(byShare, scratch[risk]);
                slowest = Math.min(slowest, rate(risk));
            }
        }
        for (Course course : some) {
            for (int risk : course.working) {
                scratch[risk] = 0;
            }
        }
        return Math.min(byShare / Math.max(1, Courses.units(some)), 1 / (slowest + depth * leastRate));
    }

    /** How often a failure's stratum is expected to draw a state in which it is down, over that state's chance. */
    private double rate(int risk) {
        return times[risk] / chance[risk] / tail;
    }

    private double leastRate() {
        return IntStream.of(relevant).mapToDouble(this::rate).min().orElse(0);
    }

    private void drawStratum(long count, SplittableRandom random, Taker taker, int... forced) {
        for (long time = 0; time < count; time++) {
            int fallen = draws.draw(depth + 1 - forced.length, random, state);
            for (int i = 0; i < fallen; i++) {
                state[i] = relevant[state[i]];
            }
            int size = fallen;
            for (int risk : forced) {
                if (Arrays.binarySearch(state, 0, fallen, risk) < 0) {
                    state[size++] = risk;
                }
            }
            // A smaller state was listed, and counts for nothing here.
            if (size > depth) {
                taker.take(state, size, weight(size));
            }
        }
    }

    private double weight(int size) {
        double bySingles = 0;
        double byPairs = 0;
        double earlier = 0;
        for (int i = 0; i < size; i++) {
            bySingles += rate(state[i]);
            byPairs += pairTimes * earlier / chance[state[i]];
            earlier += 1 / chance[state[i]];
        }
        return 1 / (bySingles + byPairs / draws.chanceOfAtLeast(depth - 1));
    }
}
