package org.lambdaplan.report.availability;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.lambdaplan.web.ProblemException;

/** The test is the worker, so nothing runs until it says so. */
class AssessmentQueueTest {
    private final List<Runnable> waiting = new ArrayList<>();
    private final List<String> made = new ArrayList<>();
    private final AssessmentQueue<String> queue =
            new AssessmentQueue<>(this::assess, waiting::add, Duration.ofHours(1));

    private Assessment assess(String key) {
        made.add(key);
        if (key.equals("gone")) {
            throw ProblemException.notFound(key);
        }
        return new Assessment(null, key);
    }

    private Assessment ask(String key, int hoursAgo) {
        return queue.await(List.of(key), System.nanoTime() - TimeUnit.HOURS.toNanos(hoursAgo))
                .get(0);
    }

    private void work() {
        waiting.forEach(Runnable::run);
        waiting.clear();
    }

    @Test
    void whatIsAskedForTwiceIsMadeOnce() {
        assertThat(ask("a", 0).isPending()).isTrue();
        assertThat(ask("a", 0).isPending()).isTrue();
        work();

        assertThat(ask("a", 0).reason()).isEqualTo("a");
        assertThat(queue.peek("b").isPending()).isTrue();
        work();
        assertThat(made).containsExactly("a");
    }

    @Test
    void whatNobodyAsksForAnyMoreIsSkippedUntilSomebodyDoes() {
        ask("old", 2);
        ask("polled", 2);
        ask("polled", 0);
        work();
        assertThat(made).containsExactly("polled");

        ask("old", 0);
        work();
        assertThat(made).containsExactly("polled", "old");
    }

    @Test
    void aPassingFaultIsNotRemembered() {
        for (int tries = 0; tries < 2; tries++) {
            ask("gone", 0);
            work();
        }
        assertThat(made).containsExactly("gone", "gone");
    }
}
