package org.lambdaplan.report.api;

import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.Limits;
import org.lambdaplan.model.settings.Scenario;

/** Reads query parameters that several routes take. */
final class Parameters {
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
