package org.lambdaplan.location;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jboss.logging.Logger;
import org.lambdaplan.messaging.NetworkSettings;
import org.lambdaplan.messaging.kafka.Publisher;
import org.lambdaplan.messaging.kafka.Threads;
import org.lambdaplan.messaging.message.CostCurve;
import org.lambdaplan.messaging.message.Round;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.NoPlanException;
import org.lambdaplan.model.plan.CostAtK;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.solver.Cancellation;
import org.lambdaplan.solver.NoPlanYetException;
import org.lambdaplan.solver.SiteChooser;
import org.lambdaplan.solver.SolveOptions;

/** Works out cost against the number of sites, on one thread of its own so that no round waits for it. */
@Singleton
final class CostCurves {
    private static final Logger LOG = Logger.getLogger(CostCurves.class);

    /** How long a curve stands before new demand alone renews it. */
    private static final Duration LIFETIME = Duration.ofMinutes(10);

    private final Publisher publisher;
    private final ExecutorService worker = Executors.newSingleThreadExecutor(Threads.named("cost-against-k"));
    private final Map<String, Sweep> sweeps = new ConcurrentHashMap<>();

    private static final class Sweep {
        private final Round round;
        private final NetworkSettings.KRange range;
        private final Cancellation cancellation = new Cancellation();
        private final List<CostAtK> points = new ArrayList<>();
        private volatile Instant staleAt = Instant.MAX;

        Sweep(Round round, NetworkSettings.KRange range) {
            this.round = round;
            this.range = range;
        }

        boolean stillServes(Round next) {
            return next.settings().equals(round.settings())
                    && next.topologyVersion().equals(round.topologyVersion())
                    && (next.demand().equals(round.demand()) || Instant.now().isBefore(staleAt));
        }
    }

    CostCurves(Publisher publisher) {
        this.publisher = publisher;
    }

    /** Starts a curve for the round's demand, where its settings ask for one and the last no longer serves. */
    void update(Round round) {
        Sweep last = sweeps.get(round.network());
        if (last != null && last.stillServes(round)) {
            return;
        }
        cancel(round.network());
        NetworkSettings.KRange range = round.settings().costAgainstK();
        if (range != null) {
            Sweep sweep = new Sweep(round, range);
            sweeps.put(round.network(), sweep);
            worker.execute(() -> addPoint(sweep));
        }
    }

    void cancel(String network) {
        Sweep sweep = sweeps.remove(network);
        if (sweep != null) {
            sweep.cancellation.cancel();
        }
    }

    /** One point at a time, so that networks take turns. */
    private void addPoint(Sweep sweep) {
        if (sweep.cancellation.isCancelled()) {
            return;
        }
        Round round = sweep.round;
        int k = sweep.range.from() + sweep.points.size();
        sweep.points.add(point(k, round, sweep.cancellation));
        if (sweep.cancellation.isCancelled()) {
            return;
        }
        boolean complete = k == sweep.range.to();
        publisher.deliver(new CostCurve(
                round.network(),
                round.epoch(),
                round.round(),
                round.snapshot(),
                Instant.now(),
                List.copyOf(sweep.points),
                complete));
        if (complete) {
            sweep.staleAt = Instant.now().plus(LIFETIME);
        } else {
            worker.execute(() -> addPoint(sweep));
        }
    }

    private static CostAtK point(int k, Round round, Cancellation cancellation) {
        PlanSettings asked = round.settings().plan();
        String problem;
        try {
            PlanSettings settings = asked.toBuilder().sites(List.of()).k(k).build();
            settings.requireFits(round.topology());
            return SiteChooser.costAt(
                    k,
                    round.topology(),
                    round.demand(),
                    settings,
                    SolveOptions.defaults().withCancellation(cancellation));
        } catch (BadInputException | NoPlanException | NoPlanYetException e) {
            problem = e.getMessage();
        } catch (RuntimeException e) {
            LOG.errorf(e, "network=%s snapshot=%s: no cost for k=%d", round.network(), round.snapshot(), k);
            problem = "the solver went wrong: " + e;
        }
        return new CostAtK(k, Collections.max(asked.scenarios(), Scenario.STRICTNESS), List.of(), null, null, problem);
    }
}
