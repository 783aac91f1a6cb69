package org.lambdaplan.ingest;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.ManagedNetwork;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.messaging.kafka.Cluster;
import org.lambdaplan.messaging.kafka.Inbox;
import org.lambdaplan.messaging.kafka.LogReader;
import org.lambdaplan.messaging.kafka.LogReader.Span;
import org.lambdaplan.messaging.message.BaselineSet;
import org.lambdaplan.messaging.message.Planned;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.settings.Scenario;

/** Finds a snapshot's plans in the log, from the newest records backwards. */
@Singleton
final class BaselineFinder {
    private static final int RECORDS_PER_STEP = 500;

    private final Cluster cluster;
    private final Inbox inbox;

    BaselineFinder(Cluster cluster, Inbox inbox) {
        this.cluster = cluster;
        this.inbox = inbox;
    }

    /** The plans of one round, by default the snapshot's newest complete one. Without a {@code built} scenario, the strictest counts. */
    BaselineSet.Baseline find(
            ManagedNetwork network, String snapshot, @Nullable Long number, @Nullable Scenario built) {
        Predicate<Planned> wanted = planned -> planned.epoch() == network.epoch()
                && planned.snapshot().equals(snapshot)
                && (number == null || planned.round() == number);
        List<Planned> round = search(network.id(), wanted)
                .orElseThrow(() -> new BadInputException("snapshot '" + snapshot + "' has no complete set of plans:"
                        + " choose one that is planned, and recent enough to be in the log"));
        Planned first = round.get(0);
        if (built != null && !first.scenarios().contains(built)) {
            throw new BadInputException("snapshot '" + snapshot + "' has no plan for " + built + ": use one of "
                    + Names.list(first.scenarios()));
        }
        return new BaselineSet.Baseline(
                snapshot,
                first.round(),
                built == null ? Collections.max(first.scenarios(), Scenario.STRICTNESS) : built,
                round.stream().map(Planned::plan).toList());
    }

    private Optional<List<Planned>> search(String network, Predicate<Planned> wanted) {
        List<Planned> found = new ArrayList<>();
        try (LogReader log = new LogReader(cluster, Topic.PLANS)) {
            List<Span> spans = log.spans();
            Span all = spans.get(Topic.partitionOf(network, spans.size()));
            for (long to = all.to(); to > all.from(); to -= RECORDS_PER_STEP) {
                Span step = new Span(all.partition(), Math.max(all.from(), to - RECORDS_PER_STEP), to);
                List<Planned> earlier = plansIn(log, step, network, wanted);
                found.addAll(0, earlier);
                // Not before a step finds nothing: of a plan that was written twice, the first counts.
                if (earlier.isEmpty() && newestComplete(found).isPresent()) {
                    break;
                }
            }
        }
        return newestComplete(found);
    }

    private List<Planned> plansIn(LogReader log, Span span, String network, Predicate<Planned> wanted) {
        List<Planned> plans = new ArrayList<>();
        log.read(span, record -> {
            if (network.equals(record.key())
                    && inbox.open(Topic.PLANS, record).orElse(null) instanceof Planned planned
                    && wanted.test(planned)) {
                plans.add(planned);
            }
        });
        return plans;
    }

    private static Optional<List<Planned>> newestComplete(List<Planned> inLogOrder) {
        Map<Long, Map<Scenario, Planned>> rounds = new TreeMap<>(Comparator.reverseOrder());
        for (Planned planned : inLogOrder) {
            Map<Scenario, Planned> round = rounds.computeIfAbsent(planned.round(), number -> new LinkedHashMap<>());
            round.putIfAbsent(planned.plan().scenario(), planned);
        }
        for (Map<Scenario, Planned> round : rounds.values()) {
            List<Scenario> scenarios = round.values().iterator().next().scenarios();
            if (!scenarios.isEmpty() && round.keySet().containsAll(scenarios)) {
                return Optional.of(scenarios.stream().map(round::get).toList());
            }
        }
        return Optional.empty();
    }
}
