package org.lambdaplan.report.availability;

import java.util.concurrent.TimeUnit;

/** How long a caller waits for availability that is still being worked out. */
public enum Patience {
    /** It starts the work, and takes what is there. */
    NONE(0),
    /** Enough for a small network, so that its plans come with their availability the first time. */
    BRIEF(3),
    /** Under the minute after which proxies give up. */
    LONG(50);

    private final int seconds;

    Patience(int seconds) {
        this.seconds = seconds;
    }

    /** On the clock of {@link System#nanoTime}. */
    long deadline() {
        return System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
    }
}
