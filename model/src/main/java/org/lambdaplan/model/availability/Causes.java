package org.lambdaplan.model.availability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.lambdaplan.model.availability.Courses.Course;
import org.lambdaplan.model.plan.Availability;
import org.lambdaplan.model.plan.DowntimeCause;

/** Ranks the failures, and the pairs of them, by the downtime that they cause. */
final class Causes {
    private static final int LISTED = 10;
    private static final int STEPS_TO_QUEUE_A_PAIR = 100;
    private static final Comparator<DowntimeCause> WORST_FIRST =
            Comparator.comparingDouble(DowntimeCause::minutes).reversed();

    /** A failure with the other of the given rank by chance, and the one's part in the limit on their downtime. */
    private record Candidate(int first, int rank, double part) {}

    boolean pairsProven = true;

    private final Risks risks;
    private final Courses courses;
    private final StatePlayer player;
    private final double[] chance;
    /** By failure: the indexes of the courses that it takes down alone, sorted. */
    private final int[][] downAlone;
    /** By failure: the units that it moves to their backup, which a second failure could take down. */
    private final long[] atRisk;

    Causes(Risks risks, Courses courses) {
        this.risks = risks;
        this.courses = courses;
        player = new StatePlayer(risks, courses, courses.all);
        chance = risks.chances();
        downAlone = new int[chance.length][];
        atRisk = new long[chance.length];
        for (int risk = 0; risk < chance.length; risk++) {
            player.play(new int[] {risk}, 1);
            List<Course> down = Arrays.asList(player.down).subList(0, player.downCount);
            downAlone[risk] =
                    down.stream().mapToInt(course -> course.index).sorted().toArray();
            atRisk[risk] = player.unitsHit(risk) - Courses.units(down);
        }
    }

    /** The worst failures, and beyond those the worst site, node and risk group, which many links would crowd out. */
    List<DowntimeCause> singles(Contention contention, double unavailability) {
        double[] saved = IntStream.range(0, chance.length)
                .mapToDouble(contention::savedWithout)
                .toArray();
        for (Course course : courses.all) {
            int[] backup = course.backup == null ? course.working : course.backup;
            double now = course.hazards.bothBroken();
            for (int risk : Risks.union(course.working, backup)) {
                Hazards without = course.hazards.without(
                        risks.hazard[risk], Risks.has(course.working, risk), Risks.has(backup, risk));
                saved[risk] += course.units * (now - without.bothBroken());
            }
        }
        List<DowntimeCause> worst = new ArrayList<>();
        List<String> kinds = new ArrayList<>();
        for (int risk : ranked(one -> saved[one])) {
            String id = risks.failures.get(risk).id();
            String kind = id.substring(0, id.indexOf(':'));
            if (worst.size() < LISTED || !kinds.contains(kind)) {
                kinds.add(kind);
                player.play(new int[] {risk}, 1);
                double minutes = minutes(Math.min(saved[risk], unavailability * courses.units));
                worst.add(new DowntimeCause(
                        List.of(id), minutes, newlyDown(player.downCount), newlyDown(player.contending)));
            }
        }
        return worst;
    }

    /** Tries pairs in the order of a limit on their downtime, until none that is left can be among the worst. */
    List<DowntimeCause> pairs(double steps) {
        int[] byChance = ranked(risk -> chance[risk]);
        PriorityQueue<Candidate> open = new PriorityQueue<>(
                Comparator.comparingDouble((Candidate one) -> -one.part).thenComparingInt(Candidate::first));
        for (int risk : ranked(one -> chance[one] * atRisk[one])) {
            open.add(new Candidate(risk, 0, part(risk, byChance[0])));
        }
        List<DowntimeCause> worst = new ArrayList<>();
        double spent = 0;
        double toBeat = 0;
        for (Candidate next = open.poll(); next != null && minutes(2 * next.part) > toBeat; next = open.poll()) {
            if (spent > steps) {
                pairsProven = false;
                break;
            }
            int first = next.first;
            int second = byChance[next.rank];
            if (next.rank + 1 < byChance.length) {
                open.add(new Candidate(first, next.rank + 1, part(first, byChance[next.rank + 1])));
            }
            spent += STEPS_TO_QUEUE_A_PAIR;
            boolean firstMeeting = atRisk[first] == atRisk[second] ? first < second : atRisk[first] > atRisk[second];
            if (firstMeeting && minutes(next.part + part(second, first)) > toBeat) {
                spent += player.stepsOfState((double) (player.steps(first) + player.steps(second)));
                offer(Math.min(first, second), Math.max(first, second), toBeat, worst);
                toBeat = worst.size() < LISTED ? 0 : worst.get(LISTED - 1).minutes();
            }
        }
        return worst;
    }

    private void offer(int first, int second, double toBeat, List<DowntimeCause> worst) {
        player.play(new int[] {first, second}, 2);
        long units = newlyDown(player.downCount, first, second);
        double minutes = minutes(chance[first] * chance[second] * units);
        if (minutes > toBeat) {
            List<String> ids = List.of(
                    risks.failures.get(first).id(), risks.failures.get(second).id());
            worst.add(new DowntimeCause(ids, minutes, units, newlyDown(player.contending, first, second)));
            worst.sort(WORST_FIRST);
            worst.subList(Math.min(LISTED, worst.size()), worst.size()).clear();
        }
    }

    private double part(int risk, int other) {
        return chance[risk] * chance[other] * atRisk[risk];
    }

    /** The units of the first so many courses that are down, without those that any of the given failures takes down alone. */
    private long newlyDown(int count, int... alone) {
        long units = 0;
        for (int i = 0; i < count; i++) {
            boolean anyway = false;
            for (int risk : alone) {
                anyway |= Arrays.binarySearch(downAlone[risk], player.down[i].index) >= 0;
            }
            units += anyway ? 0 : player.down[i].units;
        }
        return units;
    }

    private double minutes(double unitsDown) {
        return unitsDown / courses.units * Availability.MINUTES_A_YEAR;
    }

    /** The failures with a positive value, the highest first. */
    private int[] ranked(IntToDoubleFunction value) {
        return IntStream.range(0, chance.length)
                .filter(risk -> value.applyAsDouble(risk) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(risk -> -value.applyAsDouble(risk)))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
