package org.lambdaplan.report.reports;

import io.micrometer.core.instrument.Tags;

/** A gauge's value just now. */
record Sample(Series series, Tags tags, double value) {}
