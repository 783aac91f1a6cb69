package org.lambdaplan.location;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.location.demand.DemandHistory;
import org.lambdaplan.location.demand.SnapshotRef;
import org.lambdaplan.location.demand.WindowTable;
import org.lambdaplan.messaging.Codec;
import org.lambdaplan.messaging.Encoded;
import org.lambdaplan.messaging.ManagedNetwork;
import org.lambdaplan.messaging.NetworkSettings;
import org.lambdaplan.messaging.SampleIds;
import org.lambdaplan.messaging.message.BaselineSet;
import org.lambdaplan.messaging.message.Failed;
import org.lambdaplan.messaging.message.PackedWindow;
import org.lambdaplan.messaging.message.Round;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.NoPlanException;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.solver.Cancellation;
import org.lambdaplan.solver.NoPlanYetException;
import org.lambdaplan.solver.SolveOptions;

/**
 * A round that is due, and still lacks its sites.
 *
 * @param deaths the processes that have ended while they chose this round's sites
 */
record RoundDraft(
        ManagedNetwork network,
        DemandHistory.ToPlan toPlan,
        Round.Cause cause,
        long number,
        @Nullable RoundCheckpoint before,
        Round.@Nullable Following following,
        int deaths,
        Cancellation cancellation) {

    private static final Logger LOG = Logger.getLogger(RoundDraft.class);

    /** What a round is to plan. {@code before} has the sites that stay unless others save enough. */
    record Subject(
            ManagedNetwork network,
            DemandHistory.ToPlan toPlan,
            Round.Cause cause,
            @Nullable RoundCheckpoint before,
            Round.@Nullable Following following) {}

    String snapshotId() {
        return toPlan.snapshot().id();
    }

    /** What has changed in {@code network} since the round {@code last}, if anything has. */
    static Optional<Round.Cause> change(RoundCheckpoint last, ManagedNetwork network) {
        Round round = last.round();
        boolean withoutSites = round.demand().total() == 0
                ? !round.settings().plan().asksForSites()
                : round.demand().needsNoSites();
        if (!round.settings().equals(network.settings().effectiveOn(network.topology(), withoutSites))) {
            return Optional.of(Round.Cause.SETTINGS);
        }
        if (round.topology().equals(network.equipped())) {
            return Optional.empty();
        }
        boolean redrawn = !last.drawnVersion().equals(Codec.fingerprint(network.topology()));
        return Optional.of(redrawn ? Round.Cause.TOPOLOGY : Round.Cause.BASELINE);
    }

    /** Chooses the sites, which may take as long as the time limit. Whatever goes wrong becomes the round's failure. */
    Encoded<RoundCheckpoint> complete(SitePolicy policy) {
        var next = new Encoded<>(withSites(policy));
        if (!next.fits() && next.record().installed() != null) {
            next = new Encoded<>(next.record().withoutInstalledRoutes());
        }
        return next.fits() ? next : new Encoded<>(next.record().tooLarge());
    }

    private RoundCheckpoint withSites(SitePolicy policy) {
        Network topology = network.equipped();
        NetworkSettings settings = network.settings().effectiveOn(topology);
        SitePolicy.InForce inForce =
                before == null || !SampleIds.maySteer(before.round().snapshot(), snapshotId()) ? null : before.sites();
        List<String> notes = new ArrayList<>(toPlan.notes());
        SnapshotRef snapshot = toPlan.snapshot();
        Demand demand = new Demand(Map.of());
        WindowTable table = toPlan.window();
        PackedWindow window = null;
        Round.SiteDecision sites = null;
        String failure = null;
        Failed.Kind kind = Failed.Kind.CRASHED;
        try {
            demand = WholeUnits.of(toPlan.units(), topology, settings.plan().rules(), notes);
            window = table == null ? null : WholeUnits.ofEach(table, demand);
            settings = network.settings()
                    .effectiveOn(topology, demand.total() == 0 ? toPlan.onlyTargets() : demand.needsNoSites());
            if (deaths >= Attempts.MOST) {
                failure = "the process died in each of " + deaths + " attempts to choose the sites: the native solver"
                        + " crashed, or memory ran out. Pin the sites, or choose another solver in the settings";
            } else {
                SolveOptions options = SolveOptions.defaults().withCancellation(cancellation);
                boolean onlyDemandChanged = cause == Round.Cause.SNAPSHOT || cause == Round.Cause.LATE;
                sites = policy.decide(topology, demand, settings, inForce, onlyDemandChanged, options);
            }
            if (sites != null) {
                inForce = inForceAfter(sites, inForce, demand, settings.plan());
            }
        } catch (BadInputException | NoPlanException | NoPlanYetException e) {
            failure = String.valueOf(e.getMessage());
            kind = kindOf(e);
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            LOG.errorf(e, "network=%s snapshot=%s: choosing the sites went wrong", network.id(), snapshot.id());
            failure = "choosing the sites went wrong: " + e;
        }
        if (settings.baselineInstalled() && network.baseline() == null) {
            notes.add("No baseline is marked, so none counts as installed.");
        }

        Round round = new Round(
                network.id(),
                network.epoch(),
                number,
                snapshot.id(),
                snapshot.time(),
                snapshot.receivedAt(),
                Instant.now(),
                cause,
                Codec.fingerprint(topology),
                topology,
                settings,
                demand,
                sites,
                notes,
                window,
                installedForBills(),
                following);
        return new RoundCheckpoint(
                round,
                failure,
                inForce,
                Codec.fingerprint(network.topology()),
                network.installed(),
                failure == null ? null : kind,
                toPlan.corrections(),
                table == null ? null : table.arrivals());
    }

    /** A bill counts the baseline's transponders as installed, and the topology has no place for those. */
    private Round.@Nullable InstalledPlan installedForBills() {
        BaselineSet.Baseline baseline = network.baseline();
        return baseline != null && network.settings().baselineInstalled() && network.hasBills()
                ? new Round.InstalledPlan(baseline.round(), baseline.scenario())
                : null;
    }

    private static Failed.Kind kindOf(RuntimeException refusal) {
        if (refusal instanceof NoPlanException) {
            return Failed.Kind.IMPOSSIBLE;
        }
        return refusal instanceof NoPlanYetException ? Failed.Kind.NONE_FOUND : Failed.Kind.BAD_INPUT;
    }

    /** Without anycast demand any sites are as good as any others, and so those chosen for it must not stick. */
    private SitePolicy.@Nullable InForce inForceAfter(
            Round.SiteDecision decision, SitePolicy.@Nullable InForce earlier, Demand demand, PlanSettings plan) {
        if (demand.total() == 0 || (demand.needsNoSites() && network.settings().leavesSitesOpen())) {
            return earlier;
        }
        boolean chosen = plan.sites().isEmpty() && plan.asksForSites();
        boolean arbitrary = chosen && demand.needsNoSites() && (earlier == null || decision.moved());
        return arbitrary ? null : new SitePolicy.InForce(decision.sites(), plan);
    }
}
