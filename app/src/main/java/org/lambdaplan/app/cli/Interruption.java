package org.lambdaplan.app.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.lambdaplan.solver.Cancellation;

/** Lets Ctrl-C end the solving, not the command: the process stays until the best results so far are written. */
final class Interruption {
    private static final int MOST_SECONDS_TO_FINISH = 30;

    private Interruption() {}

    static void allow(Terminal terminal, Consumer<Cancellation> work) {
        Cancellation cancellation = new Cancellation();
        CountDownLatch finished = new CountDownLatch(1);
        Thread hook = new Thread(() -> {
            cancellation.cancel();
            try {
                if (!finished.await(MOST_SECONDS_TO_FINISH, TimeUnit.SECONDS)) {
                    terminal.note("lambdaplan: the solver did not stop in time");
                }
            } catch (InterruptedException impatient) {
                Thread.currentThread().interrupt();
            }
        });
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            work.accept(cancellation);
        } catch (RuntimeException failure) {
            if (!cancellation.isCancelled()) {
                throw failure;
            }
            // The process ends with the hook, before the usual handler could say this.
            terminal.note("lambdaplan: " + failure.getMessage());
        } finally {
            finished.countDown();
        }
    }
}
