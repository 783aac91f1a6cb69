package org.lambdaplan.report.availability;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Makes assessments one at a time in the order asked, and remembers them. One that nobody asks for any more is dropped
 * before it starts, so a stream of snapshots builds up no backlog.
 */
final class AssessmentQueue<K> {
    /** In {@link Assessment#weight}, which is about 100 bytes. */
    private static final int CAPACITY = 400_000;

    private static final class Task {
        final CompletableFuture<Assessment> result = new CompletableFuture<>();
        long wantedUntil;

        Task(long wantedUntil) {
            this.wantedUntil = wantedUntil;
        }
    }

    private final Function<K, Assessment> assess;
    private final Executor worker;
    private final long graceNanos;
    private final Map<K, Task> open = new HashMap<>();
    private final Cache<K, Assessment> done = Caffeine.newBuilder()
            .maximumWeight(CAPACITY)
            .<K, Assessment>weigher((key, assessment) -> Math.min(CAPACITY, assessment.weight()))
            .expireAfterAccess(Duration.ofHours(1))
            .build();

    /** A task still starts until {@code grace} after its last caller's deadline, for a caller that polls. */
    AssessmentQueue(Function<K, Assessment> assess, Executor worker, Duration grace) {
        this.assess = assess;
        this.worker = worker;
        graceNanos = grace.toNanos();
    }

    /** Starts nothing. */
    Assessment peek(K key) {
        return Objects.requireNonNullElse(done.getIfPresent(key), Assessment.PENDING);
    }

    /** In the keys' order. Those that are not done by {@code deadline}, a {@link System#nanoTime}, are pending. */
    List<Assessment> await(List<K> keys, long deadline) {
        List<CompletableFuture<Assessment>> asked =
                keys.stream().map(key -> ask(key, deadline + graceNanos)).toList();
        return asked.stream()
                .map(result -> result.copy()
                        .completeOnTimeout(Assessment.PENDING, deadline - System.nanoTime(), TimeUnit.NANOSECONDS)
                        .join())
                .toList();
    }

    private synchronized CompletableFuture<Assessment> ask(K key, long until) {
        Assessment known = done.getIfPresent(key);
        if (known != null) {
            return CompletableFuture.completedFuture(known);
        }
        Task task = open.get(key);
        if (task == null) {
            Task fresh = new Task(until);
            open.put(key, fresh);
            worker.execute(() -> run(key, fresh));
            return fresh.result;
        }
        if (until - task.wantedUntil > 0) {
            task.wantedUntil = until;
        }
        return task.result;
    }

    private void run(K key, Task task) {
        if (dropIfAbandoned(key, task)) {
            task.result.complete(Assessment.PENDING);
            return;
        }
        try {
            Assessment made = assess.apply(key);
            close(key, made);
            task.result.complete(made);
        } catch (RuntimeException | Error e) {
            close(key, null);
            task.result.completeExceptionally(e);
        }
    }

    private synchronized boolean dropIfAbandoned(K key, Task task) {
        return System.nanoTime() - task.wantedUntil > 0 && open.remove(key, task);
    }

    private synchronized void close(K key, @Nullable Assessment made) {
        if (made != null) {
            done.put(key, made);
        }
        open.remove(key);
    }
}
