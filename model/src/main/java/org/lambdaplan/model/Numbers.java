package org.lambdaplan.model;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as people read them in messages. */
public final class Numbers {
    private static final MathContext SHOWN_DIGITS = new MathContext(12);

    private Numbers() {}

    /** No exponent, no trailing zeros and no floating-point dust. */
    public static String plain(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value, SHOWN_DIGITS).stripTrailingZeros().toPlainString()
                : String.valueOf(value);
    }
}
