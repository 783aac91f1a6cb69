package org.lambdaplan.report.reports;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.Report;
import org.lambdaplan.messaging.SampleIds;
import org.lambdaplan.messaging.VariantDetails;
import org.lambdaplan.messaging.message.Failed;
import org.lambdaplan.messaging.message.Round.SiteDecision;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.PlanSet;
import org.lambdaplan.model.plan.SiteChoice;
import org.lambdaplan.model.plan.Unplanned;
import org.lambdaplan.report.availability.Assessed;
import org.lambdaplan.report.view.RoundDetails;
import org.lambdaplan.report.view.Rounds;
import org.lambdaplan.report.view.StoredRound;
import org.lambdaplan.report.view.Variants;
import org.lambdaplan.web.ProblemException;

/** Gathers what the files of a round's plans are written from. */
@Singleton
public final class RoundExports {
    private final Rounds rounds;
    private final Variants variants;

    RoundExports(Rounds rounds, Variants variants) {
        this.rounds = rounds;
        this.variants = variants;
    }

    /** Names a network or variant in a file. A variant that lacks some of its changes says so. */
    public String title(String id, Network topology) {
        return topology.name()
                + variants.find(id)
                        .map(variant -> ", variant " + label(variant))
                        .orElse("");
    }

    static String label(VariantDetails variant) {
        int misfits = variant.misfits().size();
        return variant.title() + (misfits == 0 ? "" : " (without " + misfits + " of its changes, which do not fit)");
    }

    public static Report with(Report report, Assessed assessed) {
        PlanSet bare = report.plans();
        PlanSet plans = new PlanSet(
                bare.siteChoice(), bare.plans().stream().map(assessed::addTo).toList(), bare.unplanned());
        return new Report(report.title(), report.network(), report.demand(), plans, report.moment(), report.baseline());
    }

    public Report report(StoredRound round) {
        List<Plan> plans = rounds.plans(round);
        if (plans.isEmpty()) {
            throw ProblemException.notFound("snapshot '" + round.snapshot() + "' has no plans");
        }
        RoundDetails details = rounds.details(round);
        Network topology = rounds.topology(round);
        return new Report(
                        title(round.network(), topology)
                                + (SampleIds.is(round.snapshot()) ? "" : ", snapshot " + round.snapshot()),
                        topology,
                        details.planned(),
                        new PlanSet(choiceTaken(details.sites()), plans, unplanned(round)))
                .after(rounds.installedPlan(round).orElse(null));
    }

    private List<Unplanned> unplanned(StoredRound round) {
        return rounds.failures(round).stream()
                .flatMap(failure -> Stream.ofNullable(failure.scenario())
                        .map(scenario ->
                                new Unplanned(scenario, failure.kind() == Failed.Kind.IMPOSSIBLE, failure.reason())))
                .toList();
    }

    /** Where the sites stayed put, the choice describes other sites than the plans'. */
    private static @Nullable SiteChoice choiceTaken(@Nullable SiteDecision decision) {
        if (decision == null || decision.choice() == null) {
            return null;
        }
        return Set.copyOf(decision.choice().sites()).equals(Set.copyOf(decision.sites())) ? decision.choice() : null;
    }
}
