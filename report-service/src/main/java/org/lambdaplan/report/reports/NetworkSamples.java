package org.lambdaplan.report.reports;

import io.micrometer.core.instrument.Tags;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.message.HeadroomFinding;
import org.lambdaplan.model.network.LeftOut;
import org.lambdaplan.model.plan.Headroom;
import org.lambdaplan.report.availability.DowntimeReport;
import org.lambdaplan.report.availability.DowntimeWatch;
import org.lambdaplan.report.reports.Differences.Shortfall;
import org.lambdaplan.report.view.Networks;
import org.lambdaplan.report.view.Networks.LatestRound;
import org.lambdaplan.report.view.Networks.NetworkSummary;
import org.lambdaplan.report.view.Rounds;
import org.lambdaplan.report.view.Rounds.PlanTotals;
import org.lambdaplan.report.view.SnapshotState;
import org.lambdaplan.report.view.Snapshots;
import org.lambdaplan.report.view.StoredRound;

/** Reads one network's gauges from the view. Plans for sample demand have none. */
@Singleton
final class NetworkSamples {
    private final Networks networks;
    private final Rounds rounds;
    private final Snapshots snapshots;
    private final Activity activity;
    private final Differences differences;
    private final DowntimeWatch downtime;

    NetworkSamples(
            Networks networks,
            Rounds rounds,
            Snapshots snapshots,
            Activity activity,
            Differences differences,
            DowntimeWatch downtime) {
        this.networks = networks;
        this.rounds = rounds;
        this.snapshots = snapshots;
        this.activity = activity;
        this.differences = differences;
        this.downtime = downtime;
    }

    List<Sample> of(NetworkSummary network) {
        Tags tags = Tags.of("network", network.id());
        List<Sample> samples = new ArrayList<>();
        samples.add(new Sample(Series.QUEUED, tags, secondsSince(snapshots.queuedSince(network.id()))));
        samples.add(new Sample(Series.OVERDUE, tags, secondsSince(activity.waitingSince(network.id()))));
        rounds.newestEnded(network.id())
                .ifPresent(ended ->
                        samples.add(new Sample(Series.FAILED, tags, ended.state() == SnapshotState.FAILED ? 1 : 0)));
        if (network.sample() != null) {
            return samples;
        }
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
        downtime.of(network.id()).ifPresent(watched -> addDowntime(samples, tags, watched));
        return samples;
    }

    private static void addDowntime(List<Sample> samples, Tags network, DowntimeWatch.Watched watched) {
        samples.add(new Sample(Series.ASSESSED, network, (double) watched.time().getEpochSecond()));
        for (DowntimeReport.PlanDowntime plan : watched.downtime().plans()) {
            DowntimeReport.DowntimeFigures figures = plan.figures();
            if (figures != null) {
                Tags tags = network.and("scenario", plan.scenario().toString());
                samples.add(new Sample(Series.DOWNTIME, tags, figures.mostMinutes()));
                samples.add(new Sample(Series.WORST_DOWNTIME, tags, figures.worstMinutes()));
                samples.add(new Sample(Series.MISSED, tags, figures.missed()));
            }
        }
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
        for (PlanTotals plan : rounds.figures(round)) {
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
