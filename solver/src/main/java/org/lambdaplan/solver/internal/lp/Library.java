package org.lambdaplan.solver.internal.lp;

import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.settings.Engine;

/** The native solvers behind {@link LinearProgram}. Each is loaded on first use. */
public enum Library {
    LP_SOLVE("lp_solve"),
    OR_TOOLS("ortools");

    private final String label;

    Library(String label) {
        this.label = label;
    }

    /** The library that was asked for; for {@code auto}, lp_solve on a small model where this platform has it. */
    public static Library choose(Engine engine, boolean small) {
        if (engine == Engine.LP_SOLVE && !LpSolveLoader.isAvailable()) {
            throw new BadInputException(
                    "lp_solve cannot run here (" + LpSolveLoader.problem() + "): use the solver auto or ortools");
        }
        return engine == Engine.LP_SOLVE || (engine == Engine.AUTO && small && LpSolveLoader.isAvailable())
                ? LP_SOLVE
                : OR_TOOLS;
    }

    public LinearProgram openLinear() {
        return this == LP_SOLVE ? LpSolveLoader.open() : new OrToolsProgram("GLOP");
    }

    public LinearProgram openInteger() {
        return this == LP_SOLVE ? LpSolveLoader.open() : new OrToolsProgram("SCIP");
    }

    @Override
    public String toString() {
        return label;
    }
}
