package org.lambdaplan.model.growth;

import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Limits;

/**
 * How demand grows. Year 0 is today.
 *
 * @param rate by which every connection grows on the year before: 0.2 is a fifth
 * @param years how many follow year 0
 */
public record Growth(double rate, int years) {
    public static final int MOST_YEARS = 30;

    /**
     * Checks the figures.
     *
     * @throws BadInputException unless the rate is from -0.9 to 10, and the years from 1 to 30
     */
    public Growth {
        Limits.requireRange("the yearly rate, where 0.2 is 20%,", rate, -0.9, 10);
        Limits.requireRange("the number of years", years, 1, MOST_YEARS);
    }

    /**
     * Compounds the rate.
     *
     * @param year from 0
     * @return that year's demand as a multiple of today's, before it is rounded
     */
    public double factor(int year) {
        return StrictMath.pow(1 + rate, year);
    }
}
