package org.lambdaplan.report.analysis;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.message.Moment;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.compare.BillOfMaterials;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.Route;
import org.lambdaplan.model.plan.Routing;
import org.lambdaplan.model.plan.SeriesSummary;

/** One plan with all its routings. It answers what concerns them all, and hands out the analysis of one moment. */
public final class WholePlan {
    /** Moments in the cache. A person looks at one at a time. */
    private static final int MOST_ANALYSES = 3;

    /** Routes of further routings, or values of the window, that weigh as much as one replayed route. */
    private static final int ROUTES_PER_WEIGHT = 40;

    private static final int VALUES_PER_WEIGHT = 400;

    private final Network network;
    private final Plan plan;
    private final Moments moments;
    private final List<Routing> routings;
    private final Map<String, Integer> routingOf = new HashMap<>();
    private final @Nullable String newestCarried;
    private final Cache<Optional<String>, PlanAnalysis> analyses =
            Caffeine.newBuilder().maximumSize(MOST_ANALYSES).build();
    private @Nullable CapacityReport capacity;
    private @Nullable BillOfMaterials bill;

    /** {@code network} has any proposed links. */
    public WholePlan(Network network, Plan plan, Moments moments) {
        this.network = network;
        this.plan = plan;
        this.moments = moments;
        routings = plan.allRoutings();
        for (int index = 0; index < routings.size(); index++) {
            for (String id : routings.get(index).snapshots()) {
                routingOf.put(id, index);
            }
        }
        newestCarried = moments.all().stream()
                .map(Moment::id)
                .filter(routingOf::containsKey)
                .reduce((earlier, later) -> later)
                .orElse(null);
    }

    public Plan plan() {
        return plan;
    }

    /** Without a moment, the newest that is carried. Throws {@link BadInputException} for one that has no routes. */
    public PlanAnalysis at(@Nullable String moment) {
        boolean usual = moment == null || (plan.series() == null && moments.isOwn(moment));
        return analyses.get(
                Optional.ofNullable(usual ? newestCarried : moment),
                id -> new PlanAnalysis(
                        network, id.map(this::routesAt).map(plan::withRoutes).orElse(plan)));
    }

    public synchronized CapacityReport capacity() {
        if (capacity == null) {
            capacity = new Capacities(network, plan).report(new Reasons(network, plan, moments));
        }
        return capacity;
    }

    /** {@code baseline} gives the plan whose transponders are installed. */
    public synchronized BillOfMaterials bill(Supplier<Optional<Plan>> baseline) {
        if (bill == null) {
            bill = BillOfMaterials.of(network, plan, baseline.get().orElse(null));
        }
        return bill;
    }

    public MomentsReport moments() {
        SeriesSummary series = plan.series();
        Map<String, Integer> sizes = new HashMap<>();
        if (series != null) {
            series.sizedBy().forEach(sizing -> sizing.snapshots().forEach(id -> sizes.merge(id, 1, Integer::sum)));
        }
        List<MomentsReport.MomentItem> items = new ArrayList<>();
        for (Moment moment : moments.all()) {
            Integer routing = routingOf.get(moment.id());
            items.add(new MomentsReport.MomentItem(
                    moment.id(),
                    moment.time(),
                    moment.snapshots(),
                    moment.total(),
                    routing == null ? null : routing + 1,
                    routing == null,
                    sizes.getOrDefault(moment.id(), 0)));
        }
        return new MomentsReport(SeriesFigures.of(plan), newestCarried, moments.peaks(routingOf.keySet()), items);
    }

    /** About what it holds once it is in use, in replayed routes and fibres. */
    public long weight() {
        long further = plan.routings().stream()
                .mapToLong(routing -> routing.routes().size())
                .sum();
        return (1L + plan.routes().size() + plan.links().size()) * (plan.series() == null ? 1 : MOST_ANALYSES)
                + further / ROUTES_PER_WEIGHT
                + moments.size() / VALUES_PER_WEIGHT;
    }

    private List<Route> routesAt(String moment) {
        Integer index = routingOf.get(moment);
        if (index == null) {
            SeriesSummary series = plan.series();
            throw series != null && series.leftOut().contains(moment)
                    ? new BadInputException("moment '" + moment + "' is left out of the plan for " + plan.scenario()
                            + ", and so has no routes")
                    : moments.unknown(moment);
        }
        Demand own = moments.find(moment);
        return own == null ? routings.get(index).routes() : routings.get(index).trimmedTo(own);
    }
}
