package org.lambdaplan.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.plan.Path;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.Route;
import org.lambdaplan.model.replay.Failure;
import org.lambdaplan.model.replay.Fate;
import org.lambdaplan.model.replay.PlanFault;
import org.lambdaplan.model.replay.Replay;
import org.lambdaplan.model.replay.Resource;
import org.lambdaplan.model.settings.Protection;
import org.lambdaplan.model.settings.Rules;
import org.lambdaplan.model.settings.Treatment;
import org.lambdaplan.solver.internal.lp.Library;
import org.lambdaplan.solver.internal.lp.LinearProgram;
import org.lambdaplan.solver.internal.lp.LinearProgram.Relation;
import org.lambdaplan.solver.internal.lp.Status;
import org.lambdaplan.solver.internal.lp.Terms;
import org.lambdaplan.solver.internal.problem.Deadline;

/**
 * The true optima of a small case: every pair of paths is listed, the replay says which are valid and what they load,
 * and one dense program chooses among them. Nothing of column generation is used.
 */
final class Exhaustive {
    private record Cell(Resource resource, String failure) {}

    private record Choice(ConnectionId source, String tiedSite, Map<Cell, Integer> loads) {}

    private final RandomCase problem;

    private final List<Failure> states = new ArrayList<>(List.of(Failure.NONE));
    private final List<Choice> choices = new ArrayList<>();

    Exhaustive(RandomCase problem) {
        this.problem = problem;
        states.addAll(Failure.of(problem.network(), problem.sites(), problem.scenario()));
        Rules rules = problem.settings().rules();
        Map<ConnectionId, Integer> demand = rules.carried(problem.demand()).byConnection();
        for (ConnectionId source : demand.keySet()) {
            Treatment treatment = rules.treatment(source.trafficClass(), problem.scenario());
            List<Path> paths = new ArrayList<>();
            listPaths(source.target(), List.of(source.source()), List.of(), paths);
            for (Path working : within(paths, treatment.maxWorkingKm())) {
                if (!offer(new Route(source, 1, working, null))) {
                    within(paths, treatment.maxBackupKm()).stream()
                            .filter(backup ->
                                    problem.scenario().relocates() || Objects.equals(backup.site(), working.site()))
                            .forEach(backup -> offer(new Route(source, 1, working, backup)));
                }
            }
        }
    }

    /** Infinite where there is no plan. */
    double optimum(boolean whole) {
        return optimum(whole, List.of(problem.demand()));
    }

    /** For snapshots that each have a routing of their own. The case's own demand has all their connections. */
    double optimum(boolean whole, List<Demand> snapshots) {
        try (LinearProgram program = whole ? Library.OR_TOOLS.openInteger() : Library.OR_TOOLS.openLinear()) {
            ExhaustivePurchases purchases = new ExhaustivePurchases(program, problem, whole);
            Map<List<Object>, Integer> ties = new HashMap<>();
            for (Demand snapshot : snapshots) {
                addRouting(
                        program, problem.settings().rules().carried(snapshot).byConnection(), whole, purchases, ties);
            }
            Status status = program.solve(Deadline.in(120));
            if (status == Status.INFEASIBLE) {
                return Double.POSITIVE_INFINITY;
            }
            if (status != Status.OPTIMAL) {
                throw new AssertionError("the reference solve ended " + status);
            }
            return purchases.cost();
        }
    }

    private void addRouting(
            LinearProgram program,
            Map<ConnectionId, Integer> units,
            boolean whole,
            ExhaustivePurchases purchases,
            Map<List<Object>, Integer> chosenTies) {
        Map<ConnectionId, Integer> demandRows = new HashMap<>();
        units.forEach((source, count) -> demandRows.put(source, program.addRow(new Terms(), Relation.EQUAL, count)));
        Map<Cell, Terms> rows = new LinkedHashMap<>();
        Map<List<Object>, Terms> ties = new LinkedHashMap<>();
        for (Choice choice : choices) {
            if (!units.containsKey(choice.source)) {
                continue;
            }
            int count =
                    program.addVariable(0, LinearProgram.UNBOUNDED, new Terms().with(demandRows.get(choice.source), 1));
            if (whole) {
                program.requireWhole(count);
            }
            if (whole && choice.tiedSite != null) {
                ties.computeIfAbsent(List.of(choice.source, choice.tiedSite), unused -> new Terms())
                        .with(count, 1);
            }
            choice.loads.forEach((cell, load) ->
                    rows.computeIfAbsent(cell, unused -> new Terms()).with(count, load));
        }
        ties.forEach((tie, counts) -> {
            int chosen = chosenTies.computeIfAbsent(tie, unused -> program.addVariable(0, 1, new Terms()));
            program.requireWhole(chosen);
            program.addRow(counts.with(chosen, -units.get((ConnectionId) tie.get(0))), Relation.EQUAL, 0);
        });
        rows.forEach((cell, terms) ->
                program.addRow(terms.with(purchases.capacity(cell.resource), -1), Relation.AT_MOST, 0));
    }

    int routes() {
        return choices.size();
    }

    boolean hasTies() {
        return choices.stream().anyMatch(choice -> choice.tiedSite != null);
    }

    private boolean offer(Route route) {
        Plan alone = new Plan(
                problem.scenario(),
                problem.sites(),
                0,
                0,
                0,
                0,
                0,
                null,
                "",
                0,
                problem.settings().rules(),
                List.of(),
                List.of(),
                List.of(route),
                List.of(),
                List.of());
        Replay replay;
        try {
            replay = new Replay(problem.network(), alone);
        } catch (PlanFault atASiteItMayNotUse) {
            return false;
        }
        boolean mustSurvive = alone.rules()
                        .treatment(route.trafficClass(), problem.scenario())
                        .protection()
                != Protection.NONE;
        if (mustSurvive
                && states.stream()
                        .anyMatch(state -> replay.outcome(state).fates().containsValue(Fate.LOST))) {
            return false;
        }
        Map<Cell, Integer> loads = new LinkedHashMap<>();
        states.forEach(state ->
                replay.loads(state).forEach((resource, load) -> loads.put(new Cell(resource, state.id()), load)));
        choices.add(new Choice(route.connection(), replay.tiedSites().get(route.connection()), loads));
        return true;
    }

    private List<Path> within(List<Path> paths, Double reach) {
        Map<String, Double> km = problem.network().kmByLink();
        return paths.stream()
                .filter(path -> reach == null
                        || path.links().stream().mapToDouble(km::get).sum() <= reach + 1e-7)
                .toList();
    }

    private void listPaths(String target, List<String> nodes, List<String> links, List<Path> paths) {
        String at = nodes.get(nodes.size() - 1);
        if (target == null ? problem.sites().contains(at) : at.equals(target)) {
            paths.add(Path.of(links, target == null ? at : null));
        }
        for (Link link : problem.network().links()) {
            if (link.touches(at) && !nodes.contains(link.otherEnd(at))) {
                listPaths(target, plus(nodes, link.otherEnd(at)), plus(links, link.id()), paths);
            }
        }
    }

    private static List<String> plus(List<String> list, String last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }
}
