package org.lambdaplan.report.availability;

import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.kafka.Threads;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.availability.Availabilities;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.report.analysis.Moments;
import org.lambdaplan.report.view.Rounds;
import org.lambdaplan.report.view.Rounds.PlanTotals;
import org.lambdaplan.report.view.StoredRound;
import org.lambdaplan.web.ProblemException;

/**
 * Works out the availability of stored plans, on a thread of its own. Nothing is written to the log: the figures follow
 * from a plan and its seed, so every replica finds the same.
 */
@Singleton
public final class Assessor {
    private record Key(
            String network,
            long round,
            Instant startedAt,
            Scenario scenario,
            @Nullable String moment) {
        static Key of(StoredRound round, Scenario scenario, @Nullable String moment) {
            return new Key(round.network(), round.number(), round.startedAt(), scenario, moment);
        }
    }

    private static final Logger LOG = Logger.getLogger(Assessor.class);
    private static final Duration GRACE = Duration.ofSeconds(10);

    private final Rounds rounds;
    private final ExecutorService worker = Executors.newSingleThreadExecutor(Threads.named("report-availability"));
    private final AssessmentQueue<Key> queue = new AssessmentQueue<>(this::assess, worker, GRACE);

    Assessor(Rounds rounds) {
        this.rounds = rounds;
    }

    void stop(@Observes ShutdownEvent event) {
        worker.shutdownNow();
    }

    /** Whether the round's settings ask for availability. */
    public boolean isWanted(StoredRound round) {
        return Availabilities.isWanted(rounds.details(round).settings().plan());
    }

    /** What is known already. It starts nothing. */
    public Assessed known(StoredRound round) {
        List<PlanTotals> plans = figures(round, scenarios(round));
        return new Assessed(
                plans,
                plans.stream()
                        .map(plan -> queue.peek(Key.of(round, plan.scenario(), null)))
                        .toList());
    }

    /** Of all the round's plans. Without a moment, a plan for many snapshots is taken with its whole first routing. */
    public Assessed all(StoredRound round, @Nullable String moment, Patience patience) {
        return of(round, scenarios(round), moment, patience);
    }

    /** Likewise, of some. */
    public Assessed of(StoredRound round, List<Scenario> scenarios, @Nullable String moment, Patience patience) {
        List<PlanTotals> plans = figures(round, scenarios);
        if (moment != null) {
            // Refuses an unknown one.
            var unused = Moments.of(rounds, round).demand(moment);
        }
        List<Key> keys = plans.stream()
                .map(plan -> Key.of(round, plan.scenario(), moment))
                .toList();
        return new Assessed(plans, queue.await(keys, patience.deadline()));
    }

    private List<Scenario> scenarios(StoredRound round) {
        return rounds.details(round).settings().plan().scenarios();
    }

    /** In the order of {@code scenarios}, so that downtime runs in step with the plans beside it. */
    private List<PlanTotals> figures(StoredRound round, List<Scenario> scenarios) {
        return rounds.figures(round).stream()
                .filter(plan -> scenarios.contains(plan.scenario()))
                .sorted(Comparator.comparingInt(plan -> scenarios.indexOf(plan.scenario())))
                .toList();
    }

    private Assessment assess(Key key) {
        StoredRound round = rounds.find(key.network(), key.round())
                .filter(found -> found.startedAt().equals(key.startedAt()))
                .orElseThrow(() -> gone(key));
        Plan plan = rounds.plan(round, key.scenario()).orElseThrow(() -> gone(key));
        Network network = rounds.topology(round);
        long seed = rounds.details(round).settings().plan().seed();
        String moment = plan.series() == null ? null : key.moment();
        Demand demand = moment == null ? null : Moments.of(rounds, round).find(moment);
        try {
            return new Assessment(
                    moment == null
                            ? Availabilities.of(network, plan, seed)
                            : Availabilities.at(network, plan, moment, demand, seed),
                    null);
        } catch (BadInputException lacking) {
            return new Assessment(null, String.valueOf(lacking.getMessage()));
        } catch (CancellationException stopping) {
            throw new ProblemException(503, "the service is stopping");
        } catch (RuntimeException | OutOfMemoryError e) {
            // The plan must stay readable.
            LOG.errorf(e, "No availability for %s", key);
            return new Assessment(null, "working it out failed inside lambdaplan: the service's log has the cause");
        }
    }

    private static ProblemException gone(Key key) {
        return ProblemException.notFound(
                "round " + key.round() + " of network '" + key.network() + "' has just been removed");
    }
}
