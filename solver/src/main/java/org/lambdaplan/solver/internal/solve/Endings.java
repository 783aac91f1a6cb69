package org.lambdaplan.solver.internal.solve;

import java.util.stream.Collectors;
import org.lambdaplan.model.plan.Ending;
import org.lambdaplan.solver.internal.master.Relaxation;
import org.lambdaplan.solver.internal.problem.Connection;
import org.lambdaplan.solver.internal.problem.Deadline;

/** Puts into words why a solve ended, and why a gap stays. */
public final class Endings {
    /** Within this gap, more column generation would hardly raise the bound. */
    private static final double CONVERGED = 1e-3;

    private Endings() {}

    static Ending explain(Ending.Reason reason, Incumbent incumbent, Method method) {
        return explain(reason, cause(incumbent), method);
    }

    /** Why a solve ends that has had all its turns, if the gap is not met. */
    public static Ending.Reason stopped(Deadline deadline, boolean ranOutOfTime) {
        if (deadline.isCancelled()) {
            return Ending.Reason.CANCELLED;
        }
        return deadline.passed() || ranOutOfTime ? Ending.Reason.TIME_LIMIT : Ending.Reason.SEARCH_ENDED;
    }

    /** {@code cause} says why a gap stays. */
    public static Ending explain(Ending.Reason reason, String cause, Method method) {
        String note = switch (reason) {
            case GAP_MET -> "The proven gap is within the one asked for.";
            case EXHAUSTED ->
                "An integer program over every route that could give a cheaper plan found none. The gap stays because the bound lets units be split into fractions, and a plan does not.";
            case SEARCH_ENDED -> "The search ended without meeting the gap. " + cause;
            case TIME_LIMIT -> "The time limit ended the search. " + cause;
            case STILL_CARRIED -> "The plan in force carries the new demand too, so nothing was solved.";
            case CANCELLED -> "The search was cancelled.";
        };
        String faults = method.libraries()
                .flatMap(library -> library.fault().stream())
                .map(fault -> " The solve went on after a library's failure: " + fault + ".")
                .collect(Collectors.joining());
        return new Ending(reason, note + faults, !faults.isEmpty());
    }

    private static String cause(Incumbent incumbent) {
        Relaxation relaxation = incumbent.relaxation();
        if (relaxation.gap() > CONVERGED) {
            return "The bound had not converged, so the plan may be nearer to the optimum than the gap says.";
        }
        boolean ties = relaxation.demands.connections.stream().anyMatch(Connection::hasTieToChoose);
        return "The bound can rise no further: it lets units be split into fractions"
                + (ties ? ", and a tied source use several sites" : "")
                + ", which a plan does not. The gap is the price of that, or a cheaper plan that was not found.";
    }
}
