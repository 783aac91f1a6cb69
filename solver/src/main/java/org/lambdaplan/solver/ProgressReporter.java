package org.lambdaplan.solver;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.plan.Progress;
import org.lambdaplan.solver.internal.solve.Solve;
import org.lambdaplan.solver.internal.solve.Standing;

/** Passes a solve's progress on at a pace that people can read. A cost is reported only once its plan is replayed. */
final class ProgressReporter<T extends Standing> implements BiConsumer<String, T> {
    private static final double INTERVAL_SECONDS = 0.25;
    /** Replaying a large plan takes a while; this keeps it to a small share of the time. */
    private static final double QUIET_PER_BUSY = 10;

    private final DoubleSupplier seconds;
    private final Consumer<Progress> listener;
    private final Consumer<T> verify;
    private final boolean isWatched;
    private double dueAt = INTERVAL_SECONDS / 5;
    private @Nullable Object verified;
    private @Nullable Double cost;

    /** {@code seconds} tells the time since the solve began. */
    ProgressReporter(DoubleSupplier seconds, SolveOptions options, Consumer<T> verify) {
        this.seconds = seconds;
        listener = options.onProgress();
        isWatched = options.isWatched();
        this.verify = verify;
    }

    @Override
    public void accept(String phase, T incumbent) {
        if (!isWatched) {
            return;
        }
        double now = seconds.getAsDouble();
        // The integer master says nothing while it runs, so its start is always told.
        if (now < dueAt && !phase.equals(Solve.INTEGER_MASTER)) {
            return;
        }
        Object plan = incumbent.validPlan();
        if (plan != null && !plan.equals(verified)) {
            verify.accept(incumbent);
            verified = plan;
            cost = incumbent.cost();
        }
        listener.accept(new Progress(incumbent.scenario(), phase, now, cost, incumbent.bound()));
        double after = seconds.getAsDouble();
        dueAt = after + Math.max(INTERVAL_SECONDS, QUIET_PER_BUSY * (after - now));
    }
}
