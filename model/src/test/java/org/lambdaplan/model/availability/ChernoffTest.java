package org.lambdaplan.model.availability;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChernoffTest {
    /** A Poisson count is the worst case: very many draws, each of which seldom adds the whole limit. */
    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.5, 3, 7.5, 7.7, 10, 15, 40, 300})
    void theRadiusMissesTheMeanAtMostOnceInAThousand(double mean) {
        double missed = 0;
        double missedByHalf = 0;
        double chance = Math.exp(-mean);
        for (int count = 0; count < 1000; chance *= mean / ++count) {
            double radius = Chernoff.radius(count, 1);
            missed += Math.abs(count - mean) > radius ? chance : 0;
            missedByHalf += Math.abs(count - mean) > radius / 2 ? chance : 0;
        }

        assertThat(missed).isLessThanOrEqualTo(0.001);
        assertThat(missedByHalf > 0.001).as("half the radius is too little").isEqualTo(mean > 4);
    }
}
