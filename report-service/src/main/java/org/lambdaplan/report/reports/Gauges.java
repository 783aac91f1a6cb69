package org.lambdaplan.report.reports;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.kafka.Stages;
import org.lambdaplan.messaging.kafka.Threads;
import org.lambdaplan.messaging.message.HeadroomFinding;
import org.lambdaplan.model.network.LeftOut;
import org.lambdaplan.model.plan.Headroom;
import org.lambdaplan.report.ReportService;
import org.lambdaplan.report.log.LogFollower;
import org.lambdaplan.report.reports.Differences.Shortfall;
import org.lambdaplan.report.view.Networks;
import org.lambdaplan.report.view.Networks.LatestRound;
import org.lambdaplan.report.view.Networks.NetworkSummary;
import org.lambdaplan.report.view.Rounds;
import org.lambdaplan.report.view.Rounds.PlanFigures;
import org.lambdaplan.report.view.SnapshotState;
import org.lambdaplan.report.view.Snapshots;
import org.lambdaplan.report.view.StoredRound;

/** Publishes the plans in force and the pipeline's state to Prometheus. A deleted network's series disappear. */
@Singleton
final class Gauges {
    private enum Series {
        COST("lambdaplan.plan.cost", "The cost of the plan in force"),
        GAP("lambdaplan.plan.gap", "The proven gap of the plan in force"),
        TIMESTAMP("lambdaplan.plan.timestamp", "When the snapshot in force was measured, in seconds since 1970"),
        AGE("lambdaplan.plan.age.seconds", "How long ago the newest plan was made"),
        OVERDUE("lambdaplan.plan.overdue.seconds", "How long there has been something to plan, without a round ending"),
        UNFINISHED("lambdaplan.jobs.unfinished", "Scenarios that wait or are being solved, in all networks"),
        SHORTFALL("lambdaplan.baseline.shortfall", "What the plan in force needs beyond the baseline"),
        LEFT_OUT("lambdaplan.left.out.demand", "What the snapshot in force has under unknown names"),
        LEFT_OUT_SHARE("lambdaplan.left.out.ratio", "The share of that snapshot's demand that this is"),
        CARRIED(
                "lambdaplan.headroom.carried",
                "1 where what is built was found to carry the newest snapshot with protection"),
        GROWTH("lambdaplan.headroom.growth.ratio", "The growth of that demand for which a routing was found"),
        GROWTH_LIMIT("lambdaplan.headroom.limit.ratio", "The growth beyond which it is proven that there is none"),
        CHECKED("lambdaplan.headroom.timestamp", "When that snapshot was measured, in seconds since 1970"),
        FAILED("lambdaplan.planning.failed", "1 where the last round that ended lacks a plan"),
        QUEUED("lambdaplan.queued.seconds", "How long the oldest queued snapshot has waited"),
        STAGE_LAG("lambdaplan.stage.lag", "Records that a service has not finished with"),
        STAGE_REPLICAS("lambdaplan.stage.replicas", "A service's replicas that read from Kafka");

        private final String metric;
        private final String help;

        Series(String metric, String help) {
            this.metric = metric;
            this.help = help;
        }
    }

    private record Key(Series series, Tags tags) {}

    private record Sample(Series series, Tags tags, double value) {
        Key key() {
            return new Key(series, tags);
        }
    }

    private static final Logger LOG = Logger.getLogger(Gauges.class);
    private static final int REFRESH_SECONDS = 3;

    private final Networks networks;
    private final Rounds rounds;
    private final Snapshots snapshots;
    private final Activity activity;
    private final Stages stages;
    private final Differences differences;
    private final LogFollower follower;
    private final Map<Series, MultiGauge> gauges = new EnumMap<>(Series.class);
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(Threads.named("report-gauges"));
    private final Map<Key, Double> values = new ConcurrentHashMap<>();

    Gauges(
            Networks networks,
            Rounds rounds,
            Snapshots snapshots,
            Differences differences,
            Activity activity,
            Stages stages,
            LogFollower follower) {
        this.snapshots = snapshots;
        this.activity = activity;
        this.stages = stages;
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
                networks.all().forEach(network -> samples.addAll(samples(network)));
            }
            publish(samples);
        } catch (RuntimeException e) {
            LOG.warnf("The gauges were not refreshed: %s", e);
        }
    }

    /** Values change in place, because a series that is registered anew would be missing from a scrape in between. */
    private void publish(List<Sample> samples) {
        Map<Key, Double> fresh =
                samples.stream().collect(Collectors.toMap(Sample::key, Sample::value, (older, newer) -> newer));
        values.putAll(fresh);
        gauges.forEach((series, gauge) -> gauge.register(fresh.keySet().stream()
                .filter(key -> key.series() == series)
                .<MultiGauge.Row<?>>map(
                        key -> MultiGauge.Row.of(key.tags(), () -> values.getOrDefault(key, Double.NaN)))
                .toList()));
        values.keySet().retainAll(fresh.keySet());
    }

    private List<Sample> samples(NetworkSummary network) {
        Tags tags = Tags.of("network", network.id());
        List<Sample> samples = new ArrayList<>();
        samples.add(new Sample(Series.QUEUED, tags, secondsSince(snapshots.queuedSince(network.id()))));
        samples.add(new Sample(Series.OVERDUE, tags, secondsSince(activity.waitingSince(network.id()))));
        rounds.newestEnded(network.id())
                .ifPresent(ended ->
                        samples.add(new Sample(Series.FAILED, tags, ended.state() == SnapshotState.FAILED ? 1 : 0)));
        // The older first, so that each scenario's figures end up as those of its newest plan.
        for (LatestRound latest : Arrays.asList(network.latest(), network.partial())) {
            if (latest != null) {
                samples.add(new Sample(
                        Series.TIMESTAMP, tags, (double) latest.time().getEpochSecond()));
                rounds.find(network.id(), latest.round()).ifPresent(round -> addPlans(samples, tags, network, round));
            }
        }
        LatestRound inForce = network.partial() == null ? network.latest() : network.partial();
        if (inForce != null) {
            snapshots
                    .find(network.id(), inForce.snapshot())
                    .ifPresent(entry -> addLeftOut(samples, tags, entry.leftOut()));
        }
        networks.headroom(network.id()).ifPresent(answer -> addHeadroom(samples, tags, answer));
        return samples;
    }

    private static void addHeadroom(List<Sample> samples, Tags network, HeadroomFinding.HeadroomAnswer answer) {
        Headroom found = answer.headroom();
        Tags tags = network.and("basis", answer.basis().toString())
                .and("scenario", found.scenario().toString());
        boolean carried = found.verdict() == Headroom.Verdict.CARRIED;
        samples.add(new Sample(Series.CARRIED, tags, carried ? 1 : 0));
        samples.add(new Sample(Series.CHECKED, tags, (double) answer.time().getEpochSecond()));
        if (carried || found.growth() != null) {
            samples.add(new Sample(
                    Series.GROWTH, tags, Objects.requireNonNullElse(found.growth(), Double.POSITIVE_INFINITY)));
        }
        if (found.growthLimit() != null) {
            samples.add(new Sample(Series.GROWTH_LIMIT, tags, found.growthLimit()));
        }
    }

    private static void addLeftOut(List<Sample> samples, Tags tags, @Nullable LeftOut leftOut) {
        samples.add(new Sample(Series.LEFT_OUT_SHARE, tags, leftOut == null ? 0 : leftOut.share()));
        if (leftOut != null) {
            samples.add(new Sample(Series.LEFT_OUT, tags.and("unit", leftOut.unit()), leftOut.demand()));
        }
    }

    private void addPlans(List<Sample> samples, Tags tags, NetworkSummary network, StoredRound round) {
        samples.add(new Sample(Series.AGE, tags, secondsSince(rounds.lastResultAt(round))));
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
    }

    private static double secondsSince(Optional<Instant> moment) {
        return moment.map(then -> (double)
                        Math.max(0, Duration.between(then, Instant.now()).toSeconds()))
                .orElse(0.0);
    }
}
