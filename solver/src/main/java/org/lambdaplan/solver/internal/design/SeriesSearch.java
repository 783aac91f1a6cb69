package org.lambdaplan.solver.internal.design;

import java.util.LinkedHashMap;
import java.util.Map;
import org.lambdaplan.solver.internal.fit.Router;
import org.lambdaplan.solver.internal.fit.WholeRouting;
import org.lambdaplan.solver.internal.joint.JointRelaxation;
import org.lambdaplan.solver.internal.problem.Knob;
import org.lambdaplan.solver.internal.problem.RoutePair;

/**
 * One plan for many snapshots, where every unit has its price. Each attempt solves the relaxation, makes its snapshots whole,
 * and covers the others. Those that did not fit join the relaxation for the next.
 */
final class SeriesSearch {
    private static final double RELAXATION_SHARE = Knob.d("share", 0.25);
    private static final double TIGHTEST_TOLERANCE = 2e-4;
    private static final double FIRST_TOLERANCE = Knob.d("ft", 0.01);
    private static final long FIRST_MOVES = Knob.i("sm", 100_000);
    private static final int FRUITLESS_SEARCHES = 3;
    private static final int MOST_ATTEMPTS = 40;

    private final Task task;
    private final JointIncumbent incumbent;
    private final JointRelaxation relaxation;
    private final double tolerance;
    private Map<Integer, WholeRouting> core = Map.of();

    SeriesSearch(Task task, JointRelaxation relaxation, double gap) {
        this.task = task;
        this.relaxation = relaxation;
        incumbent = task.incumbent();
        tolerance = Math.max(TIGHTEST_TOLERANCE, RELAXATION_SHARE * gap);
    }

    /** Returns whether it ended with the exact finish. */
    boolean run() {
        long moves = FIRST_MOVES;
        boolean nearlyAll = false;
        ExactFinish exact = new ExactFinish(task);
        for (int attempt = 0, fruitless = 0;
                attempt < MOST_ATTEMPTS && fruitless < FRUITLESS_SEARCHES && !task.isOver("column generation");
                attempt++) {
            double before = incumbent.cost();
            relaxation.converge(
                    nearlyAll ? tolerance : Math.max(tolerance, FIRST_TOLERANCE / (1 + attempt)),
                    task.deadline().share(0.4),
                    () -> {
                        incumbent.raise(relaxation.proof());
                        return task.isOver("column generation");
                    });
            incumbent.raise(relaxation.proof());
            if (task.isOver("whole numbers") || !Router.fitsInMemory(task.problem())) {
                return false;
            }
            Fitting fitting = Fitting.of(task, relaxation.master);
            core = cheaperCore(fitting);
            if (nearlyAll) {
                core = fitting.search(
                        core, moves, incumbent.goal(), task.deadline().share(0.5));
                moves *= 2;
            }
            Map<Integer, WholeRouting> misfits = fitting.complete(core);
            misfits.forEach((snapshot, routing) -> relaxation.add(snapshot, routing.units()));
            double forMisfits = incumbent.cost() - fitting.cost(core);
            core = new LinkedHashMap<>(core);
            core.putAll(misfits);
            if (nearlyAll && !task.isOver("whole numbers") && exact.run(core.keySet())) {
                return true;
            }
            fruitless = nearlyAll && incumbent.cost() >= before ? fruitless + 1 : 0;
            nearlyAll |= misfits.isEmpty() || forMisfits < Knob.d("nearly", 0.004) * incumbent.cost() || attempt > 8;
        }
        return false;
    }

    /** Of the relaxation's flows, or of the last attempt's core with its misfits. */
    private Map<Integer, WholeRouting> cheaperCore(Fitting fitting) {
        Map<Integer, WholeRouting> fresh = fitting.round(relaxation.master);
        Knob.log("fresh %.1f last %.1f", fitting.cost(fresh), fitting.cost(core));
        if (fitting.cost(fresh) <= fitting.cost(core)) {
            return fresh;
        }
        Map<Integer, Map<RoutePair, Integer>> starts = new LinkedHashMap<>();
        core.forEach((snapshot, routing) -> starts.put(snapshot, routing.units()));
        return fitting.fit(starts, WholeRouting.need(core.values(), task.problem().resources));
    }
}
