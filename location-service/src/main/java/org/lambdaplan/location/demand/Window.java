package org.lambdaplan.location.demand;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Each node's demand at past times, for peaks and percentiles. Its size is bounded: once it is full, samples outside
 * the window go, and then neighbours merge into their maximum. So a peak or percentile can err upwards, never down.
 */
final class Window {
    /** A week at five-minute steps. */
    private static final int MOST_SAMPLES = 2_100;

    private static final int MOST_VALUES = 500_000;

    private final List<String> nodes;
    private final Map<String, Integer> columns = new HashMap<>();
    private final List<Sample> samples;

    /**
     * Demand by column, with rates kept apart so that a new wavelength rate applies to the past too. Arrays, because
     * hundreds of networks hold thousands of these; they end after their last non-zero value and never change.
     *
     * @param weight how many snapshots it stands for
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Sample(long millis, int weight, double[] wavelengths, double[] gbps) {
        double units(int column, double wavelengthGbps) {
            return Math.max(at(wavelengths, column), at(gbps, column) / wavelengthGbps);
        }

        Sample mergedWith(Sample later) {
            return new Sample(
                    later.millis, weight + later.weight, max(wavelengths, later.wavelengths), max(gbps, later.gbps));
        }

        private static double at(double[] values, int column) {
            return column < values.length ? values[column] : 0;
        }

        private static double[] max(double[] some, double[] others) {
            double[] highest = new double[Math.max(some.length, others.length)];
            Arrays.setAll(highest, column -> Math.max(at(some, column), at(others, column)));
            return highest;
        }
    }

    Window(List<String> nodes, List<Sample> samples) {
        this.nodes = new ArrayList<>();
        this.samples = new ArrayList<>(samples);
        nodes.forEach(this::column);
    }

    List<String> nodes() {
        return List.copyOf(nodes);
    }

    List<Sample> samples() {
        return List.copyOf(samples);
    }

    /** A partial snapshot takes the nodes that it leaves out from the sample before it. */
    void add(Instant time, Map<String, Reading> readings, boolean partial, Duration length) {
        int place = samples.size();
        while (place > 0 && samples.get(place - 1).millis() > time.toEpochMilli()) {
            place--;
        }
        readings.keySet().forEach(this::column);
        Sample before = partial && place > 0 ? samples.get(place - 1) : null;
        double[] wavelengths =
                before == null ? new double[nodes.size()] : Arrays.copyOf(before.wavelengths(), nodes.size());
        double[] gbps = before == null ? new double[nodes.size()] : Arrays.copyOf(before.gbps(), nodes.size());
        readings.forEach((node, reading) -> {
            wavelengths[column(node)] = reading.gbps() ? 0 : reading.value();
            gbps[column(node)] = reading.gbps() ? reading.value() : 0;
        });
        samples.add(place, new Sample(time.toEpochMilli(), 1, trimmed(wavelengths), trimmed(gbps)));
        while (samples.size() > Math.min(MOST_SAMPLES, MOST_VALUES / Math.max(1, nodes.size()))) {
            shrink(length);
        }
    }

    /** For each node, the least demand that {@code percent} of the window's snapshots stay within. */
    Map<String, Double> percentile(double percent, Duration length, double wavelengthGbps) {
        long start = start(length);
        List<Sample> inside =
                samples.stream().filter(sample -> sample.millis() >= start).toList();
        long rank = (long) Math.ceil(inside.stream().mapToLong(Sample::weight).sum() * percent / 100 - 1e-9);
        Map<String, Double> units = new TreeMap<>();
        columns.forEach((node, column) -> units.put(node, atRank(inside, column, rank, wavelengthGbps)));
        return units;
    }

    private static double atRank(List<Sample> inside, int column, long rank, double wavelengthGbps) {
        List<Sample> rising = new ArrayList<>(inside);
        rising.sort(Comparator.comparingDouble(sample -> sample.units(column, wavelengthGbps)));
        int index = 0;
        for (long passed = rising.get(0).weight();
                passed < rank;
                passed += rising.get(index).weight()) {
            index++;
        }
        return rising.get(index).units(column, wavelengthGbps);
    }

    private long start(Duration length) {
        return samples.get(samples.size() - 1).millis() - length.toMillis();
    }

    private void shrink(Duration length) {
        if (samples.get(0).millis() < start(length)) {
            samples.remove(0);
            return;
        }
        // The newest stays as it is, for the next partial snapshot to build on.
        int lightest = 0;
        for (int first = 1; first + 2 < samples.size(); first++) {
            if (pairWeight(first) < pairWeight(lightest)) {
                lightest = first;
            }
        }
        Sample later = samples.remove(lightest + 1);
        samples.set(lightest, samples.get(lightest).mergedWith(later));
    }

    private int pairWeight(int first) {
        return samples.get(first).weight() + samples.get(first + 1).weight();
    }

    private int column(String node) {
        return columns.computeIfAbsent(node, added -> {
            nodes.add(added);
            return nodes.size() - 1;
        });
    }

    private static double[] trimmed(double[] values) {
        int length = values.length;
        while (length > 0 && values[length - 1] == 0) {
            length--;
        }
        return Arrays.copyOf(values, length);
    }
}
