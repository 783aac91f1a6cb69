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
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.lambdaplan.messaging.kafka.Threads;
import org.lambdaplan.report.ReportService;
import org.lambdaplan.report.log.LogFollower;
import org.lambdaplan.report.reports.Differences.Shortfall;
import org.lambdaplan.report.view.Networks;
import org.lambdaplan.report.view.Networks.LatestRound;
import org.lambdaplan.report.view.Networks.NetworkSummary;
import org.lambdaplan.report.view.Rounds;
import org.lambdaplan.report.view.Rounds.PlanFigures;
import org.lambdaplan.report.view.SnapshotState;
import org.lambdaplan.report.view.StoredRound;

/** Publishes the plans in force to Prometheus. A deleted network's series disappear. */
@Singleton
final class PlanGauges {
    private enum Series {
        COST("lambdaplan.plan.cost", "The cost of the plan in force"),
        GAP("lambdaplan.plan.gap", "The proven gap of the plan in force"),
        TIMESTAMP("lambdaplan.plan.timestamp", "When the snapshot in force was measured, in seconds since 1970"),
        SHORTFALL("lambdaplan.baseline.shortfall", "What the plan in force needs beyond the baseline"),
        FAILED("lambdaplan.planning.failed", "1 where the last round that ended lacks a plan");

        private final String metric;
        private final String help;

        Series(String metric, String help) {
            this.metric = metric;
            this.help = help;
        }
    }

    private record Sample(Series series, Tags tags, double value) {}

    private static final Logger LOG = Logger.getLogger(PlanGauges.class);
    private static final int REFRESH_SECONDS = 2;

    private final Networks networks;
    private final Rounds rounds;
    private final Differences differences;
    private final LogFollower follower;
    private final Map<Series, MultiGauge> gauges = new EnumMap<>(Series.class);
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(Threads.named("report-gauges"));
    private List<Sample> published = List.of();

    PlanGauges(Networks networks, Rounds rounds, Differences differences, LogFollower follower) {
        this.networks = networks;
        this.rounds = rounds;
        this.differences = differences;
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
            if (follower.isCaughtUp()) {
                publish(networks.all().stream()
                        .flatMap(network -> samples(network).stream())
                        .toList());
            }
        } catch (RuntimeException e) {
            LOG.warnf("The plans' gauges were not refreshed: %s", e);
        }
    }

    private void publish(List<Sample> samples) {
        if (!samples.equals(published)) {
            gauges.forEach((series, gauge) -> gauge.register(
                    samples.stream()
                            .filter(sample -> sample.series() == series)
                            .<MultiGauge.Row<?>>map(sample -> MultiGauge.Row.of(sample.tags(), sample.value()))
                            .toList(),
                    true));
            published = samples;
        }
    }

    private List<Sample> samples(NetworkSummary network) {
        Tags tags = Tags.of("network", network.id());
        List<Sample> samples = new ArrayList<>();
        rounds.newestEnded(network.id())
                .ifPresent(ended ->
                        samples.add(new Sample(Series.FAILED, tags, ended.state() == SnapshotState.FAILED ? 1 : 0)));
        LatestRound latest = network.latest();
        StoredRound round = latest == null
                ? null
                : rounds.find(network.id(), latest.round()).orElse(null);
        if (latest == null || round == null) {
            return samples;
        }
        samples.add(new Sample(Series.TIMESTAMP, tags, (double) latest.time().getEpochSecond()));
        for (PlanFigures plan : rounds.figures(round)) {
            Tags ofPlan = tags.and("scenario", plan.scenario().toString());
            samples.add(new Sample(Series.COST, ofPlan, plan.cost()));
            samples.add(new Sample(Series.GAP, ofPlan, plan.gap()));
        }
        Shortfall shortfall = differences.shortfall(network.baseline(), round);
        if (shortfall != null) {
            Tags ofPlan = tags.and("scenario", shortfall.scenario().toString());
            samples.add(new Sample(
                    Series.SHORTFALL, ofPlan.and("resource", "wavelengths"), (double) shortfall.wavelengths()));
            samples.add(new Sample(Series.SHORTFALL, ofPlan.and("resource", "servers"), (double) shortfall.servers()));
        }
        return samples;
    }
}
