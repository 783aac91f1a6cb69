package org.lambdaplan.cg;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.Codec;
import org.lambdaplan.messaging.Position;
import org.lambdaplan.messaging.Routings;
import org.lambdaplan.messaging.SampleIds;
import org.lambdaplan.messaging.message.Job;
import org.lambdaplan.messaging.message.PackedWindow;
import org.lambdaplan.messaging.message.Planned;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.solver.SolveOptions;
import org.lambdaplan.solver.WarmStart;

/** What the last solve of each network and scenario left behind. Only a cache. */
final class SolveMemory {
    /** In nodes times links, which a warm start grows with: some 1,700 for a European network, or four for 500 nodes. */
    private static final int CAPACITY = 2_000_000;

    /** A connection's routes and columns, in the same measure. */
    private static final int CONNECTION_WEIGHT = 50;

    /** So many values of a window, or routes of further routings, count as one. */
    private static final int VALUES_PER_WEIGHT = 10;

    private final Cache<String, Entry> entries = Caffeine.newBuilder()
            .maximumWeight(CAPACITY)
            .weigher((String key, Entry entry) -> entry.weight())
            .executor(Runnable::run)
            .build();

    private final Function<Job, @Nullable Plan> parentsPlan;

    /** {@code terms} is a fingerprint of all but the demand, for a plan for many snapshots. */
    private record Entry(
            WarmStart warmStart,
            Planned planned,
            Position position,
            @Nullable String terms,
            int weight) {}

    SolveMemory() {
        this(job -> null);
    }

    /** For variants, which start from their parent's plan: so they differ from it only where their changes call for that. */
    SolveMemory(Function<Job, @Nullable Plan> parentsPlan) {
        this.parentsPlan = parentsPlan;
    }

    /**
     * The warm start, and the plan in force where the job asks for stable routes or has a window. That plan comes from the log where
     * another process made it. The entry leaves the cache, so a solve that goes wrong leaves nothing behind.
     */
    SolveOptions recall(Job job, JobLog log) {
        Entry held = entries.asMap().remove(job.key());
        Entry entry = held != null && SampleIds.maySteer(held.planned().snapshot(), job.snapshot()) ? held : null;
        Position lastPlan = log.lastPlan(job);
        Plan remembered = entry != null && entry.position().equals(lastPlan)
                ? entry.planned().plan()
                : null;
        if (job.window() != null) {
            // With its memory, a plan that still fits is not solved again: so that must be of this very plan, on the
            // same terms.
            if (entry != null && remembered != null && Objects.equals(entry.terms(), terms(job))) {
                return SolveOptions.defaults().withMemory(entry.warmStart()).withPrevious(remembered);
            }
            boolean fromBaseline = lastPlan == null || (remembered != null && job.installed() != null);
            Plan start = Optional.ofNullable(parentsPlan.apply(job))
                    .orElseGet(() -> fromBaseline ? job.installed() : inForce(job, remembered, log));
            return SolveOptions.defaults().withMemory(new WarmStart()).withPrevious(start);
        }
        SolveOptions options = SolveOptions.defaults().withMemory(entry == null ? new WarmStart() : entry.warmStart());
        // The installed plan's own routes serve its demand without buying anything.
        Plan installed = closest(job.installed(), job);
        if (!job.settings().stableRoutes() || (installed != null && serves(installed, job))) {
            return options.withPrevious(installed);
        }
        Plan start = Optional.ofNullable(parentsPlan.apply(job))
                .orElseGet(() -> lastPlan == null ? installed : inForce(job, remembered, log));
        return options.withPrevious(closest(start, job));
    }

    void keep(Job job, WarmStart warmStart, Planned planned, Position position) {
        PackedWindow window = job.window();
        long values = (window == null
                        ? 0
                        : (long) window.summary().moments()
                                * window.connections().size())
                + planned.plan().routings().stream()
                        .mapToLong(routing -> routing.routes().size())
                        .sum();
        long size = (long) job.topology().nodes().size()
                        * Math.max(1, job.topology().links().size())
                + (long) CONNECTION_WEIGHT * job.demand().connections().size()
                + values / VALUES_PER_WEIGHT;
        // Caffeine would never hold an entry that is heavier than the whole cache.
        entries.put(job.key(), new Entry(warmStart, planned, position, terms(job), (int) Math.min(size, CAPACITY)));
    }

    /** The plan at this place in the log, if it is the last that was made here under the job's key. */
    Optional<Planned> planned(String key, Position position) {
        return Optional.ofNullable(entries.getIfPresent(key))
                .filter(entry -> entry.position().equals(position))
                .map(Entry::planned);
    }

    void forget(String key) {
        entries.invalidate(key);
    }

    private static @Nullable Plan inForce(Job job, @Nullable Plan remembered, JobLog log) {
        Position position = log.lastPlan(job);
        return remembered != null || position == null ? remembered : log.planAt(job, position);
    }

    private static @Nullable String terms(Job job) {
        return job.window() == null
                ? null
                : Codec.fingerprint(
                        List.of(job.topology(), job.sites(), job.settings().plan()));
    }

    private static @Nullable Plan closest(@Nullable Plan plan, Job job) {
        return plan == null ? null : Routings.closestTo(job.demand(), plan);
    }

    private static boolean serves(Plan plan, Job job) {
        return plan.rules().duplex() == job.settings().plan().rules().duplex()
                && Routings.cover(job.demand(), plan.routes());
    }
}
