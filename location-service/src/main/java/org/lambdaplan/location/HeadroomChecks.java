package org.lambdaplan.location;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.location.demand.DemandHistory;
import org.lambdaplan.messaging.Codec;
import org.lambdaplan.messaging.Encoded;
import org.lambdaplan.messaging.ManagedNetwork;
import org.lambdaplan.messaging.NetworkSettings;
import org.lambdaplan.messaging.OverTime;
import org.lambdaplan.messaging.kafka.Writes;
import org.lambdaplan.messaging.message.HeadroomCheck;

/** Asks cg-service whether what one network has built carries its newest snapshot, whenever either changes. Called within {@link Steps}. */
final class HeadroomChecks {
    private static final Logger LOG = Logger.getLogger(HeadroomChecks.class);

    /** The snapshot's round goes first, and a flood gets one check in this time. */
    private static final Duration DELAY = Duration.ofSeconds(1);

    private final SavedNetwork saved;
    private final Steps steps;
    private final Surroundings around;
    private @Nullable String lastAsked;
    private boolean looking;
    private boolean outdated;
    private boolean stopped;

    HeadroomChecks(SavedNetwork saved, Steps steps, Surroundings around) {
        this.saved = saved;
        this.steps = steps;
        this.around = around;
    }

    /** Something may have changed. */
    void lookSoon() {
        outdated = true;
        if (!looking) {
            looking = true;
            around.workAfter(DELAY, () -> steps.attempt(this::look));
        }
    }

    void stop() {
        stopped = true;
    }

    /** Only reads the history: the rest is done outside the step, where no round waits for it. */
    private void look(Writes writes) {
        outdated = false;
        ManagedNetwork network = around.network(saved.id())
                .filter(now -> now.epoch() == saved.epoch() && !stopped)
                .orElse(null);
        DemandHistory.ToPlan newest = network == null
                ? null
                : saved.history()
                        .history()
                        .toPlan(network.settings()
                                .with(OverTime.PLAN_FOR, NetworkSettings.PlanFor.LATEST)
                                .with(OverTime.HEADROOM, 0.0));
        if (network == null || newest == null) {
            looking = false;
        } else {
            writes.then(() -> around.work(() -> prepare(network, newest)));
        }
    }

    private void prepare(ManagedNetwork network, DemandHistory.ToPlan newest) {
        Optional<Encoded<HeadroomCheck>> check = check(network, newest);
        String subject = check.map(Codec::encode)
                .map(json -> UUID.nameUUIDFromBytes(json).toString())
                .orElse(null);
        steps.attempt(writes -> {
            if (!stopped && !Objects.equals(subject, lastAsked)) {
                check.ifPresent(writes::add);
                lastAsked = subject;
            }
            looking = false;
            if (outdated) {
                lookSoon();
            }
        });
    }

    /** Demand that is beyond the limits, or too large for a record, fails its round with that reason. */
    private Optional<Encoded<HeadroomCheck>> check(ManagedNetwork network, DemandHistory.ToPlan newest) {
        try {
            return new WhatIsBuilt(network, around)
                    .checkFor(newest)
                    .map(Encoded::new)
                    .map(whole ->
                            whole.fits() ? whole : new Encoded<>(whole.record().withoutStart()))
                    .filter(Encoded::fits);
        } catch (RuntimeException e) {
            LOG.warnf(
                    "network=%s snapshot=%s gets no check of its headroom: %s",
                    network.id(), newest.snapshot().id(), e);
            return Optional.empty();
        }
    }
}
