package org.lambdaplan.model.compare;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.compare.AlternativeComparison.ComparedPlan;
import org.lambdaplan.model.compare.AlternativeComparison.ComparedScenario;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.settings.Rules;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.model.settings.Setting;

/** The sentences that go with an {@link AlternativeComparison}. */
final class AlternativeNotes {
    private final Set<String> notes = new LinkedHashSet<>();

    private AlternativeNotes() {}

    static List<String> of(List<Alternative> alternatives, List<ComparedScenario> scenarios) {
        AlternativeNotes all = new AlternativeNotes();
        alternatives.forEach(one -> one.plans().plans().stream()
                .map(Plan::sample)
                .filter(Objects::nonNull)
                .forEach(sample -> all.notes.add(one.name() + ": " + sample.label())));
        for (ComparedScenario scenario : scenarios) {
            for (int index = 1; index < alternatives.size(); index++) {
                all.ofFigures(
                        scenario.scenario(),
                        scenario.plans().get(0),
                        scenario.plans().get(index));
                all.ofRules(scenario.scenario(), alternatives.get(0), alternatives.get(index));
            }
        }
        all.ofThoseThat(
                alternatives,
                one -> one.network() == null,
                "Without the network of {}, transponders are not counted, a link that carries nothing cannot be told from one that is not there, and the map is a sketch.");
        all.ofThoseThat(
                alternatives,
                one -> one.plans().plans().stream().anyMatch(plan -> plan.availability() == null),
                "There is no downtime for {}: it needs plans with their availability.");
        if (scenarios.stream().flatMap(one -> one.plans().stream()).allMatch(plan -> plan.againstBase() == null)) {
            all.notes.add(
                    "No scenario has a plan in both the base and an alternative, so there is no difference to show.");
        }
        return List.copyOf(all.notes);
    }

    private void ofFigures(Scenario scenario, ComparedPlan base, ComparedPlan other) {
        PlanFigures before = base.figures();
        PlanFigures after = other.figures();
        if (before == null || after == null) {
            return;
        }
        if (!Objects.equals(before.units(), after.units())) {
            notes.add(other.name() + " is for another demand than " + base.name() + ": " + demand(after) + " against "
                    + demand(before) + ".");
        }
        if (!Set.copyOf(before.sites()).equals(Set.copyOf(after.sites()))) {
            notes.add(other.name() + " has other sites than " + base.name()
                    + ". A bound holds for its plan's own sites.");
        }
        if (after.exposedUnits() > before.exposedUnits()) {
            notes.add("Under " + scenario + ", " + other.name() + " leaves " + after.exposedUnits()
                    + " units exposed, against " + before.exposedUnits() + ". Their protection is not in its cost.");
        }
    }

    private void ofRules(Scenario scenario, Alternative base, Alternative other) {
        base.plan(scenario)
                .ifPresent(before -> other.plan(scenario).ifPresent(after -> {
                    List<String> differing = Rules.TABLE.settings().stream()
                            .filter(rule -> !Objects.equals(
                                    before.rules().values().find(rule),
                                    after.rules().values().find(rule)))
                            .map(Setting::name)
                            .toList();
                    if (!differing.isEmpty()) {
                        notes.add(other.name() + " has other rules than " + base.name() + ": " + Names.list(differing)
                                + ".");
                    }
                }));
    }

    private void ofThoseThat(List<Alternative> alternatives, Predicate<Alternative> lacks, String sentence) {
        List<String> names =
                alternatives.stream().filter(lacks).map(Alternative::name).toList();
        if (!names.isEmpty()) {
            notes.add(sentence.replace("{}", Names.list(names)));
        }
    }

    private static String demand(PlanFigures figures) {
        return figures.units() == null ? "many snapshots" : figures.units() + " units";
    }
}
