package org.lambdaplan.solver.internal.design;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.plan.Ending;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.solver.internal.fit.Capacities;
import org.lambdaplan.solver.internal.fit.Cover;
import org.lambdaplan.solver.internal.fit.Router;
import org.lambdaplan.solver.internal.fit.WholeRouting;
import org.lambdaplan.solver.internal.joint.JointMaster;
import org.lambdaplan.solver.internal.joint.JointProof;
import org.lambdaplan.solver.internal.joint.JointRelaxation;
import org.lambdaplan.solver.internal.problem.Deadline;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.problem.RoutePair;
import org.lambdaplan.solver.internal.problem.Snapshots;
import org.lambdaplan.solver.internal.solve.Endings;
import org.lambdaplan.solver.internal.solve.Method;
import org.lambdaplan.solver.internal.solve.Workspace;

/**
 * One scenario for many snapshots, with modules or candidate links, or both. It first makes the plans that this one must
 * beat, which are those for the peaks and without steps, and starts from the cheapest.
 */
public final class JointSolve {
    /**
     * A valid plan, and how the solve came to it.
     *
     * @param peaksCost of a plan for the peaks, or null where none was found
     * @param roundedUpCost of the plan that ignores modules and openings, with those bought afterwards, or null where there is none
     */
    public record Result(
            JointIncumbent incumbent,
            String solver,
            Ending ending,
            @Nullable Double peaksCost,
            @Nullable Double roundedUpCost) {}

    private static final double SHARE_FOR_A_YARDSTICK = 0.25;
    private static final double PLAIN_TOLERANCE = 0.005;
    private static final int PLAIN_CHECKS = 15;
    private static final String WHY_A_GAP =
            "The bound lets units and purchases be split into fractions, which a plan does not, so the plan may be nearer to the optimum than the gap says.";

    private final Problem linear;
    private final Problem problem;
    private final Snapshots snapshots;
    private final JointMemory memory;
    private final PlanSettings settings;
    private final Method method;
    private final Deadline deadline;
    private final BiConsumer<String, JointIncumbent> progress;
    private final SplittableRandom random;
    private final Yardsticks yardsticks;

    private boolean exhausted;

    /** {@code names} gives a snapshot's id, for messages. */
    public JointSolve(
            Workspace workspace,
            JointMemory memory,
            Snapshots snapshots,
            IntFunction<String> names,
            PlanSettings settings,
            Deadline deadline,
            BiConsumer<String, JointIncumbent> progress) {

        this.memory = memory;
        this.snapshots = snapshots;
        this.settings = settings;
        this.deadline = deadline;
        this.progress = progress;
        linear = workspace.problem;
        problem = linear.withSteps();
        method = Method.choose(settings, linear.topology);
        random = new SplittableRandom(settings.seed());
        yardsticks = new Yardsticks(workspace, snapshots, names, settings, deadline);
    }

    /** {@code previous} are the routings of the plan in force, if any. */
    public Result run(List<Map<RoutePair, Integer>> previous) {
        boolean steps = linear.costs.leavesOutSteps();
        JointProof remembered = memory.proof;
        List<Integer> peaksKey = JointMemory.key(new Snapshots(snapshots.peaks).units[0]);
        if (remembered == null || !peaksKey.equals(memory.peaks) || previous.isEmpty()) {
            memory.peaksPlan = yardsticks.planPeaks(deadline.share(SHARE_FOR_A_YARDSTICK));
            memory.peaks = peaksKey;
        }
        Task task = task(problem, snapshots, deadline, progress);
        JointIncumbent incumbent = task.incumbent();
        if (remembered != null) {
            incumbent.raise(remembered.atDearest(snapshots));
            List<Integer> basis = memory.restsOn.stream()
                    .map(key -> JointMemory.find(snapshots, key))
                    .toList();
            if (!basis.contains(-1)) {
                incumbent.raise(memory.bound, basis);
            }
        }
        boolean fitsPrevious = startFrom(previous, task);
        JointPlan kept = incumbent.validPlan();
        offerPeaks(task);
        if (fitsPrevious
                && remembered != null
                && snapshots.size() > 1
                && incumbent.validPlan() == kept
                && incumbent.gap() <= Math.max(settings.gap(), memory.gap)) {
            return result(incumbent, Ending.Reason.STILL_CARRIED);
        }
        progress.accept("first plan", incumbent);
        JointRelaxation relaxation = steps ? design(task) : series(task);
        JointPlan best = incumbent.validPlan();
        if (best == null) {
            throw yardsticks.noPlan(exhausted);
        }
        if (kept != null && kept.cost <= incumbent.goal() && kept.cost <= peaksCost()) {
            incumbent.replace(kept.routings);
        } else if (Router.fitsInMemory(problem)) {
            Fitting fitting = new Fitting(task, best.flows());
            incumbent.replace(fitting.alike(
                    fitting.regrouped(best, deadline),
                    previous.isEmpty() ? Map.of() : previous.get(0),
                    deadline.atLeast(0.5)));
        }
        remember(incumbent, relaxation.master);
        return result(
                incumbent,
                incumbent.meetsGap()
                        ? Ending.Reason.GAP_MET
                        : exhausted ? Ending.Reason.EXHAUSTED : Endings.stopped(deadline, false));
    }

    /** Offers the plan in force, with what the snapshots add to it, and returns whether they add nothing. */
    private boolean startFrom(List<Map<RoutePair, Integer>> previous, Task task) {
        if (previous.isEmpty() || !Router.fitsInMemory(problem)) {
            return false;
        }
        Map<RoutePair, Double> flows = new LinkedHashMap<>();
        previous.forEach(units -> units.forEach((route, count) -> flows.merge(route, (double) count, Double::sum)));
        flows.keySet().removeIf(route -> snapshots.peaks.of(route.connection) == 0);
        Fitting fitting = new Fitting(task, flows);
        IdentityHashMap<Map<RoutePair, Integer>, WholeRouting> known = new IdentityHashMap<>();
        memory.routings.stream()
                .filter(this::servesTheseConnections)
                .forEach(routing -> known.put(routing.units(), routing));
        List<WholeRouting> earlier = previous.stream()
                .map(units -> Objects.requireNonNullElseGet(known.get(units), () -> fitting.routing(units)))
                .toList();
        int[] capacity = WholeRouting.need(earlier, problem.resources);
        if (snapshots.size() == 1) {
            fitting.complete(fitting.fit(Map.of(0, previous.get(0)), Capacities.paidFor(problem.costs, capacity)));
            return false;
        }
        Cover.Result covered = fitting.extend(earlier);
        return covered != null
                && task.incumbent().offer(covered.routings())
                && covered.misfits().isEmpty();
    }

    private boolean servesTheseConnections(WholeRouting routing) {
        return routing.carried.length == snapshots.width()
                && routing.units().keySet().stream().allMatch(route -> snapshots.peaks.of(route.connection) > 0);
    }

    private JointRelaxation series(Task task) {
        JointRelaxation relaxation = relaxation(task);
        exhausted = new SeriesSearch(task, relaxation, settings.gap()).run();
        return relaxation;
    }

    private JointRelaxation design(Task task) {
        if (snapshots.size() == 1) {
            memory.roundedUpCost = finite(peaksCost());
            return designAlone(task);
        }
        BiConsumer<String, JointIncumbent> watcher = (phase, own) -> progress.accept(phase, task.incumbent());
        Task withoutSteps = task(linear, snapshots, deadline.share(SHARE_FOR_A_YARDSTICK), watcher);
        offerPeaks(withoutSteps);
        JointRelaxation relaxation = series(withoutSteps);
        rememberFlows(relaxation.master);
        task.incumbent().raise(withoutSteps.incumbent().proof());
        JointPlan plain = withoutSteps.incumbent().validPlan();
        memory.roundedUpCost = plain == null ? null : Capacities.cost(problem.costs, plain.capacity);
        Optional.ofNullable(plain).ifPresent(plan -> task.incumbent().offer(plan.routings));
        if (memory.peaksPlan != null) {
            Task peaks = task(problem, new Snapshots(snapshots.peaks), deadline.share(SHARE_FOR_A_YARDSTICK), watcher);
            offerPeaks(peaks);
            designAlone(peaks);
            memory.peaksPlan = Objects.requireNonNull(peaks.incumbent().validPlan())
                    .routings
                    .get(0);
            offerPeaks(task);
        }
        return designAlone(task);
    }

    private JointRelaxation designAlone(Task task) {
        JointRelaxation relaxation = relaxation(task);
        relaxation.converge(
                PLAIN_TOLERANCE, PLAIN_CHECKS, task.deadline().share(0.15), () -> task.isOver("column generation"));
        task.incumbent().raise(relaxation.proof());
        exhausted = false;
        if (!task.isOver("design")) {
            exhausted = new DesignSearch(task, relaxation.master).run();
        }
        return relaxation;
    }

    private JointRelaxation relaxation(Task task) {
        JointRelaxation relaxation = new JointRelaxation(
                task.master(false), task.firstFlows(), task.incumbent().proof());
        relaxation.add(task.busiest(), Map.of());
        memory.flows.forEach((key, flows) -> {
            int snapshot = JointMemory.find(task.snapshots(), key);
            if (snapshot >= 0) {
                relaxation.add(snapshot, flows);
            }
        });
        return relaxation;
    }

    private Task task(Problem priced, Snapshots demands, Deadline until, BiConsumer<String, JointIncumbent> listener) {
        JointIncumbent incumbent = new JointIncumbent(
                priced, demands, settings.gap(), yardsticks.proof().atDearest(demands));
        return new Task(
                incumbent,
                yardsticks.firstFlows(),
                snapshot -> yardsticks.planAlone(demands, snapshot),
                method,
                random,
                until,
                listener);
    }

    private void offerPeaks(Task task) {
        WholeRouting peaks = memory.peaksPlan;
        if (peaks != null) {
            task.incumbent().offer(List.of(peaks));
        }
    }

    private double peaksCost() {
        WholeRouting peaks = memory.peaksPlan;
        return peaks == null ? Double.POSITIVE_INFINITY : Capacities.cost(problem.costs, peaks.need);
    }

    private void remember(JointIncumbent incumbent, JointMaster master) {
        memory.proof = incumbent.proof();
        memory.bound = incumbent.unroundedBound();
        memory.gap = incumbent.gap();
        rememberFlows(master);
        memory.restsOn = incumbent.restsOn().stream()
                .map(snapshot -> JointMemory.key(snapshots.units[snapshot]))
                .collect(Collectors.toSet());
    }

    private void rememberFlows(JointMaster master) {
        memory.flows.clear();
        master.moments()
                .forEach(moment -> memory.flows.put(JointMemory.key(snapshots.units[moment.snapshot]), moment.flows()));
    }

    private Result result(JointIncumbent incumbent, Ending.Reason reason) {
        memory.routings = Objects.requireNonNull(incumbent.validPlan()).routings;
        return new Result(
                incumbent,
                method.solverName(),
                Endings.explain(reason, WHY_A_GAP, method),
                finite(peaksCost()),
                memory.roundedUpCost);
    }

    private static @Nullable Double finite(double cost) {
        return Double.isFinite(cost) ? cost : null;
    }
}
