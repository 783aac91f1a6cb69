package org.lambdaplan.solver.internal.solve;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.solver.internal.lp.Library;
import org.lambdaplan.solver.internal.lp.LibraryException;
import org.lambdaplan.solver.internal.lp.LinearProgram;

/** One library during one solve. When it fails, the solve goes on without it, and the plan says so. */
public final class NativeSolver {
    final Supplier<LinearProgram> linear;
    public final Supplier<LinearProgram> integer;
    private final String name;
    private boolean solved;
    private boolean broken;
    private @Nullable String fault;

    public NativeSolver(String name, Supplier<LinearProgram> linear, Supplier<LinearProgram> integer) {
        this.name = name;
        this.linear = linear;
        this.integer = integer;
    }

    NativeSolver(Library library) {
        this(library.toString(), library::openLinear, library::openInteger);
    }

    /** The step's result, or nothing where the library breaks down in it or did so before. */
    public <T> Optional<T> attempt(Supplier<T> step) {
        try {
            return broken ? Optional.empty() : Optional.of(step.get());
        } catch (LibraryException failure) {
            broken = true;
            fault = failure.getMessage();
            return Optional.empty();
        }
    }

    public void recordSolve() {
        solved = true;
    }

    void recordFault(String what) {
        fault = fault == null ? what : fault;
    }

    boolean hasSolved() {
        return solved;
    }

    Optional<String> fault() {
        return Optional.ofNullable(fault);
    }

    @Override
    public String toString() {
        return name;
    }
}
