package org.lambdaplan.report.availability;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.lambdaplan.messaging.kafka.Threads;
import org.lambdaplan.report.ReportService;
import org.lambdaplan.report.log.LogFollower;
import org.lambdaplan.report.view.Networks;
import org.lambdaplan.report.view.Networks.LatestRound;
import org.lambdaplan.report.view.Networks.NetworkSummary;
import org.lambdaplan.report.view.Rounds;
import org.lambdaplan.report.view.Rounds.PlanTotals;
import org.lambdaplan.report.view.StoredRound;

/**
 * Follows the plans in force of the networks that ask for availability, for the gauges. It skips the rounds that end
 * meanwhile, asks for one plan at a time so that requests get their turn, and rests for as long as it worked.
 */
@Singleton
public final class DowntimeWatch {
    /** {@code time} is the snapshot's. */
    public record Watched(Instant time, DowntimeReport downtime) {}

    private static final Logger LOG = Logger.getLogger(DowntimeWatch.class);
    private static final int PAUSE_SECONDS = 3;

    private final Networks networks;
    private final Rounds rounds;
    private final Assessor assessor;
    private final LogFollower follower;
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(Threads.named("report-downtime"));
    private final Map<String, StoredRound> seen = new HashMap<>();
    private final Map<String, Watched> newest = new ConcurrentHashMap<>();

    DowntimeWatch(Networks networks, Rounds rounds, Assessor assessor, LogFollower follower) {
        this.networks = networks;
        this.rounds = rounds;
        this.assessor = assessor;
        this.follower = follower;
    }

    void start(@Observes StartupEvent event, @ConfigProperty(name = ReportService.ENABLED) boolean enabled) {
        if (enabled) {
            var unused = timer.scheduleWithFixedDelay(this::pass, 0, PAUSE_SECONDS, TimeUnit.SECONDS);
        }
    }

    void stop(@Observes ShutdownEvent event) {
        timer.shutdownNow();
    }

    /** The newest that is complete. It stands until the next is. */
    public Optional<Watched> of(String network) {
        return Optional.ofNullable(newest.get(network));
    }

    private void pass() {
        try {
            if (follower.isCaughtUp()) {
                Set<String> planned = new HashSet<>();
                for (NetworkSummary network : networks.all()) {
                    LatestRound inForce = network.partial() == null ? network.latest() : network.partial();
                    if (inForce != null) {
                        planned.add(network.id());
                        rounds.find(network.id(), inForce.round()).ifPresent(round -> follow(round, inForce.time()));
                    }
                }
                seen.keySet().retainAll(planned);
                newest.keySet().retainAll(planned);
            }
        } catch (RuntimeException e) {
            LOG.warnf("The gauges of downtime were not refreshed: %s", e);
        }
    }

    private void follow(StoredRound round, Instant time) {
        if (round.equals(seen.get(round.network()))) {
            return;
        }
        if (assessor.isWanted(round)) {
            long began = System.nanoTime();
            List<DowntimeReport.PlanDowntime> plans = new ArrayList<>();
            for (PlanTotals plan : rounds.figures(round)) {
                Assessed one = assessor.of(round, List.of(plan.scenario()), null, Patience.LONG);
                if (one.isPending()) {
                    return;
                }
                plans.addAll(one.downtime().plans());
            }
            newest.put(round.network(), new Watched(time, new DowntimeReport(false, plans)));
            LockSupport.parkNanos(System.nanoTime() - began);
        } else {
            newest.remove(round.network());
        }
        seen.put(round.network(), round);
    }
}
