package org.lambdaplan.model.compare;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.IfAbsent;
import org.lambdaplan.model.plan.Baselines;
import org.lambdaplan.model.plan.FibreCapacity;
import org.lambdaplan.model.plan.ModuleCount;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.SiteCapacity;

/**
 * What must be added and what can be released to get from one plan's capacities to another's. Capacity released in one
 * place is of no use in another, so the two are summed apart.
 *
 * @param costChange the second plan's cost less the first's
 * @param costPercent null where the first plan costs nothing
 * @param addWavelengths summed over the fibres that grow
 * @param releaseWavelengths summed over the fibres that shrink
 * @param addServers summed over the sites that grow
 * @param releaseServers summed over the sites that shrink
 * @param fibres those that change, the largest addition first
 * @param sites likewise
 * @param modules likewise
 * @param linksToBuild the second plan's new links that the first does not build
 */
public record PlanDifference(
        double costChange,
        @Nullable Double costPercent,
        long addWavelengths,
        long releaseWavelengths,
        long addServers,
        long releaseServers,
        List<FibreChange> fibres,
        List<SiteChange> sites,
        @IfAbsent("[]") List<ModuleChange> modules,
        @IfAbsent("[]") List<String> linksToBuild) {

    public PlanDifference {
        fibres = List.copyOf(fibres);
        sites = List.copyOf(sites);
        modules = List.copyOf(Objects.requireNonNullElse(modules, List.of()));
        linksToBuild = List.copyOf(Objects.requireNonNullElse(linksToBuild, List.of()));
    }

    /** Without modules or new links. The parameters are the record's components. */
    public PlanDifference(
            double costChange,
            @Nullable Double costPercent,
            long addWavelengths,
            long releaseWavelengths,
            long addServers,
            long releaseServers,
            List<FibreChange> fibres,
            List<SiteChange> sites) {
        this(
                costChange,
                costPercent,
                addWavelengths,
                releaseWavelengths,
                addServers,
                releaseServers,
                fibres,
                sites,
                List.of(),
                List.of());
    }

    /**
     * Compares two plans, which may be of different scenarios, sites and topologies.
     *
     * @param before the plan to start from
     * @param after the plan to get to
     */
    public static PlanDifference between(Plan before, Plan after) {
        List<FibreChange> fibres = changed(fibres(before, after), FibreChange::change);
        List<SiteChange> sites = changed(sites(before, after), SiteChange::change);
        return new PlanDifference(
                after.cost() - before.cost(),
                ScenarioComparison.percent(after.cost(), before.cost()),
                rises(fibres, FibreChange::change),
                rises(fibres, fibre -> -fibre.change()),
                rises(sites, SiteChange::change),
                rises(sites, site -> -site.change()),
                fibres,
                sites,
                changed(modules(before, after), ModuleChange::change),
                newLinks(after).stream()
                        .filter(link -> !newLinks(before).contains(link))
                        .toList());
    }

    private static List<String> newLinks(Plan plan) {
        return plan.design() == null ? List.of() : plan.design().newLinks();
    }

    private static Map<?, ModuleChange> modules(Plan before, Plan after) {
        Map<ModuleCount, Integer> first = Baselines.modulesOf(before);
        Map<ModuleCount, Integer> second = Baselines.modulesOf(after);
        Map<ModuleCount, ModuleChange> changes = new LinkedHashMap<>();
        Stream.concat(first.keySet().stream(), second.keySet().stream()).forEach(kind -> {
            int had = first.getOrDefault(kind, 0);
            int has = second.getOrDefault(kind, 0);
            changes.put(kind, new ModuleChange(kind.link(), kind.site(), kind.module(), had, has, has - had));
        });
        return changes;
    }

    private static Map<?, FibreChange> fibres(Plan before, Plan after) {
        Map<List<String>, FibreChange> changes = new LinkedHashMap<>();
        before.links().forEach(fibre -> changes.put(key(fibre), change(fibre, fibre.total(), 0)));
        after.links()
                .forEach(fibre -> changes.compute(
                        key(fibre), (key, old) -> change(fibre, old == null ? 0 : old.before(), fibre.total())));
        return changes;
    }

    /** Both ends count, because a later topology may use a link's id for another link. */
    private static List<String> key(FibreCapacity fibre) {
        return List.of(fibre.link(), fibre.from(), fibre.to());
    }

    private static FibreChange change(FibreCapacity fibre, int before, int after) {
        return new FibreChange(fibre.link(), fibre.from(), fibre.to(), before, after, after - before);
    }

    private static Map<?, SiteChange> sites(Plan before, Plan after) {
        Map<String, SiteChange> changes = new LinkedHashMap<>();
        before.siteServers().forEach(site -> changes.put(site.site(), change(site, site.total(), 0)));
        after.siteServers()
                .forEach(site -> changes.compute(
                        site.site(), (key, old) -> change(site, old == null ? 0 : old.before(), site.total())));
        return changes;
    }

    private static SiteChange change(SiteCapacity site, int before, int after) {
        return new SiteChange(site.site(), before, after, after - before);
    }

    private static <T> List<T> changed(Map<?, T> all, ToIntFunction<T> change) {
        return all.values().stream()
                .filter(item -> change.applyAsInt(item) != 0)
                .sorted(Comparator.comparingInt(change).reversed())
                .toList();
    }

    private static <T> long rises(List<T> items, ToIntFunction<T> change) {
        return items.stream()
                .mapToLong(item -> Math.max(0, change.applyAsInt(item)))
                .sum();
    }
}
