package org.lambdaplan.report.api;

import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.Limits;
import org.lambdaplan.model.settings.Scenario;

/** Reads query parameters that several routes take. */
final class Parameters {
    static final String AVAILABILITY = "Where the settings ask for availability, the answer waits up to 3 s for it."
            + " With availability=true it waits until it is complete, whatever the settings, and with false not at all.";

    private static final int LARGEST_PAGE = 1_000;

    private Parameters() {}

    static @Nullable Scenario scenario(@Nullable String code) {
        return code == null ? null : Scenario.parse(code);
    }

    static int pageSize(int limit) {
        Limits.requireRange("limit", limit, 1, LARGEST_PAGE);
        return limit;
    }
}
