package org.lambdaplan.app.demo;

import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.Node;

/** Simulated demand: each node follows its local time of day, with its peak in the evening and a little noise. */
public final class DailyRhythm {
    private static final double PEAK_HOUR = 20;
    private static final double SWING = 0.3;
    private static final double NOISE = 0.04;
    private static final double DEGREES_PER_HOUR = 15;
    private static final double WAVELENGTH_GBPS = 100;

    private final Network network;
    private final Demand average;
    private final Random random;

    public DailyRhythm(Network network, Demand average, long seed) {
        this.network = network;
        this.average = average;
        this.random = new Random(seed);
    }

    /** Each node's rate at an hour of the day in UTC. */
    public Map<String, Double> gbpsAt(double hour) {
        Map<String, Double> rates = new TreeMap<>();
        for (Node node : network.nodes()) {
            double localHour = hour + Objects.requireNonNullElse(node.lon(), 0.0) / DEGREES_PER_HOUR;
            double level =
                    1 + SWING * Math.cos(2 * Math.PI * (localHour - PEAK_HOUR) / 24) + NOISE * random.nextGaussian();
            rates.put(node.id(), Math.max(0, Math.rint(average.at(node.id()) * WAVELENGTH_GBPS * level)));
        }
        return rates;
    }
}
