package org.lambdaplan.location.demand;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.lambdaplan.messaging.NetworkSettings.PlanFor;
import org.lambdaplan.model.Numbers;

/** The samples of a stretch of time that ends with the newest. A merged one counts where any of it lies inside. */
final class Window {
    /** A history that falls short by one step and this share of the window still covers it. */
    private static final double SLACK = 0.05;

    private final long start;
    private final long end;
    private final List<Sample> all;
    private final List<Sample> inside;

    Window(Timeline timeline, Duration length) {
        end = timeline.last().to;
        start = end - length.toMillis();
        all = timeline.samples();
        inside = all.subList(timeline.placeOf(start - 1), all.size());
    }

    List<Sample> samples() {
        return inside;
    }

    double peak(ToDoubleFunction<Sample> units) {
        double peak = 0;
        for (Sample sample : inside) {
            peak = Math.max(peak, units.applyAsDouble(sample));
        }
        return peak;
    }

    /**
     * The least demand that {@code percent} of the snapshots stay within. How many of a merged sample at the window's
     * edge lie inside is unknown, so they count only against a value, and never for it.
     */
    double percentile(double percent, ToDoubleFunction<Sample> units) {
        List<Sample> rising = new ArrayList<>(inside);
        rising.sort(Comparator.comparingDouble(units));
        long within = 0;
        long above = weight(inside);
        int index = -1;
        do {
            Sample sample = rising.get(++index);
            above -= sample.weight;
            within += sample.from < start ? 0 : sample.weight;
        } while (within < (within + above) * percent / 100 - 1e-9);
        return units.applyAsDouble(rising.get(index));
    }

    /** What a planner must know before trusting a figure from this window. */
    List<String> notes(PlanFor planFor) {
        List<String> notes = new ArrayList<>();
        long first = all.stream().mapToLong(sample -> sample.from).min().orElse(end);
        double step = (double) (end - first) / Math.max(1, weight(all) - 1);
        if (first - start > Math.min(step, SLACK * (end - start))) {
            notes.add("The window of " + hours(end - start) + " hours reaches past the history, which begins at "
                    + time(first) + " and covers " + hours(end - first) + " hours.");
        }
        if (planFor == PlanFor.PERCENTILE && inside.stream().anyMatch(sample -> sample.merged)) {
            notes.add(
                    "Older snapshots in the window are merged into their maximum, so the percentile may be too high.");
        }
        List<Sample> merged = inside.stream().filter(sample -> sample.merged).toList();
        if (planFor == PlanFor.ALL && !merged.isEmpty()) {
            notes.add("The history has merged " + weight(merged) + " of the window's " + weight(inside)
                    + " snapshots into " + merged.size()
                    + " moments, each the maximum of its stretch of time. The plan carries those, so it may cost more than it needs to,"
                    + " and leaveOut counts each as one.");
        }
        List<Sample> doubtful =
                inside.stream().filter(sample -> sample.holdsReplaced).toList();
        if (!doubtful.isEmpty()) {
            notes.add("A replaced reading had been merged with others, and may still count. To clear it, send all"
                    + " snapshots from " + time(doubtful.get(0).from) + " to "
                    + time(doubtful.get(doubtful.size() - 1).to) + " again with replace.");
        }
        return notes;
    }

    private static long weight(List<Sample> samples) {
        return samples.stream().mapToLong(sample -> sample.weight).sum();
    }

    private static String hours(long millis) {
        return Numbers.plain(Math.round(millis * 1e4 / Duration.ofHours(1).toMillis()) / 1e4);
    }

    private static Instant time(long millis) {
        return Instant.ofEpochMilli(millis).truncatedTo(ChronoUnit.SECONDS);
    }
}
