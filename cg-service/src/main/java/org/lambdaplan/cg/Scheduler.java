package org.lambdaplan.cg;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lambdaplan.messaging.kafka.Threads;

/**
 * Runs tasks side by side, one at a time for each network and scenario. Quick and slow solves each have slots of their
 * own, so that a slow network never holds up a quick one. A solve that turns out slow gives up its quick slot.
 */
final class Scheduler {
    /** Networks above this size count as slow until a solve has shown otherwise. */
    private static final int SMALL_NODES = 50;

    /** Solves that turned out slow may overfill their lane, up to this many times the slots in all. */
    private static final int OVERFILL = 4;

    /** Under a stream, the next round is not far behind the last. */
    private static final Duration CALM = Duration.ofSeconds(1);

    private final int slots;
    private final Duration quick;
    private final Consumer<Task> work;
    private final ExecutorService threads = Executors.newCachedThreadPool(Threads.named("solve"));
    private final Map<String, Task> waiting = new LinkedHashMap<>();
    private final Map<String, Running> running = new HashMap<>();
    private final Map<String, Boolean> wasSlow = new HashMap<>();

    private long lastEndNanos = System.nanoTime();

    private record Running(Task task, long startNanos, boolean expectedSlow) {}

    Scheduler(int slots, Duration quick, Consumer<Task> work) {
        this.slots = slots;
        this.quick = quick;
        this.work = work;
    }

    /** The task that waits or runs under {@code key}, and has not been cancelled. */
    synchronized Optional<Task> current(String key) {
        return Optional.ofNullable(waiting.get(key))
                .or(() -> Optional.ofNullable(running.get(key)).map(Running::task))
                .filter(task -> !task.cancellation().isCancelled());
    }

    /** Any earlier task with the same key must have been cancelled. This one starts once that has let go. */
    synchronized void submit(Task task) {
        waiting.put(task.job().key(), task);
        dispatch();
    }

    /** Returns the tasks that this call cancelled. */
    synchronized List<Task> cancel(Predicate<Task> unwanted) {
        List<Task> cancelled = Stream.concat(
                        waiting.values().stream(), running.values().stream().map(Running::task))
                .filter(task -> !task.cancellation().isCancelled() && unwanted.test(task))
                .toList();
        cancelled.forEach(task -> task.cancellation().cancel());
        waiting.values().removeAll(cancelled);
        return cancelled;
    }

    synchronized void forget(String key) {
        wasSlow.remove(key);
    }

    synchronized int waitingCount() {
        return waiting.size();
    }

    synchronized int runningCount() {
        return running.size();
    }

    synchronized boolean hasQuickSolves() {
        return occupied(false) > 0;
    }

    /** Whether other work would slow a quick solve, or blur the blame for a crash. A slow one may last for hours. */
    synchronized boolean wantsTheCores() {
        return occupied(false) > 0
                || System.nanoTime() - lastEndNanos < CALM.toNanos()
                || running.values().stream().anyMatch(each -> each.task().needsIsolation());
    }

    private synchronized void dispatch() {
        for (Task task : List.copyOf(waiting.values())) {
            boolean isolating =
                    running.values().stream().anyMatch(other -> other.task().needsIsolation());
            if (isolating || (task.needsIsolation() && !running.isEmpty()) || running.size() >= OVERFILL * slots) {
                return;
            }
            String key = task.job().key();
            boolean slow =
                    wasSlow.getOrDefault(key, task.job().topology().nodes().size() > SMALL_NODES);
            if (!running.containsKey(key) && occupied(slow) < slots) {
                waiting.remove(key);
                start(new Running(task, System.nanoTime(), slow));
            }
        }
    }

    private long occupied(boolean slowLane) {
        return running.values().stream()
                .filter(each -> (each.expectedSlow() || isOverdue(each)) == slowLane)
                .count();
    }

    private boolean isOverdue(Running solve) {
        return System.nanoTime() - solve.startNanos() >= quick.toNanos();
    }

    private void start(Running solve) {
        running.put(solve.task().job().key(), solve);
        threads.execute(() -> {
            try {
                work.accept(solve.task());
            } finally {
                end(solve);
            }
        });
        CompletableFuture.delayedExecutor(quick.toNanos(), TimeUnit.NANOSECONDS, threads)
                .execute(this::dispatch);
    }

    private synchronized void end(Running solve) {
        String key = solve.task().job().key();
        running.remove(key);
        lastEndNanos = System.nanoTime();
        if (!solve.task().cancellation().isCancelled()) {
            wasSlow.put(key, isOverdue(solve));
        }
        dispatch();
    }
}
