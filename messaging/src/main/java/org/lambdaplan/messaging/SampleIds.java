package org.lambdaplan.messaging;

import java.time.Instant;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.network.SampleDemand;

/** Sample demand is known by its snapshot's id, which every round, job and plan carries. No sender may use such an id. */
public final class SampleIds {
    public static final String PREFIX = "lambdaplan-sample-";

    private static final Pattern ID = Pattern.compile(PREFIX + "([a-z-]+)-(\\d{1,15})");

    private SampleIds() {}

    public static String id(SampleDemand sample, Instant at) {
        return PREFIX + sample + "-" + at.toEpochMilli();
    }

    /** Null for real demand. */
    public static @Nullable SampleDemand of(String snapshot) {
        Matcher id = ID.matcher(snapshot);
        return id.matches()
                ? Arrays.stream(SampleDemand.values())
                        .filter(each -> each.toString().equals(id.group(1)))
                        .findFirst()
                        .orElse(null)
                : null;
    }

    public static boolean is(String snapshot) {
        return of(snapshot) != null;
    }

    /** In words, or null for real demand. */
    public static @Nullable String label(String snapshot) {
        SampleDemand sample = of(snapshot);
        return sample == null ? null : sample.label();
    }

    /** When a sample was asked for. */
    public static Instant timeOf(String sample) {
        return Instant.ofEpochMilli(Long.parseLong(sample.substring(sample.lastIndexOf('-') + 1)));
    }

    /** Whether what was made for {@code earlier} may steer the plans of {@code later}. A sample steers only its own. */
    public static boolean maySteer(String earlier, String later) {
        return !is(earlier) || earlier.equals(later);
    }
}
