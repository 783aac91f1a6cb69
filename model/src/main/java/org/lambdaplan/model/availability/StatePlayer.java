package org.lambdaplan.model.availability;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.lambdaplan.model.availability.Courses.Course;

/** Plays one state of failures after another, and leaves the courses that are down in its fields. */
final class StatePlayer {
    private static final int STEPS_A_STATE = 40;

    /** By failure: the courses whose working path it breaks. */
    private final Course[][] hitBy;
    /** Of the last state: first the courses that contend, up to {@link #contending}, then those with no intact path. */
    final Course[] down;

    int contending;
    int downCount;

    private final int[] spare;
    private final int[] left;
    private final boolean[] failed;
    private final long[] seenIn;
    private final Course[] moved;
    private final Course[] broken;
    private final long[] steps;
    private long allSteps;
    private long state;

    StatePlayer(Risks risks, Courses courses, List<Course> played) {
        spare = courses.spare;
        left = new int[spare.length];
        failed = new boolean[risks.hazard.length];
        steps = new long[failed.length];
        seenIn = new long[courses.all.size()];
        down = new Course[played.size()];
        moved = new Course[played.size()];
        broken = new Course[played.size()];
        int[] counts = new int[failed.length];
        for (Course course : played) {
            int own = 8
                    + (course.backup == null ? 0 : course.backup.length)
                    + course.released.length
                    + 2 * course.needed.length;
            allSteps += own;
            for (int risk : course.working) {
                counts[risk]++;
                steps[risk] += own;
            }
        }
        hitBy = new Course[failed.length][];
        for (int risk = 0; risk < failed.length; risk++) {
            hitBy[risk] = new Course[counts[risk]];
        }
        for (Course course : played) {
            for (int risk : course.working) {
                hitBy[risk][hitBy[risk].length - counts[risk]--] = course;
            }
        }
    }

    long unitsHit(int risk) {
        return Courses.units(Arrays.asList(hitBy[risk]));
    }

    /** The work that one failure adds to a state. Effort is counted in these steps, so that no result depends on a clock. */
    long steps(int risk) {
        return steps[risk];
    }

    /** The work of a state whose failures add so much. */
    double stepsOfState(double added) {
        return STEPS_A_STATE + spare.length / 8.0 + Math.min(added, (double) allSteps);
    }

    void play(int[] failures, int count) {
        if (++state % 256 == 0) {
            stopIfInterrupted();
        }
        System.arraycopy(spare, 0, left, 0, left.length);
        mark(failures, count, true);
        int movedCount = 0;
        int brokenCount = 0;
        for (int i = 0; i < count; i++) {
            for (Course course : hitBy[failures[i]]) {
                if (seenIn[course.index] != state) {
                    seenIn[course.index] = state;
                    add(course.released, course.units);
                    if (hasIntactBackup(course)) {
                        add(course.needed, -course.units);
                        moved[movedCount++] = course;
                    } else {
                        broken[brokenCount++] = course;
                    }
                }
            }
        }
        mark(failures, count, false);
        contending = 0;
        for (int i = 0; i < movedCount; i++) {
            if (isShort(moved[i])) {
                down[contending++] = moved[i];
            }
        }
        System.arraycopy(broken, 0, down, contending, brokenCount);
        downCount = contending + brokenCount;
    }

    static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("interrupted while working out availability");
        }
    }

    private void mark(int[] failures, int count, boolean isDown) {
        for (int i = 0; i < count; i++) {
            failed[failures[i]] = isDown;
        }
    }

    private void add(int[] resources, int units) {
        for (int resource : resources) {
            left[resource] += units;
        }
    }

    private boolean hasIntactBackup(Course course) {
        int[] backup = course.backup;
        if (backup == null) {
            return false;
        }
        for (int risk : backup) {
            if (failed[risk]) {
                return false;
            }
        }
        return true;
    }

    private boolean isShort(Course course) {
        for (int resource : course.needed) {
            if (left[resource] < 0) {
                return true;
            }
        }
        return false;
    }
}
