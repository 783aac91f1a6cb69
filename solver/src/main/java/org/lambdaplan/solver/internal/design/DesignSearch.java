package org.lambdaplan.solver.internal.design;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.lambdaplan.solver.internal.fit.Capacities;
import org.lambdaplan.solver.internal.fit.Router;
import org.lambdaplan.solver.internal.fit.WholeRouting;
import org.lambdaplan.solver.internal.joint.BranchAndPrice;
import org.lambdaplan.solver.internal.joint.Dive;
import org.lambdaplan.solver.internal.joint.JointMaster;
import org.lambdaplan.solver.internal.joint.JointProof;
import org.lambdaplan.solver.internal.joint.JointRelaxation;
import org.lambdaplan.solver.internal.joint.Moment;
import org.lambdaplan.solver.internal.master.FirstOrderGeneration;
import org.lambdaplan.solver.internal.master.Pricer;
import org.lambdaplan.solver.internal.master.Relaxation;
import org.lambdaplan.solver.internal.problem.Deadline;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.solve.Workspace;
import org.lambdaplan.solver.internal.whole.Annealer;
import org.lambdaplan.solver.internal.whole.Assignment;

/**
 * A plan with modules or candidate links. Turns of growing length each give a share to dives in the relaxation, to annealing
 * over whole plans, and to branching for the bound. See "Modules and candidate links" in docs/mathematics.md.
 */
final class DesignSearch {
    private static final int DIVES = 3;
    private static final long MOVES = 1_000_000;
    private static final int NODES = 20;
    private static final int FRUITLESS_TURNS = 2;
    private static final double WORTHWHILE_GAIN = 5e-4;
    private static final double POLISHING_GAP = 0.002;
    private static final int POLISHING_SWEEPS = 400;
    private static final int MOST_TURNS = 12;
    private static final int MOST_MOMENTS = 16;
    /** A design whose relaxation costs this much more than the best plan is not made whole. */
    private static final double HOPELESS = 1.002;

    private final Task task;
    private final JointIncumbent incumbent;
    private final JointMaster master;
    private final Dive dive;
    private final Set<Integer> hard = new LinkedHashSet<>();
    private final boolean pricesUnits;

    /** It starts from the snapshots and flows of a master without crossings. */
    DesignSearch(Task task, JointMaster plain) {
        this.task = task;
        incumbent = task.incumbent();
        master = task.master(true);
        dive = new Dive(master, task.random());
        incumbent.proof().parts().stream()
                .sorted(Comparator.comparingDouble(part -> -part.worth()))
                .map(JointProof.Part::snapshot)
                .forEach(hard::add);
        plain.moments().forEach(moment -> hard.add(moment.snapshot));
        hard.stream()
                .filter(plain::has)
                .limit(MOST_MOMENTS)
                .forEach(snapshot -> master.add(snapshot, plain.moment(snapshot).flows()));
        pricesUnits = Arrays.stream(task.problem().costs.curve).anyMatch(curve -> curve.price > 0);
    }

    /** Returns whether it ended with the exact finish. */
    boolean run() {
        Deadline deadline = task.deadline();
        BranchAndPrice tree = new BranchAndPrice(master, incumbent.proof().bound(), task.random());
        tree.strengthen(incumbent.cutoff(), deadline.share(0.35));
        incumbent.raise(tree.bound(), hard);
        if (!Router.fitsInMemory(task.problem())) {
            return false;
        }
        ExactFinish exact = new ExactFinish(task);
        for (int turn = 0, fruitless = 0;
                turn < MOST_TURNS && fruitless < FRUITLESS_TURNS && !task.isOver("design");
                turn++) {
            double before = incumbent.cost();
            double gap = incumbent.gap();
            int length = 1 << turn;
            tree.restrictToBest();
            makeWhole(dive.fromHere(deadline.share(0.7)));
            for (int count = 0; count < DIVES * length && !task.isOver("design"); count++) {
                JointPlan best = incumbent.validPlan();
                makeWhole(best == null ? dive.fromHere(deadline) : dive.near(best.capacity, deadline));
            }
            anneal(MOVES * length / (pricesUnits ? 50 : 1));

            if (turn == 0 && !task.isOver("design") && exact.run(hard)) {
                return true;
            }
            if (!task.isOver("branching")) {
                tree.branch(NODES * length / (pricesUnits ? 1 : 4), incumbent.cutoff(), deadline);
                incumbent.raise(tree.bound(), hard);
            }
            fruitless = incumbent.cost() < (1 - WORTHWHILE_GAIN) * before || incumbent.gap() < 0.9 * gap
                    ? 0
                    : fruitless + 1;
        }
        return false;
    }

    private void makeWhole(double expected) {
        if (expected > HOPELESS * incumbent.cost()) {
            return;
        }
        Fitting fitting = Fitting.of(task, master, Fitting.THOROUGH);
        Map<Integer, WholeRouting> core = fitting.round(master);
        if (expected < incumbent.cost() - task.problem().costs.step() && !core.isEmpty()) {
            core = pricesUnits && task.snapshots().size() == 1
                    ? polished(core, fitting)
                    : fitting.search(core, MOVES / 30, expected, task.deadline());
        }
        complete(fitting, core);
    }

    private void anneal(long moves) {
        JointPlan best = incumbent.validPlan();
        if (best != null && !task.isOver("whole numbers")) {
            Fitting fitting = new Fitting(task, best.flows());
            complete(
                    fitting,
                    fitting.search(
                            fitting.coreOf(best, hard),
                            moves,
                            incumbent.goal(),
                            task.deadline().share(0.9)));
        }
    }

    private void complete(Fitting fitting, Map<Integer, WholeRouting> core) {
        if (fitting.cost(core) < incumbent.cost()) {
            fitting.complete(core).forEach((snapshot, routing) -> {
                hard.add(snapshot);
                if (!master.has(snapshot) && master.moments().size() < 2 * MOST_MOMENTS) {
                    master.add(snapshot, JointRelaxation.completed(routing.units(), task.firstFlows()));
                }
            });
        }
    }

    /** Within the modules that a routing has paid for, the costs are those of units, which the {@link Annealer} is best at. */
    private Map<Integer, WholeRouting> polished(Map<Integer, WholeRouting> core, Fitting fitting) {
        Problem problem = task.problem();
        int[] room = Capacities.maxima(problem.costs);
        int[] need = WholeRouting.need(core.values(), room.length);
        problem.costs.assets.forEach(asset -> Arrays.stream(asset.carriers)
                .forEach(resource -> room[resource] = asset.room(Capacities.need(asset, need))));
        Workspace within = new Workspace(problem.within(room, false));
        Moment moment = master.moments().get(0);
        moment.flows().forEach((route, flow) -> within.pool.add(route).flow = flow);
        Deadline deadline = task.deadline().share(0.5);
        Relaxation relaxation = within.start(moment.demands, deadline);
        new FirstOrderGeneration(new Pricer(relaxation), within.master)
                .converge(POLISHING_GAP, deadline.share(0.5), () -> false);
        Assignment start =
                new Assignment(within.pool, core.values().iterator().next().units());
        Assignment annealed = new Annealer(relaxation, start, Map.of(), task.random())
                .run(POLISHING_SWEEPS, relaxation.lower(), deadline);
        Map<Integer, WholeRouting> other =
                Map.of(0, WholeRouting.of(problem, task.snapshots().width(), annealed));
        return annealed.isValid() && fitting.cost(other) < fitting.cost(core) ? other : core;
    }
}
