package org.lambdaplan.solver.internal.design;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.lambdaplan.solver.internal.fit.Router;
import org.lambdaplan.solver.internal.fit.WholeRouting;
import org.lambdaplan.solver.internal.joint.JointRelaxation;
import org.lambdaplan.solver.internal.problem.RoutePair;

/**
 * One plan for many snapshots, where every unit has its price. Each attempt solves the relaxation, makes its snapshots whole,
 * and covers the others. Those that did not fit join the relaxation for the next.
 */
final class SeriesSearch {
    private static final double RELAXATION_SHARE = 0.25;
    private static final double TIGHTEST_TOLERANCE = 2e-4;
    /** What must be bought settles long before the prices do, and that is enough to find the hard snapshots. */
    private static final int GATHERING_CHECKS = 3;

    private static final int GATHERING_ATTEMPTS = 6;
    /** Once the snapshots that do not fit add less than this share of the cost, the core is worth searching on. */
    private static final double NEARLY_ALL = 0.008;

    private static final int MOVES_PER_SNAPSHOT = 1_500;
    private static final int FRUITLESS_ATTEMPTS = 2;
    private static final int MOST_ATTEMPTS = 10;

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
        if (!Router.fitsInMemory(task.problem())) {
            relax(Integer.MAX_VALUE);
            return false;
        }
        ExactFinish exact = new ExactFinish(task);
        for (int attempt = 0; attempt < GATHERING_ATTEMPTS && !relax(GATHERING_CHECKS); attempt++) {
            Fitting fitting = Fitting.of(task, relaxation.master, Fitting.HASTY);
            if (complete(fitting, cheaperCore(fitting)) < NEARLY_ALL * incumbent.cost()) {
                break;
            }
        }
        for (int attempt = 0, fruitless = 0; attempt < MOST_ATTEMPTS && fruitless < FRUITLESS_ATTEMPTS; attempt++) {
            double before = incumbent.gap();
            if (relax(GATHERING_CHECKS << attempt)) {
                return false;
            }
            Fitting fitting = Fitting.of(task, relaxation.master, Fitting.THOROUGH);
            long moves = ((long) MOVES_PER_SNAPSHOT << attempt)
                    * relaxation.master.moments().size();
            complete(
                    fitting,
                    fitting.search(
                            cheaperCore(fitting),
                            moves,
                            incumbent.goal(),
                            task.deadline().share(0.5)));
            if (!task.isOver("whole numbers") && exact.run(core.keySet())) {
                return true;
            }
            fruitless = incumbent.gap() < 0.9 * before ? 0 : fruitless + 1;
        }
        return false;
    }

    /** Returns whether the search is over. */
    private boolean relax(int checks) {
        BooleanSupplier isOver = () -> {
            incumbent.raise(relaxation.proof());
            return task.isOver("column generation");
        };
        relaxation.converge(tolerance, checks, task.deadline().share(0.6), isOver);
        return isOver.getAsBoolean();
    }

    /** Covers the other snapshots, and returns what those that did not fit have added to the cost. */
    private double complete(Fitting fitting, Map<Integer, WholeRouting> whole) {
        core = new LinkedHashMap<>(whole);
        if (fitting.cost(whole) >= incumbent.cost()) {
            return 0;
        }
        Map<Integer, WholeRouting> misfits = fitting.complete(whole);
        misfits.forEach((snapshot, routing) -> relaxation.add(snapshot, routing.units()));
        core.putAll(misfits);
        return fitting.cost(core) - fitting.cost(whole);
    }

    /** Of the relaxation's flows, or of the last attempt's core with its misfits. */
    private Map<Integer, WholeRouting> cheaperCore(Fitting fitting) {
        Map<Integer, WholeRouting> fresh = fitting.round(relaxation.master);
        if (fitting.cost(fresh) <= fitting.cost(core)) {
            return fresh;
        }
        Map<Integer, Map<RoutePair, Integer>> starts = new LinkedHashMap<>();
        core.forEach((snapshot, routing) -> starts.put(snapshot, routing.units()));
        return fitting.fit(starts, WholeRouting.need(core.values(), task.problem().resources));
    }
}
