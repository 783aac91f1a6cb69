package org.lambdaplan.solver;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.Progress;

/**
 * What surrounds a solve without changing the problem.
 *
 * @param cancellation ends the solve early, with the best plan so far
 * @param onProgress called on a solver thread, a few times a second at most
 * @param memory routes and prices from earlier solves, which the solve reads and updates
 * @param previous the plan in force: among plans within the gap, one that keeps its routes is preferred
 */
public record SolveOptions(
        Cancellation cancellation,
        Consumer<Progress> onProgress,
        @Nullable WarmStart memory,
        @Nullable Plan previous) {

    @SuppressWarnings("UnnecessaryLambda") // It is told from other listeners by its identity.
    private static final Consumer<Progress> NOBODY = progress -> {};

    /** No listener, no memory and no previous plan. */
    public static SolveOptions defaults() {
        return new SolveOptions(new Cancellation(), NOBODY, null, null);
    }

    /**
     * The same with another cancellation.
     *
     * @param value ends the solve early
     */
    public SolveOptions withCancellation(Cancellation value) {
        return new SolveOptions(value, onProgress, memory, previous);
    }

    /**
     * The same with another listener.
     *
     * @param value is told of each step
     */
    public SolveOptions withProgress(Consumer<Progress> value) {
        return new SolveOptions(cancellation, value, memory, previous);
    }

    /**
     * The same with another memory, or none.
     *
     * @param value keeps routes and prices for the next solve
     */
    public SolveOptions withMemory(@Nullable WarmStart value) {
        return new SolveOptions(cancellation, onProgress, value, previous);
    }

    /**
     * The same with another plan in force, or none.
     *
     * @param value whose routes are preferred
     */
    public SolveOptions withPrevious(@Nullable Plan value) {
        return new SolveOptions(cancellation, onProgress, memory, value);
    }

    boolean isWatched() {
        return !onProgress.equals(NOBODY);
    }
}
