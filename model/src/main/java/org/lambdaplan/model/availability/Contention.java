package org.lambdaplan.model.availability;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.availability.Courses.Course;

/**
 * How much of the time each course has an intact backup and contends for spare capacity.
 *
 * <p>Every state of up to {@code depth} failures is listed. The others are drawn in strata, one for each failure and, where
 * affordable, for each pair: the stratum's own failures are put down, and the rest fall as they occur, given that enough of
 * them do. A state that is drawn weighs its chance over the number of times that all strata together are expected to draw
 * it. So the sum is unbiased, a rare failure is met as often as a frequent one, and no weight exceeds a known limit.
 */
final class Contention {
    /** The logarithm of 2 / 0.001: each tail of Chernoff's bound gets half of the 0.1% that an error may fail. */
    private static final double CONFIDENCE = StrictMath.log(2000);
    /** Drawing aims at an error of this share of each connection's unavailability. */
    private static final double AIM = 0.01;

    private static final int STEPS_TO_DRAW_A_FAILURE = 60;

    /** A share of the time, as the mean over some units, and how far the true one may be from it. */
    record Estimate(double value, double error) {}

    long statesListed;
    long statesDrawn;

    private final Courses courses;
    private final StatePlayer player;
    /** The failures that bear on contention. States are over these alone, since the others change nothing. */
    private final int[] relevant;

    private final double[] chance;
    private final double[] listed;
    private final double[] drawn;
    /** By failure: the contending units, weighted by the time, in the states where it is down. */
    private final double[] during;

    private final double[] scratch;
    private final int[] state;
    private double inAllStates;
    private int depth;
    /** The chance that {@code depth} or more failures are down; zero where every state was listed. */
    private double tail;

    private long rounds;

    Contention(Risks risks, Courses courses, Effort effort, long seed) {
        this.courses = courses;
        List<Course> involved = courses.all.stream()
                .filter(course -> course.needed.length + course.released.length > 0)
                .toList();
        player = new StatePlayer(risks, courses, involved);
        BitSet bearing = new BitSet();
        for (Course course : involved) {
            IntStream.of(course.working).forEach(bearing::set);
            if (course.backup != null && course.needed.length > 0) {
                IntStream.of(course.backup).forEach(bearing::set);
            }
        }
        relevant = bearing.stream().toArray();
        chance =
                IntStream.range(0, risks.hazard.length).mapToDouble(risks::down).toArray();
        listed = new double[courses.all.size()];
        drawn = new double[listed.length];
        during = new double[chance.length];
        scratch = new double[chance.length];
        state = new int[relevant.length];
        double[] hazard =
                IntStream.of(relevant).mapToDouble(risk -> risks.hazard[risk]).toArray();
        double meanSteps =
                IntStream.of(relevant).mapToLong(player::steps).average().orElse(0);
        depth = depthWithin(effort.whole(), meanSteps) == relevant.length
                ? relevant.length
                : Math.max(1, depthWithin(effort.listing(), meanSteps));
        double[] logOdds = Arrays.stream(hazard)
                .map(one -> StrictMath.log(StrictMath.expm1(one)))
                .toArray();
        list(0, 0, -Arrays.stream(hazard).sum(), logOdds);
        if (depth < relevant.length) {
            drawTheRest(new StateDraws(hazard, depth), effort.drawing(), meanSteps, new SplittableRandom(seed));
        }
    }

    /** The most failures at once of which every state was listed; null where nothing was left to draw. */
    @Nullable
    Integer listedUpTo() {
        return rounds == 0 ? null : depth;
    }

    /** For the units of some courses. The error is Chernoff's for a sum of independent terms with a known limit. */
    Estimate of(List<Course> some) {
        double units = Math.max(1, Courses.units(some));
        double exact = 0;
        double sampled = 0;
        double value = 0;
        double most = 0;
        for (Course course : some) {
            double share = course.units / units;
            double unlisted = mostUnlisted(course);
            exact += share * listed[course.index];
            sampled += share * drawn[course.index];
            value += share * Math.min(unlisted, drawn[course.index]);
            most += share * unlisted;
        }
        double slack = rounds == 0 ? 0 : CONFIDENCE * heaviest(some) / rounds;
        double radius = slack + Math.sqrt(slack * (slack + 2 * sampled));
        double above = Math.min(most, sampled + radius) - value;
        double below = value - Math.max(0, sampled - radius);
        return new Estimate(exact + value, Math.max(0, Math.max(above, below)));
    }

    /** The contending units, weighted by the time, that there would be fewer if one failure never happened. */
    double savedWithout(int risk) {
        return Risks.has(relevant, risk) ? (during[risk] - chance[risk] * inAllStates) / (1 - chance[risk]) : 0;
    }

    private int depthWithin(double steps, double meanSteps) {
        double states = 1;
        double spent = 0;
        for (int size = 1; size <= relevant.length; size++) {
            states = states * (relevant.length - size + 1) / size;
            spent += states * player.stepsOfState(size * meanSteps);
            if (spent > steps) {
                return size - 1;
            }
        }
        return relevant.length;
    }

    private void list(int size, int from, double logChance, double[] logOdds) {
        for (int next = from; size < depth && next < relevant.length; next++) {
            state[size] = relevant[next];
            statesListed++;
            player.play(state, size + 1);
            if (player.contending > 0) {
                count(size + 1, StrictMath.exp(logChance + logOdds[next]), listed);
            }
            list(size + 1, next + 1, logChance + logOdds[next], logOdds);
        }
    }

    private void count(int size, double weight, double[] byCourse) {
        long units = 0;
        for (int i = 0; i < player.contending; i++) {
            byCourse[player.down[i].index] += weight;
            units += player.down[i].units;
        }
        inAllStates += weight * units;
        for (int i = 0; i < size; i++) {
            during[state[i]] += weight * units;
        }
    }

    /** The number of draws is fixed before the first, as the bound on the error requires. */
    private void drawTheRest(StateDraws draws, double steps, double meanSteps, SplittableRandom random) {
        tail = draws.chanceOfAtLeast(depth);
        if (tail < Double.MIN_NORMAL) {
            return;
        }
        double failures = depth
                + 1
                + IntStream.of(relevant).mapToDouble(risk -> chance[risk]).sum();
        double added = (depth + 1) * meanSteps
                + IntStream.of(relevant)
                        .mapToDouble(risk -> chance[risk] * player.steps(risk))
                        .sum();
        double affordable = steps / (player.stepsOfState(added) + STEPS_TO_DRAW_A_FAILURE * failures);
        double wanted = relevant.length
                * courses.byConnection.values().stream()
                        .mapToDouble(this::roundsWanted)
                        .max()
                        .orElse(1);
        double pairs = relevant.length * (relevant.length - 1) / 2.0;
        long pairRounds = (long) (Math.min(affordable / 4, wanted / 3) / pairs);
        rounds = Math.max(1, (long) Math.ceil(Math.min(wanted, affordable - pairRounds * pairs) / relevant.length));
        Strata strata = new Strata(draws, random, rounds / tail, pairRounds / draws.chanceOfAtLeast(depth - 1));
        for (int first = 0; first < relevant.length; first++) {
            strata.draw(rounds, relevant[first]);
            for (int second = 0; pairRounds > 0 && second < first; second++) {
                strata.draw(pairRounds, relevant[first], relevant[second]);
            }
        }
    }

    private double roundsWanted(List<Course> connection) {
        double units = Courses.units(connection);
        double known = 0;
        double open = 0;
        for (Course course : connection) {
            known += course.units / units * (course.hazards.bothBroken() + listed[course.index]);
            open += course.units / units * mostUnlisted(course);
        }
        // The error is the largest share of the whole where the draws add as much as is known.
        double found = Math.min(open, known);
        double error = AIM * (known + found);
        if (error == 0) {
            return open == 0 ? 1 : Double.POSITIVE_INFINITY;
        }
        return CONFIDENCE * heaviest(connection) * 2 * (error + found) / error / error;
    }

    /** A course can contend only while its working path is broken and its backup is not. */
    private double mostUnlisted(Course course) {
        double hit = 0;
        for (int risk : course.working) {
            hit += chance[risk];
        }
        return course.needed.length == 0
                ? 0
                : Math.max(0, Math.min(hit * tail, course.hazards.onBackup() - listed[course.index]));
    }

    /** The most that one draw can add to the mean over these courses' units, if each stratum had one draw. */
    private double heaviest(List<Course> some) {
        double most = 0;
        for (Course course : some) {
            for (int risk : course.working) {
                scratch[risk] += course.needed.length == 0 ? 0 : course.units * chance[risk];
                most = Math.max(most, scratch[risk]);
            }
        }
        for (Course course : some) {
            for (int risk : course.working) {
                scratch[risk] = 0;
            }
        }
        return most * tail / Math.max(1, Courses.units(some));
    }

    /** Draws and weighs the states of more than {@code depth} failures. */
    private final class Strata {
        private final StateDraws draws;
        private final SplittableRandom random;
        private final double singleRate;
        private final double pairRate;

        Strata(StateDraws draws, SplittableRandom random, double singleRate, double pairRate) {
            this.draws = draws;
            this.random = random;
            this.singleRate = singleRate;
            this.pairRate = pairRate;
        }

        void draw(long times, int... forced) {
            for (long time = 0; time < times; time++) {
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
                statesDrawn++;
                // A smaller state was listed, and counts for nothing here.
                if (size > depth) {
                    player.play(state, size);
                    count(size, weight(size), drawn);
                }
            }
        }

        private double weight(int size) {
            double singles = 0;
            double pairs = 0;
            for (int i = 0; i < size; i++) {
                pairs += singles / chance[state[i]];
                singles += 1 / chance[state[i]];
            }
            return 1 / (singleRate * singles + (pairRate == 0 ? 0 : pairRate * pairs));
        }
    }
}
