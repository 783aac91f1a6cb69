package org.lambdaplan.model.growth;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.Limits;
import org.lambdaplan.model.network.CapacityModule;
import org.lambdaplan.model.plan.ModuleCount;
import org.lambdaplan.model.replay.Resource;
import org.lambdaplan.model.replay.Tariff;

/** Gathers one {@link Filling} over the years. */
final class FillRecord {
    /** A site, or the two fibres of a link. */
    private final List<Resource> parts;

    private final List<Long> loads = new ArrayList<>();
    private final List<Long> rooms = new ArrayList<>();
    private final List<Integer> extendedIn = new ArrayList<>();
    private boolean modular;
    private @Nullable Long maximum;
    private @Nullable Integer fullIn;
    private @Nullable Integer atMaximumIn;

    FillRecord(List<Resource> parts) {
        this.parts = parts;
    }

    /** {@code tariff} has what stood before this year. */
    void enter(int year, Tariff tariff, Map<Resource, Integer> planned, List<ModuleCount> bought) {
        Resource busiest = Collections.max(parts, Comparator.comparingInt(part -> planned.getOrDefault(part, 0)));
        List<CapacityModule> modules = tariff.modules(busiest);
        modular = !modules.isEmpty();
        maximum = maximum(tariff.maximum(busiest), modules);
        long added = modules.stream()
                .mapToLong(module -> module.size() * count(module, bought))
                .sum();
        ToLongFunction<Resource> before =
                part -> capped(modular ? CapacityModule.installedRoom(modules) : tariff.installed(part));
        long load = planned.getOrDefault(busiest, 0);
        loads.add(load);
        rooms.add(capped(Math.max(load, before.applyAsLong(busiest) + added)));
        if (added > 0 || parts.stream().anyMatch(part -> planned.getOrDefault(part, 0) > before.applyAsLong(part))) {
            extendedIn.add(year);
        }
        if (atMaximumIn == null && maximum != null && load > 0 && load >= maximum) {
            atMaximumIn = year;
        }
        boolean full = parts.stream()
                .anyMatch(part ->
                        before.applyAsLong(part) > 0 && planned.getOrDefault(part, 0) >= before.applyAsLong(part));
        if (fullIn == null && (full || atMaximumIn != null)) {
            fullIn = year;
        }
    }

    Filling filling() {
        Resource first = parts.get(0);
        return new Filling(
                first.link(),
                first.isSite() ? first.node() : null,
                first.isSite() ? null : first.node(),
                first.isSite() ? null : parts.get(1).node(),
                modular,
                maximum,
                loads,
                rooms,
                fullIn,
                atMaximumIn,
                extendedIn);
    }

    private long capped(long room) {
        return maximum == null ? room : Math.min(room, maximum);
    }

    private long count(CapacityModule module, List<ModuleCount> bought) {
        Resource first = parts.get(0);
        return bought.stream()
                .filter(some -> some.module().equals(module.id())
                        && (first.isSite()
                                ? first.node().equals(some.site())
                                : Objects.equals(first.link(), some.link())))
                .mapToLong(ModuleCount::count)
                .sum();
    }

    private static @Nullable Long maximum(@Nullable Integer own, List<CapacityModule> modules) {
        long most = own == null ? Long.MAX_VALUE : own;
        if (!modules.isEmpty() && modules.stream().allMatch(module -> module.max() != null)) {
            most = Math.min(
                    most,
                    modules.stream()
                            .mapToLong(module -> Math.min(
                                    Limits.CAPACITY, (long) module.size() * Objects.requireNonNull(module.max())))
                            .sum());
        }
        return most == Long.MAX_VALUE ? null : most;
    }
}
