package org.lambdaplan.solver.internal.solve;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.settings.Engine;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Pricing;
import org.lambdaplan.solver.internal.lp.Library;
import org.lambdaplan.solver.internal.problem.Topology;

/**
 * Which steps a solve takes. The sizes are measured: see docs/performance.md.
 *
 * @param library for the simplex and integer masters; null where the network is too large for them to help
 * @param stronger for an exact finish that the first library cannot complete; null where the settings allow no other
 * @param simplexAlways whether the simplex master runs even where the first-order master would prove the gap alone
 */
public record Method(
        @Nullable NativeSolver library, @Nullable NativeSolver stronger, boolean simplexAlways, boolean pricingByIlp) {
    private static final int LINKS_FOR_LP_SOLVE = 50;
    private static final int LINKS_FOR_SIMPLEX = 200;

    /** For one solve: its libraries keep a record of their use. */
    public static Method choose(PlanSettings settings, Topology topology) {
        int links = topology.fibres / 2;
        boolean byIlp = settings.pricing() == Pricing.ILP;
        boolean auto = settings.solver() == Engine.AUTO;
        if (links > LINKS_FOR_SIMPLEX && !byIlp && auto) {
            return new Method(null, null, false, false);
        }
        boolean small = links <= LINKS_FOR_LP_SOLVE;
        Library library = Library.choose(settings.solver(), small);
        return new Method(
                new NativeSolver(library),
                auto && library == Library.LP_SOLVE ? new NativeSolver(Library.OR_TOOLS) : null,
                small || !auto || byIlp,
                byIlp);
    }

    /** The library for an integer program over several snapshots or with modules, which is beyond lp_solve unless that was asked for. */
    public @Nullable NativeSolver strongest() {
        return stronger == null ? library : stronger;
    }

    /** The first library that solved a master, or {@code first-order} where none did. */
    public String solverName() {
        return libraries()
                .filter(NativeSolver::hasSolved)
                .map(NativeSolver::toString)
                .findFirst()
                .orElse("first-order");
    }

    Stream<NativeSolver> libraries() {
        return Stream.concat(Stream.ofNullable(library), Stream.ofNullable(stronger));
    }
}
