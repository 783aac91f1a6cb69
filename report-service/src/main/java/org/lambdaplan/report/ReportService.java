package org.lambdaplan.report;

/** The switch that says whether this process runs report-service. */
public final class ReportService {
    public static final String ENABLED = "lambdaplan.report.enabled";

    private ReportService() {}
}
