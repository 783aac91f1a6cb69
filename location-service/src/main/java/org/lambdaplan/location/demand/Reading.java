package org.lambdaplan.location.demand;

import java.time.Instant;

/** One node's demand, in Gbps or else in wavelengths, and when it was measured. */
record Reading(double value, boolean gbps, Instant time) {
    double units(double wavelengthGbps) {
        return gbps ? value / wavelengthGbps : value;
    }
}
