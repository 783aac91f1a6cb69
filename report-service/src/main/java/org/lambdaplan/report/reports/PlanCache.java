package org.lambdaplan.report.reports;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.compare.BillOfMaterials;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.replay.ProposedLinks;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.report.analysis.Moments;
import org.lambdaplan.report.analysis.WholePlan;
import org.lambdaplan.report.view.Rounds;
import org.lambdaplan.report.view.Rounds.PlanTotals;
import org.lambdaplan.report.view.StoredRound;
import org.lambdaplan.web.ProblemException;

/** Keeps the plans that people are looking at ready to replay, so that each click on the map costs one failure. */
@Singleton
public final class PlanCache {
    private record Key(String network, long round, Instant startedAt, Scenario scenario) {}

    /** In routes and fibres, which take about 2 KiB each once replayed. */
    private static final long CAPACITY = 60_000;

    private final Rounds rounds;
    private final Cache<Key, WholePlan> analyses = Caffeine.newBuilder()
            .maximumWeight(CAPACITY)
            .<Key, WholePlan>weigher((key, plan) -> weight(plan))
            .expireAfterAccess(Duration.ofMinutes(5))
            .build();

    PlanCache(Rounds rounds) {
        this.rounds = rounds;
    }

    public WholePlan plan(StoredRound round, Scenario scenario) {
        return analyses.get(new Key(round.network(), round.number(), round.startedAt(), scenario), key -> {
            Plan plan = rounds.plan(round, scenario).orElseThrow(() -> noPlan(round, scenario));
            return new WholePlan(ProposedLinks.addTo(rounds.topology(round), plan.rules()), plan, moments(round));
        });
    }

    public Moments moments(StoredRound round) {
        return Moments.of(rounds, round);
    }

    public BillOfMaterials bill(StoredRound round, Scenario scenario) {
        return plan(round, scenario).bill(() -> rounds.installedPlan(round));
    }

    /** Caffeine would never hold a plan that is heavier than the whole cache. */
    private static int weight(WholePlan plan) {
        return (int) Math.min(CAPACITY, plan.weight());
    }

    private ProblemException noPlan(StoredRound round, Scenario scenario) {
        var planned = rounds.figures(round).stream().map(PlanTotals::scenario).toList();
        return ProblemException.notFound("snapshot '" + round.snapshot() + "' has no plan for " + scenario
                + (planned.isEmpty() ? "" : ", only for " + Names.list(planned)));
    }
}
