package org.lambdaplan.report.availability;

import java.util.List;
import org.lambdaplan.model.compare.AvailabilityNotes;
import org.lambdaplan.model.plan.Availability;

/**
 * One plan's whole availability.
 *
 * @param help for each of its {@code missed}, what would help in sentences
 */
public record AvailabilityReport(Availability availability, List<List<String>> help) {
    public static AvailabilityReport of(Availability availability) {
        return new AvailabilityReport(
                availability,
                availability.missed().stream().map(AvailabilityNotes::help).toList());
    }
}
