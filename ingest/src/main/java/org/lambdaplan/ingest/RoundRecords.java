package org.lambdaplan.ingest;

import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.Codec;
import org.lambdaplan.messaging.Stored;
import org.lambdaplan.messaging.message.BaselineSet;
import org.lambdaplan.messaging.message.Failed;
import org.lambdaplan.messaging.message.Kept;
import org.lambdaplan.messaging.message.KeptPlan;
import org.lambdaplan.messaging.message.KeptRound;
import org.lambdaplan.messaging.message.NetworkMessage;
import org.lambdaplan.messaging.message.Planned;
import org.lambdaplan.messaging.message.Round;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.settings.Scenario;

/** What a search of the log has found of one snapshot's rounds. */
final class RoundRecords {
    private final long epoch;
    private final String snapshot;
    private final @Nullable Long number;
    private final NavigableMap<Long, Parts> rounds = new TreeMap<>(Comparator.reverseOrder());

    private static final class Parts {
        private final Map<Scenario, Plan> plans = new EnumMap<>(Scenario.class);
        private final Map<Optional<Scenario>, Failed> failures = new LinkedHashMap<>();
        private List<Scenario> scenarios = List.of();
        private @Nullable Round round;

        boolean isComplete() {
            return !scenarios.isEmpty() && plans.keySet().containsAll(scenarios);
        }

        boolean hasEndedWithPlans() {
            return !plans.isEmpty()
                    && scenarios.stream()
                            .allMatch(each -> plans.containsKey(each) || failures.containsKey(Optional.of(each)));
        }
    }

    /** Without a {@code number}, any round of the snapshot is wanted. */
    RoundRecords(long epoch, String snapshot, @Nullable Long number) {
        this.epoch = epoch;
        this.snapshot = snapshot;
        this.number = number;
    }

    /** False where the record's first fields name another snapshot. That spares parsing its plan, which may take megabytes. */
    boolean mayWant(byte @Nullable [] json) {
        try (JsonParser fields = Codec.mapper().createParser(json == null ? new byte[0] : json)) {
            fields.nextToken();
            for (String name = fields.nextFieldName();
                    name != null && fields.nextToken().isScalarValue();
                    name = fields.nextFieldName()) {
                if (name.equals("snapshot")) {
                    return snapshot.equals(fields.getText());
                }
            }
            return true;
        } catch (IOException garbage) {
            return true;
        }
    }

    boolean wants(Stored record) {
        if (!(record instanceof NetworkMessage message) || message.epoch() != epoch) {
            return false;
        }
        Stored inner = record instanceof KeptPlan plan
                ? plan.planned()
                : record instanceof KeptRound kept ? kept.round() : record;
        return (inner instanceof Planned planned && isWanted(planned.snapshot(), planned.round()))
                || (inner instanceof Round round && isWanted(round.snapshot(), round.round()))
                || (inner instanceof Failed failed && isWanted(failed.snapshot(), failed.round()));
    }

    /** Wanted records in the log's order, which come before all that were added so far. */
    void addEarlier(List<Stored> records) {
        for (int last = records.size() - 1; last >= 0; last--) {
            add(records.get(last));
        }
    }

    /** The baseline holds its own plans, so another of its scenarios can be marked as built at any time. */
    void add(BaselineSet.Baseline marked) {
        if (isWanted(marked.snapshot(), marked.round())) {
            Parts parts = parts(marked.round());
            marked.plans().forEach(plan -> parts.plans.put(plan.scenario(), plan));
            if (!parts.hasEndedWithPlans() || parts.scenarios.isEmpty()) {
                parts.scenarios = List.copyOf(parts.plans.keySet());
            }
        }
    }

    Optional<Long> newestComplete() {
        return newest(Parts::isComplete);
    }

    /** The newest round with every plan, or else the newest that has ended with some. */
    Optional<Long> chosen() {
        return newestComplete().or(() -> newest(Parts::hasEndedWithPlans));
    }

    boolean hasChosenRound() {
        return chosen().map(round -> parts(round).round).isPresent();
    }

    List<Scenario> scenarios(long round) {
        return parts(round).scenarios;
    }

    List<Plan> plans(long round) {
        return scenarios(round).stream()
                .map(parts(round).plans::get)
                .filter(Objects::nonNull)
                .toList();
    }

    @Nullable
    KeptRound asKept(long round) {
        Parts parts = parts(round);
        return parts.round == null
                ? null
                : new KeptRound(Kept.Slot.BASELINE, parts.round, List.copyOf(parts.failures.values()));
    }

    private void add(Stored record) {
        if (record instanceof KeptPlan kept) {
            add(kept.planned());
        } else if (record instanceof KeptRound kept) {
            add(kept.round());
            kept.failures().forEach(this::add);
        } else if (record instanceof Planned planned) {
            parts(planned.round()).scenarios = planned.scenarios();
            parts(planned.round()).plans.put(planned.plan().scenario(), planned.plan());
        } else if (record instanceof Round round) {
            parts(round.round()).scenarios = round.settings().plan().scenarios();
            parts(round.round()).round = round;
        } else if (record instanceof Failed failed) {
            parts(failed.round()).failures.put(Optional.ofNullable(failed.scenario()), failed);
        }
    }

    private boolean isWanted(String id, long round) {
        return id.equals(snapshot) && (number == null || number == round);
    }

    private Parts parts(long round) {
        return rounds.computeIfAbsent(round, absent -> new Parts());
    }

    private Optional<Long> newest(Predicate<Parts> fits) {
        return rounds.entrySet().stream()
                .filter(round -> fits.test(round.getValue()))
                .map(Map.Entry::getKey)
                .findFirst();
    }
}
