package org.lambdaplan.model.availability;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Draws states of independent failures as they occur, given that at least some number of them are down. */
final class StateDraws {
    private final int size;
    private final double[] atLeast;
    /** At [k][i]: the logarithm of the chance that no failure before i is down, and k or more from i on are. */
    private final double[][] noneBefore;

    StateDraws(double[] hazard, int most) {
        size = hazard.length;
        atLeast = new double[most + 1];
        noneBefore = new double[most + 1][size + 1];
        double[] tail = new double[size + 1];
        Arrays.fill(tail, 1);
        for (int least = 0; least <= most; least++) {
            atLeast[least] = tail[0];
            double passed = 0;
            for (int i = 0; i <= size; i++) {
                noneBefore[least][i] = StrictMath.log(tail[i]) - passed;
                passed += i < size ? hazard[i] : 0;
            }
            double[] next = new double[size + 1];
            for (int i = size - 1; i >= 0; i--) {
                double down = Risks.chance(hazard[i]);
                next[i] = down * tail[i + 1] + (1 - down) * next[i + 1];
            }
            tail = next;
        }
    }

    /** The chance that so many or more are down. */
    double chanceOfAtLeast(int least) {
        return atLeast[least];
    }

    /** Writes the failures that are down in rising order, and returns their number. Each is found by bisection. */
    int draw(int least, SplittableRandom random, int[] into) {
        int count = 0;
        for (int from = 0; from < size; ) {
            double[] falling = noneBefore[Math.max(0, least - count)];
            double level = falling[from] + StrictMath.log(1 - random.nextDouble());
            int first = from;
            for (int last = size; first < last; ) {
                int middle = (first + last + 1) >>> 1;
                if (falling[middle] >= level) {
                    first = middle;
                } else {
                    last = middle - 1;
                }
            }
            if (first < size) {
                into[count++] = first;
            }
            from = first + 1;
        }
        return count;
    }
}
