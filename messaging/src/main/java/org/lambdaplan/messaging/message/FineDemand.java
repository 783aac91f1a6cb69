package org.lambdaplan.messaging.message;

import java.util.Arrays;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.network.DemandSeries;

/**
 * Demand before it is rounded to wavelengths, so that a tenth of a wavelength is still one after growing by half.
 *
 * @param moments in units of which {@code perWavelength} make one
 * @param series whether they are the moments of a window. Otherwise there is one
 */
public record FineDemand(PackedWindow moments, int perWavelength, boolean series) {
    private static final double ROUNDING_DUST = 1e-12;
    private static final int FINEST = 1_000_000;
    private static final double LARGEST = 1e9;

    /** The finest power of ten at which the largest value is still an int. */
    public static int perWavelengthFor(double largest) {
        int parts = FINEST;
        while (parts > 1 && largest * parts > LARGEST) {
            parts /= 10;
        }
        return parts;
    }

    /** In whole wavelengths. Throws {@link BadInputException} beyond the limits of demand. */
    public DemandSeries times(double factor) {
        DemandSeries.Builder grown = DemandSeries.builder();
        for (Moment moment : moments.unpack()) {
            int[] whole = Arrays.stream(moment.units())
                    .map(parts -> (int) Math.ceil(parts * factor / perWavelength * (1 - ROUNDING_DUST)))
                    .toArray();
            grown.add(moment.id(), moments.connections(), whole);
        }
        return grown.build();
    }
}
