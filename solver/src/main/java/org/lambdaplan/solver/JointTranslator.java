package org.lambdaplan.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.network.CapacityModule;
import org.lambdaplan.model.plan.Certificate;
import org.lambdaplan.model.plan.DesignSummary;
import org.lambdaplan.model.plan.ModuleCount;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.solver.internal.design.JointIncumbent;
import org.lambdaplan.solver.internal.design.JointPlan;
import org.lambdaplan.solver.internal.design.JointSolve;
import org.lambdaplan.solver.internal.fit.Capacities;
import org.lambdaplan.solver.internal.joint.JointProof;
import org.lambdaplan.solver.internal.problem.Asset;
import org.lambdaplan.solver.internal.problem.Problem;

/** From a joint solve's numbers to a plan in the model's names. */
final class JointTranslator {
    private final Problem problem;
    private final PlanTranslator plans;
    private final List<String> ids;
    private final List<String> leftOut;

    /** {@code ids} are those of the snapshots that are carried, and none for a single demand. */
    JointTranslator(Problem problem, RouteTranslator routes, List<String> ids, List<String> leftOut) {
        this.problem = problem;
        this.ids = ids;
        this.leftOut = leftOut;
        plans = new PlanTranslator(problem, routes);
    }

    /** Just what the replay checks. */
    Plan draft(JointIncumbent incumbent) {
        return toPlan(incumbent, null, null, null);
    }

    /** Of a single routing, where the problem counts its steps. */
    Plan draft(PlanTranslator.Substance plan) {
        return plans.toPlan(
                plan,
                null,
                new PlanTranslator.Extras(List.of(), null, bought(problem.costs.assets, plan.capacity()), null));
    }

    Plan finished(JointSolve.Result result, double seconds, boolean withCertificate) {
        JointIncumbent incumbent = result.incumbent();
        return toPlan(
                incumbent,
                new PlanTranslator.Finish(
                        result.solver(),
                        seconds,
                        result.ending(),
                        null,
                        withCertificate ? certificate(incumbent) : null,
                        null),
                result.peaksCost(),
                result.roundedUpCost());
    }

    private Plan toPlan(
            JointIncumbent incumbent,
            PlanTranslator.@Nullable Finish finish,
            @Nullable Double peaksCost,
            @Nullable Double roundedUpCost) {
        JointPlan plan = Objects.requireNonNull(incumbent.validPlan());
        SeriesTranslator series = new SeriesTranslator(incumbent, plan, ids);
        List<List<String>> served = series.served();
        List<Asset> assets = incumbent.problem.costs.assets;
        return plans.toPlan(
                new PlanTranslator.Substance(
                        series.routings(), plan.capacity, incumbent.snapshots.peaks, plan.cost, incumbent.bound()),
                finish,
                new PlanTranslator.Extras(
                        served.subList(1, served.size()),
                        ids.isEmpty() ? null : series.summary(leftOut, peaksCost),
                        bought(assets, plan.capacity),
                        assets.isEmpty() ? null : design(assets, plan.capacity, roundedUpCost)));
    }

    private List<ModuleCount> bought(List<Asset> assets, int[] capacity) {
        List<ModuleCount> bought = new ArrayList<>();
        for (Asset asset : assets) {
            int[] counts = asset.counts(Capacities.need(asset, capacity));
            IntStream.range(0, counts.length)
                    .filter(kind -> counts[kind] > 0)
                    .forEach(kind -> bought.add(count(asset, asset.offers.get(kind), counts[kind])));
        }
        return bought;
    }

    private DesignSummary design(List<Asset> assets, int[] capacity, @Nullable Double roundedUpCost) {
        return new DesignSummary(
                roundedUpCost == null ? null : PlanTranslator.toDecimal(roundedUpCost),
                assets.stream()
                        .filter(asset -> asset.opening > 0 && Capacities.need(asset, capacity) > 0)
                        .map(asset -> problem.topology.link(asset.carriers[0]).id())
                        .toList(),
                assets.stream()
                        .flatMap(asset -> asset.modules.stream()
                                .filter(module -> module.installed() > 0)
                                .map(module -> count(asset, module, module.installed())))
                        .toList());
    }

    private ModuleCount count(Asset asset, CapacityModule module, int count) {
        int resource = asset.carriers[0];
        return new ModuleCount(
                problem.linkId(resource),
                problem.isSite(resource) ? problem.nodeId(resource) : null,
                module.id(),
                count);
    }

    private Certificate certificate(JointIncumbent incumbent) {
        JointProof proof = incumbent.proof();
        double stated = PlanTranslator.statedBound(incumbent.cost(), incumbent.bound());
        double uncovered = incumbent.problem.costs.assets.isEmpty()
                ? 0
                : Math.max(0, Math.ceil((stated - proof.bound()) * 1e4) / 1e4);
        List<Certificate.Moment> moments = proof.parts().stream()
                .map(part -> {
                    PriceTranslator prices =
                            new PriceTranslator(part.round(), incumbent.snapshots.demands(part.snapshot()));
                    return new Certificate.Moment(
                            ids.isEmpty() ? "" : ids.get(part.snapshot()), prices.values(false), prices.leastPrices());
                })
                .toList();
        return ids.isEmpty() && !moments.isEmpty()
                ? new Certificate(moments.get(0).resources(), moments.get(0).leastPrices(), List.of(), uncovered)
                : new Certificate(List.of(), List.of(), moments, uncovered);
    }
}
