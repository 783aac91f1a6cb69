package org.lambdaplan.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as people read them in messages. */
public final class Numbers {
    private static final MathContext SHOWN_DIGITS = new MathContext(12);
    /** All that a double holds of a decimal number. */
    private static final MathContext EXACT_DIGITS = new MathContext(15);

    private Numbers() {}

    /**
     * A lower bound to two decimals, rounded down so that it still holds.
     *
     * @param value the bound
     */
    public static String bound(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value, EXACT_DIGITS)
                        .setScale(2, RoundingMode.FLOOR)
                        .stripTrailingZeros()
                        .toPlainString()
                : String.valueOf(value);
    }

    /**
     * A gap as a percentage to two decimals, rounded up so that it still holds: 0.00121 gives {@code 0.13%}.
     *
     * @param fraction the gap, from 0 to 1
     */
    public static String gap(double fraction) {
        return new BigDecimal(fraction, SHOWN_DIGITS).movePointRight(2).setScale(2, RoundingMode.CEILING) + "%";
    }

    /**
     * Multiplies as on paper, without floating-point dust: 3 times 0.1 gives 0.3.
     *
     * @param price a finite number
     * @param quantity a finite number
     */
    public static double product(double price, double quantity) {
        return new BigDecimal(price * quantity, EXACT_DIGITS).doubleValue();
    }

    /**
     * No exponent, no trailing zeros and no floating-point dust.
     *
     * @param value any number
     */
    public static String plain(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value, SHOWN_DIGITS).stripTrailingZeros().toPlainString()
                : String.valueOf(value);
    }
}
