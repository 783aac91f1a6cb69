package org.lambdaplan.app.pipeline;

import static org.awaitility.Awaitility.await;

import java.time.Duration;
import org.awaitility.core.ConditionFactory;

/** Waits on conditions, with a deadline that only a fault reaches. */
final class Waiting {
    private Waiting() {}

    static ConditionFactory patiently() {
        return await().atMost(Duration.ofMinutes(2)).pollDelay(Duration.ZERO).pollInterval(Duration.ofMillis(100));
    }
}
