package org.lambdaplan.report.availability;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.plan.Availability;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.report.view.Rounds.PlanTotals;
import org.lambdaplan.web.ProblemException;

/** The availability of some plans of one round, as far as it is known, in the forms that the API gives. */
public final class Assessed {
    private final Map<PlanTotals, Assessment> byPlan = new LinkedHashMap<>();

    /** The lists run in step. */
    Assessed(List<PlanTotals> plans, List<Assessment> assessments) {
        for (int index = 0; index < plans.size(); index++) {
            byPlan.put(plans.get(index), assessments.get(index));
        }
    }

    public boolean isPending() {
        return byPlan.values().stream().anyMatch(Assessment::isPending);
    }

    /** Throws a 503 while any is pending. */
    public Assessed complete() {
        if (isPending()) {
            throw new ProblemException(503, "the availability is still being worked out: ask again");
        }
        return this;
    }

    /** Throws {@link BadInputException} with the reason where no plan has any. */
    public Assessed withAny() {
        if (byPlan.values().stream().allMatch(one -> one.availability() == null)) {
            throw new BadInputException("there is no availability: "
                    + byPlan.values().stream()
                            .map(Assessment::reason)
                            .distinct()
                            .collect(Collectors.joining("; ")));
        }
        return this;
    }

    public Optional<Availability> of(Scenario scenario) {
        return byPlan.entrySet().stream()
                .filter(entry -> entry.getKey().scenario() == scenario)
                .findFirst()
                .map(entry -> entry.getValue().availability());
    }

    public Plan addTo(Plan plan) {
        return plan.withAvailability(of(plan.scenario()).orElse(null));
    }

    public DowntimeReport downtime() {
        return new DowntimeReport(
                isPending(),
                byPlan.entrySet().stream()
                        .map(entry -> DowntimeReport.PlanDowntime.of(entry.getKey(), entry.getValue()))
                        .toList());
    }
}
