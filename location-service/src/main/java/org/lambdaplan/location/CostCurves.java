package org.lambdaplan.location;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.Codec;
import org.lambdaplan.messaging.NetworkSettings;
import org.lambdaplan.messaging.SampleIds;
import org.lambdaplan.messaging.kafka.Writes;
import org.lambdaplan.messaging.message.CostCurve;
import org.lambdaplan.messaging.message.Round;
import org.lambdaplan.model.plan.CostAtK;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.solver.Cancellation;
import org.lambdaplan.solver.SiteChooser;
import org.lambdaplan.solver.SolveOptions;

/** Works out one network's cost against the number of sites, beside its rounds. Called within {@link Steps}. */
final class CostCurves {
    private static final Logger LOG = Logger.getLogger(CostCurves.class);
    /** How long a curve stands before new demand alone renews it. */
    private static final Duration LIFETIME = Duration.ofMinutes(10);

    private final Steps steps;
    private final Surroundings around;
    /** Counts only processes that died, and not the point under way. */
    private @Nullable CurveCheckpoint deaths;

    private @Nullable Sweep sweep;
    private boolean pointUnderWay;

    private static final class Sweep {
        private final Round round;
        private final NetworkSettings.KRange range;
        private final CurveCheckpoint deaths;
        private final Cancellation cancellation = new Cancellation();
        private final List<CostAtK> points = new ArrayList<>();
        private Instant staleAt = Instant.MAX;

        Sweep(Round round, NetworkSettings.KRange range, CurveCheckpoint deaths) {
            this.round = round;
            this.range = range;
            this.deaths = deaths;
        }

        boolean stillServes(Round next) {
            return next.settings().equals(round.settings())
                    && SampleIds.maySteer(round.snapshot(), next.snapshot())
                    && !next.demand().needsNoSites()
                    && next.topologyVersion().equals(round.topologyVersion())
                    && (next.demand().equals(round.demand()) || Instant.now().isBefore(staleAt));
        }

        boolean isGivenUpAt(int k) {
            return deaths.attempts() >= Attempts.MOST && k >= deaths.k();
        }
    }

    CostCurves(@Nullable CurveCheckpoint saved, Steps steps, Surroundings around) {
        this.steps = steps;
        this.around = around;
        deaths = saved == null ? null : saved.with(saved.k(), saved.deaths(around.process()), null);
    }

    /** Starts a curve for the round's demand, where its settings ask for one and the last no longer serves. It is empty where no demand needs a site. */
    void update(Round round, Writes writes) {
        if (sweep != null && sweep.stillServes(round)) {
            return;
        }
        cancel(writes);
        NetworkSettings.KRange range = round.settings().costAgainstK();
        if (range != null && round.demand().needsNoSites()) {
            writes.add(new CostCurve(
                    round.network(), round.epoch(), round.round(), round.snapshot(), Instant.now(), List.of(), true));
        } else if (range != null) {
            String subject = Codec.fingerprint(List.of(round.settings(), round.topologyVersion()));
            if (deaths == null || !deaths.subject().equals(subject)) {
                deaths = new CurveCheckpoint(round.network(), round.epoch(), subject, 0, 0, null);
            }
            Sweep next = new Sweep(round, range, deaths);
            sweep = next;
            writes.then(() -> around.workOnCurve(() -> addPoint(next)));
        }
    }

    void cancel(Writes writes) {
        if (sweep != null) {
            sweep.cancellation.cancel();
            if (pointUnderWay) {
                writes.add(sweep.deaths);
            }
        }
        sweep = null;
        pointUnderWay = false;
    }

    /** One point at a time, so that networks take turns. */
    private void addPoint(Sweep own) {
        int k = own.range.from() + own.points.size();
        if (own.isGivenUpAt(k)) {
            String problem = "the process died in each of " + own.deaths.attempts()
                    + " attempts at this curve, the last"
                    + " at k=" + own.deaths.k() + ": the native solver crashed, or memory ran out. Narrow costAgainstK,"
                    + " or choose another solver in the settings";
            steps.attempt(writes -> publish(own, without(k, own.round, problem), writes));
        } else if (steps.attempt(writes -> begin(own, k, writes)) && !own.cancellation.isCancelled()) {
            CostAtK point = point(k, own.round, own.cancellation);
            steps.attempt(writes -> publish(own, point, writes));
        }
    }

    private void begin(Sweep own, int k, Writes writes) {
        if (!own.cancellation.isCancelled()) {
            pointUnderWay = true;
            writes.add(own.deaths.with(k, own.deaths.attempts() + 1, around.process()));
        }
    }

    private void publish(Sweep own, CostAtK point, Writes writes) {
        if (own.cancellation.isCancelled()) {
            return;
        }
        Round round = own.round;
        own.points.add(point);
        boolean complete = point.k() == own.range.to();
        writes.add(new CostCurve(
                round.network(),
                round.epoch(),
                round.round(),
                round.snapshot(),
                Instant.now(),
                List.copyOf(own.points),
                complete));
        deaths = complete && !own.isGivenUpAt(point.k()) ? own.deaths.with(0, 0, null) : own.deaths;
        pointUnderWay = false;
        writes.add(deaths);
        if (complete) {
            own.staleAt = Instant.now().plus(LIFETIME);
        } else {
            writes.then(() -> around.workOnCurve(() -> addPoint(own)));
        }
    }

    private static CostAtK point(int k, Round round, Cancellation cancellation) {
        SolveOptions options = SolveOptions.defaults().withCancellation(cancellation);
        try {
            return SiteChooser.costAt(
                    k, round.topology(), round.demand(), round.settings().plan(), options);
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            LOG.errorf(e, "network=%s snapshot=%s: no cost for k=%d", round.network(), round.snapshot(), k);
            return without(k, round, "the solver went wrong: " + e);
        }
    }

    private static CostAtK without(int k, Round round, String problem) {
        Scenario strictest = Collections.max(round.settings().plan().scenarios(), Scenario.STRICTNESS);
        return new CostAtK(k, strictest, List.of(), null, null, problem);
    }
}
