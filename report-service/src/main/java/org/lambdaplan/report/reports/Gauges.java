package org.lambdaplan.report.reports;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.lambdaplan.messaging.kafka.Stages;
import org.lambdaplan.messaging.kafka.Threads;
import org.lambdaplan.report.ReportService;
import org.lambdaplan.report.log.LogFollower;
import org.lambdaplan.report.view.Networks;
import org.lambdaplan.report.view.Rounds;

/** Publishes the plans in force and the pipeline's state to Prometheus. A deleted network's series disappear. */
@Singleton
final class Gauges {

    private record Key(Series series, Tags tags) {}

    private static final Logger LOG = Logger.getLogger(Gauges.class);
    private static final int REFRESH_SECONDS = 3;

    private final Networks networks;
    private final Rounds rounds;
    private final NetworkSamples ofNetworks;
    private final Stages stages;

    private final LogFollower follower;
    private final Map<Series, MultiGauge> gauges = new EnumMap<>(Series.class);
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(Threads.named("report-gauges"));
    private final Map<Key, Double> values = new ConcurrentHashMap<>();

    Gauges(Networks networks, Rounds rounds, NetworkSamples ofNetworks, Stages stages, LogFollower follower) {
        this.ofNetworks = ofNetworks;
        this.stages = stages;
        this.networks = networks;
        this.rounds = rounds;

        this.follower = follower;
    }

    void start(
            @Observes StartupEvent event,
            MeterRegistry metrics,
            @ConfigProperty(name = ReportService.ENABLED) boolean enabled) {
        if (!enabled) {
            return;
        }
        for (Series series : Series.values()) {
            gauges.put(
                    series,
                    MultiGauge.builder(series.metric).description(series.help).register(metrics));
        }
        Gauge.builder("lambdaplan.report.lag", follower::lag)
                .description("Records in the log that are not in this replica's view yet")
                .register(metrics);
        var unused = timer.scheduleWithFixedDelay(this::refresh, 0, REFRESH_SECONDS, TimeUnit.SECONDS);
    }

    void stop(@Observes ShutdownEvent event) {
        timer.shutdownNow();
    }

    private void refresh() {
        try {
            List<Sample> samples = new ArrayList<>();
            boolean caughtUp = follower.isCaughtUp();
            long unfinished = caughtUp ? rounds.unfinishedJobs() : 0;
            for (Stages.Stage stage : stages.current(unfinished)) {
                Tags tags = Tags.of("stage", stage.service());
                samples.add(new Sample(Series.STAGE_LAG, tags, (double) stage.lag()));
                samples.add(new Sample(Series.STAGE_REPLICAS, tags, stage.members()));
            }
            if (caughtUp) {
                samples.add(new Sample(Series.UNFINISHED, Tags.empty(), (double) unfinished));
                networks.all().forEach(network -> samples.addAll(ofNetworks.of(network)));
            }
            publish(samples);
        } catch (RuntimeException e) {
            LOG.warnf("The gauges were not refreshed: %s", e);
        }
    }

    /** Values change in place, because a series that is registered anew would be missing from a scrape in between. */
    private void publish(List<Sample> samples) {
        Map<Key, Double> fresh = samples.stream()
                .collect(Collectors.toMap(
                        sample -> new Key(sample.series(), sample.tags()), Sample::value, (older, newer) -> newer));
        values.putAll(fresh);
        gauges.forEach((series, gauge) -> gauge.register(fresh.keySet().stream()
                .filter(key -> key.series() == series)
                .<MultiGauge.Row<?>>map(
                        key -> MultiGauge.Row.of(key.tags(), () -> values.getOrDefault(key, Double.NaN)))
                .toList()));
        values.keySet().retainAll(fresh.keySet());
    }
}
