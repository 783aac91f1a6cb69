package org.lambdaplan.model.availability;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.availability.Courses.Course;

/**
 * How much of the time each course has an intact backup and contends for spare capacity. Every state of up to {@code depth}
 * failures is listed, and the others are drawn in {@link Strata}.
 */
final class Contention {
    /** Drawing aims at an error of this share of each connection's unavailability. */
    private static final double AIM = 0.01;
    /** States that are together less likely than this are beyond what a figure can hold. */
    private static final double NEGLIGIBLE = 1e-100;

    /** A share of the time, as the mean over some units, and how far the true one may be from it. */
    record Estimate(double value, double error) {}

    long statesListed;
    long statesDrawn;

    private final StatePlayer player;
    /** The failures that bear on contention. States are over these alone, since the others change nothing. */
    private final int[] relevant;

    private final double[] chance;
    private final double[] listed;
    private final double[] drawn;
    /** By failure: the contending units, weighted by the time, in the states where it is down. */
    private final double[] during;

    private final int depth;
    private double inAllStates;
    /** Null where nothing is left to draw. */
    private @Nullable Strata strata;

    Contention(Risks risks, Courses courses, Effort effort, long seed) {
        List<Course> involved = courses.all.stream()
                .filter(course -> course.needed.length + course.released.length > 0)
                .toList();
        player = new StatePlayer(risks, courses, involved);
        relevant = bearingOn(involved);
        chance = risks.chances();
        listed = new double[courses.all.size()];
        drawn = new double[listed.length];
        during = new double[chance.length];
        depth = depthWithin(effort.whole()) == relevant.length
                ? relevant.length
                : Math.max(1, depthWithin(effort.listing()));
        double[] hazard =
                IntStream.of(relevant).mapToDouble(risk -> risks.hazard[risk]).toArray();
        double[] logOdds = Arrays.stream(hazard)
                .map(one -> StrictMath.log(StrictMath.expm1(one)))
                .toArray();
        list(new int[depth], 0, 0, -Arrays.stream(hazard).sum(), logOdds);
        Strata rest = depth < relevant.length ? new Strata(risks, relevant, depth, player) : null;
        if (rest != null && rest.tail > NEGLIGIBLE) {
            strata = rest;
            double wanted = courses.byConnection.values().stream()
                    .mapToDouble(own -> drawsWanted(own, rest))
                    .max()
                    .orElse(0);
            statesDrawn = rest.draw(wanted, effort.drawing(), new SplittableRandom(seed), (state, size, weight) -> {
                player.play(state, size);
                count(state, size, weight, drawn);
            });
        }
    }

    /** The most failures at once of which every state was listed; null where nothing was left to draw. */
    @Nullable
    Integer listedUpTo() {
        return strata == null ? null : depth;
    }

    /** For the units of some courses. */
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
        double radius = strata == null ? 0 : Chernoff.radius(sampled, strata.heaviest(some));
        double above = Math.min(most, sampled + radius) - value;
        double below = value - Math.max(0, sampled - radius);
        return new Estimate(exact + value, Math.max(0, Math.max(above, below)));
    }

    /** The contending units, weighted by the time, that there would be fewer if one failure never happened. */
    double savedWithout(int risk) {
        return Risks.has(relevant, risk) ? (during[risk] - chance[risk] * inAllStates) / (1 - chance[risk]) : 0;
    }

    private static int[] bearingOn(List<Course> involved) {
        BitSet bearing = new BitSet();
        for (Course course : involved) {
            IntStream.of(course.working).forEach(bearing::set);
            if (course.backup != null && course.needed.length > 0) {
                IntStream.of(course.backup).forEach(bearing::set);
            }
        }
        return bearing.stream().toArray();
    }

    private int depthWithin(double steps) {
        double meanSteps =
                IntStream.of(relevant).mapToLong(player::steps).average().orElse(0);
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

    private void list(int[] state, int size, int from, double logChance, double[] logOdds) {
        for (int next = from; size < depth && next < relevant.length; next++) {
            state[size] = relevant[next];
            statesListed++;
            player.play(state, size + 1);
            if (player.contending > 0) {
                count(state, size + 1, StrictMath.exp(logChance + logOdds[next]), listed);
            }
            list(state, size + 1, next + 1, logChance + logOdds[next], logOdds);
        }
    }

    private void count(int[] state, int size, double weight, double[] byCourse) {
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

    private double drawsWanted(List<Course> connection, Strata rest) {
        double units = Courses.units(connection);
        double known = 0;
        double open = 0;
        for (Course course : connection) {
            known += course.units / units * (course.hazards.bothBroken() + listed[course.index]);
            open += course.units / units * mostUnlisted(course);
        }
        if (open == 0 || known == 0) {
            return open == 0 ? 0 : Double.POSITIVE_INFINITY;
        }
        // The error is the largest share of the whole where the draws add as much as is known.
        double found = Math.min(open, known);
        return rest.heaviest(connection) / Chernoff.limitFor(found, AIM * (known + found));
    }

    /** A course can contend only while its working path is broken and its backup is not. */
    private double mostUnlisted(Course course) {
        if (strata == null || course.needed.length == 0) {
            return 0;
        }
        double hit = 0;
        for (int risk : course.working) {
            hit += chance[risk];
        }
        return Math.max(0, Math.min(hit * strata.tail, course.hazards.onBackup() - listed[course.index]));
    }
}
