package org.lambdaplan.cg;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.kafka.Threads;

/**
 * Runs checks one at a time, on a thread that no plan waits for. Networks take turns, each with its newest check. One that
 * has begun is never replaced, or under a steady stream none would end.
 */
final class CheckQueue {
    private static final Logger LOG = Logger.getLogger(CheckQueue.class);
    private static final Duration LOOK_AGAIN = Duration.ofMillis(50);

    private final Duration patience;
    private final BooleanSupplier plansNeedTheCores;
    private final Consumer<CheckTask> work;
    private final Executor thread = Executors.newSingleThreadExecutor(Threads.named("check"));
    private final Map<String, CheckTask> waiting = new LinkedHashMap<>();
    private @Nullable CheckTask running;
    private boolean draining;

    /** A check gives way while {@code plansNeedTheCores}, but for no longer than {@code patience}. */
    CheckQueue(Duration patience, BooleanSupplier plansNeedTheCores, Consumer<CheckTask> work) {
        this.patience = patience;
        this.plansNeedTheCores = plansNeedTheCores;
        this.work = work;
    }

    synchronized void submit(CheckTask task) {
        CheckTask replaced = waiting.put(task.check().key(), task);
        if (replaced != null) {
            replaced.acknowledgement().run();
        }
        if (!draining) {
            draining = true;
            thread.execute(this::drain);
        }
    }

    /** How many of those that wait or run match. */
    synchronized long count(Predicate<CheckTask> wanted) {
        return Stream.concat(waiting.values().stream(), Stream.ofNullable(running))
                .filter(task -> !task.cancellation().isCancelled() && wanted.test(task))
                .count();
    }

    /** Returns the tasks that this call cancelled. */
    synchronized List<CheckTask> cancel(Predicate<CheckTask> unwanted) {
        List<CheckTask> cancelled = Stream.concat(waiting.values().stream(), Stream.ofNullable(running))
                .filter(task -> !task.cancellation().isCancelled() && unwanted.test(task))
                .toList();
        cancelled.forEach(task -> task.cancellation().cancel());
        waiting.values().removeIf(task -> task.cancellation().isCancelled());
        return cancelled;
    }

    private void drain() {
        for (CheckTask task = nextInTurn(); task != null; task = nextInTurn()) {
            try {
                work.accept(task);
            } catch (RuntimeException | OutOfMemoryError e) {
                LOG.errorf(e, "The check %s went wrong", task.check().key());
            }
            if (endsUncancelled(task)) {
                task.acknowledgement().run();
            }
        }
    }

    private synchronized boolean endsUncancelled(CheckTask task) {
        running = null;
        return !task.cancellation().isCancelled();
    }

    private @Nullable CheckTask nextInTurn() {
        long start = System.nanoTime();
        while (plansNeedTheCores.getAsBoolean() && System.nanoTime() - start < patience.toNanos()) {
            LockSupport.parkNanos(LOOK_AGAIN.toNanos());
        }
        synchronized (this) {
            running = waiting.isEmpty()
                    ? null
                    : waiting.remove(waiting.keySet().iterator().next());
            draining = running != null;
            return running;
        }
    }
}
