package org.lambdaplan.cg;

import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.Position;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.messaging.kafka.Cluster;
import org.lambdaplan.messaging.kafka.Inbox;
import org.lambdaplan.messaging.kafka.LogReader;
import org.lambdaplan.messaging.message.Job;
import org.lambdaplan.messaging.message.Planned;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.solver.SolveOptions;
import org.lambdaplan.solver.WarmStart;

/** What the last solve of each network and scenario left behind. Only a cache: the least recently used goes first. */
@Singleton
final class SolveMemory {
    /** In nodes times links, which a warm start grows with: some 1,700 for a European network, or four for 500 nodes. */
    private static final long CAPACITY = 2_000_000;

    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Cluster cluster;
    private final Inbox inbox;
    private long weight;

    private record Entry(WarmStart warmStart, Plan plan, Position position, long weight) {}

    SolveMemory(Cluster cluster, Inbox inbox) {
        this.cluster = cluster;
        this.inbox = inbox;
    }

    /**
     * The warm start, and the plan in force where the job asks for stable routes. That plan comes from the log where
     * another process made it. The entry leaves the cache, so a solve that goes wrong leaves nothing behind.
     */
    SolveOptions recall(Job job, @Nullable Position lastPlan) {
        Entry entry = forget(job.key());
        SolveOptions options = SolveOptions.defaults().withMemory(entry == null ? new WarmStart() : entry.warmStart());
        // The installed plan's own routes serve its demand without buying anything.
        Plan installed = job.installed();
        if (lastPlan == null
                || !job.settings().stableRoutes()
                || (installed != null && serves(installed, job.demand()))) {
            return options.withPrevious(installed);
        }
        return options.withPrevious(
                entry != null && entry.position().equals(lastPlan) ? entry.plan() : fromLog(job, lastPlan));
    }

    synchronized void keep(Job job, WarmStart warmStart, Plan plan, Position position) {
        long size = (long) job.topology().nodes().size()
                * Math.max(1, job.topology().links().size());
        forget(job.key());
        entries.put(job.key(), new Entry(warmStart, plan, position, size));
        weight += size;
        while (weight > CAPACITY && entries.size() > 1) {
            forget(entries.keySet().iterator().next());
        }
    }

    synchronized @Nullable Entry forget(String key) {
        Entry entry = entries.remove(key);
        weight -= entry == null ? 0 : entry.weight();
        return entry;
    }

    private static boolean serves(Plan plan, Demand demand) {
        Map<String, Integer> carried = new HashMap<>();
        plan.routes().forEach(route -> carried.merge(route.source(), route.count(), Integer::sum));
        return demand.units().keySet().stream().allMatch(node -> demand.at(node) <= carried.getOrDefault(node, 0));
    }

    /** Null where the plan has expired. */
    private @Nullable Plan fromLog(Job job, Position position) {
        AtomicReference<@Nullable Plan> found = new AtomicReference<>();
        try (LogReader log = new LogReader(cluster, Topic.PLANS)) {
            boolean kept = log.spans().stream()
                    .anyMatch(span -> span.partition() == position.partition()
                            && span.from() <= position.offset()
                            && position.offset() < span.to());
            if (kept) {
                log.read(new LogReader.Span(position.partition(), position.offset(), position.offset() + 1), record -> {
                    if (inbox.open(Topic.PLANS, record).orElse(null) instanceof Planned planned
                            && Job.key(planned.network(), planned.plan().scenario())
                                    .equals(job.key())) {
                        found.set(planned.plan());
                    }
                });
            }
        }
        return found.get();
    }
}
