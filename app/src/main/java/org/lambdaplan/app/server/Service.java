package org.lambdaplan.app.server;

import java.util.Locale;

/** The four services. One build holds them all, and each process switches on its own. */
enum Service {
    INGEST,
    LOCATION,
    CG,
    REPORT;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
