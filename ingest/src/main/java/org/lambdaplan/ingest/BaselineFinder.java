package org.lambdaplan.ingest;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.ManagedNetwork;
import org.lambdaplan.messaging.Stored;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.messaging.kafka.Cluster;
import org.lambdaplan.messaging.kafka.Inbox;
import org.lambdaplan.messaging.kafka.LogReader;
import org.lambdaplan.messaging.kafka.LogReader.Span;
import org.lambdaplan.messaging.kafka.Publisher;
import org.lambdaplan.messaging.message.BaselineSet;
import org.lambdaplan.messaging.message.KeptRound;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.settings.Scenario;

/** Finds a snapshot's plans in the log, from the newest records backwards, or else among those that are kept. */
@Singleton
final class BaselineFinder {
    private static final int RECORDS_PER_STEP = 500;
    private static final int RECENT_RECORDS = 2_000;

    private final Cluster cluster;
    private final Inbox inbox;
    private final Publisher publisher;

    /** {@code round} is null where the record of the plans' round has expired. */
    record Found(BaselineSet.Baseline baseline, @Nullable KeptRound round) {}

    BaselineFinder(Cluster cluster, Inbox inbox, Publisher publisher) {
        this.cluster = cluster;
        this.inbox = inbox;
        this.publisher = publisher;
    }

    /**
     * The plans of one round, by default the snapshot's newest that has all of them, or else any. Without a {@code built}
     * scenario, the strictest counts.
     */
    Found find(ManagedNetwork network, String snapshot, @Nullable Long number, @Nullable Scenario built) {
        var seen = new RoundRecords(network.epoch(), snapshot, number);
        BooleanSupplier complete = () -> seen.newestComplete().isPresent();
        // A quiet network's plans lie behind a week of other networks' plans, if they are there at all.
        search(Topic.PLANS, network.id(), seen, RECENT_RECORDS, complete);
        if (!complete.getAsBoolean()) {
            searchKept(network.id(), seen);
        }
        if (seen.chosen().isEmpty()) {
            search(Topic.PLANS, network.id(), seen, Long.MAX_VALUE, complete);
        }
        if (!seen.hasChosenRound()) {
            search(Topic.ROUNDS, network.id(), seen, Long.MAX_VALUE, seen::hasChosenRound);
        }
        BaselineSet.Baseline marked = network.baseline();
        if (marked != null) {
            seen.add(marked);
        }
        long round = seen.chosen()
                .orElseThrow(() -> new BadInputException("snapshot '" + snapshot + "' has no plans:"
                        + " choose the newest that has, or one that is recent enough to be in the log"));
        List<Plan> plans = seen.plans(round);
        List<Scenario> planned = plans.stream().map(Plan::scenario).toList();
        // A weaker plan must not pass for the built one just because the strictest failed.
        Scenario scenario = built == null ? Collections.max(seen.scenarios(round), Scenario.STRICTNESS) : built;
        if (!planned.contains(scenario)) {
            throw new BadInputException("snapshot '" + snapshot + "' has no plan for " + scenario
                    + ": as the scenario, use one of " + Names.list(planned));
        }
        return new Found(new BaselineSet.Baseline(snapshot, round, scenario, plans), seen.asKept(round));
    }

    /** report-service keeps it too, but its view may have dropped the round before the log did. */
    void keepRound(Found found) {
        KeptRound round = found.round();
        if (round != null) {
            publisher.send(List.of(round));
        }
    }

    /** Ends only after a step that finds nothing: of a record that was written twice, the first counts. */
    private void search(Topic topic, String network, RoundRecords seen, long mostRecords, BooleanSupplier enough) {
        try (LogReader log = new LogReader(cluster, topic)) {
            Span all = log.spanOf(network);
            long from = Math.max(all.from(), all.to() - mostRecords);
            for (long to = all.to(); to > from; to -= RECORDS_PER_STEP) {
                Span step = new Span(all.partition(), Math.max(from, to - RECORDS_PER_STEP), to);
                if (!read(log, topic, step, network, seen) && enough.getAsBoolean()) {
                    return;
                }
            }
        }
    }

    private void searchKept(String network, RoundRecords seen) {
        try (LogReader log = new LogReader(cluster, Topic.KEPT)) {
            log.spans().forEach(all -> read(log, Topic.KEPT, all, network, seen));
        }
    }

    /** Returns whether the span has any wanted record. */
    private boolean read(LogReader log, Topic topic, Span span, String network, RoundRecords seen) {
        List<Stored> wanted = new ArrayList<>();
        log.read(span, record -> {
            if (String.valueOf(record.key()).split("/", 2)[0].equals(network) && seen.mayWant(record.value())) {
                inbox.open(topic, record).filter(seen::wants).ifPresent(wanted::add);
            }
        });
        seen.addEarlier(wanted);
        return !wanted.isEmpty();
    }
}
