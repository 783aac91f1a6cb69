package org.lambdaplan.formats.internal.network;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.internal.text.Place;
import org.lambdaplan.formats.internal.text.Reading;
import org.lambdaplan.model.Numbers;
import org.lambdaplan.model.network.CapacityModule;
import org.lambdaplan.model.network.Link;

/** A link as a file lists it: perhaps unnamed, perhaps one way, perhaps one piece of a longer one. */
final class Span {
    final String id;
    /** The ends are positions in the list of nodes. */
    final int from;

    final int to;
    final Place place;
    final Set<String> riskGroups = new LinkedHashSet<>();
    Direction direction;
    String status = "";
    /** What this span has in common with its opposite, where the file says which that is. */
    String pairing = "";
    /** As the file gives it, until {@link #measure}. */
    @Nullable
    Length length;
    /** The length of its route on a map. */
    @Nullable
    Double drawnKm;

    private Link values;

    /** Of {@code values}, only the numbers count. */
    Span(String id, int from, int to, Direction direction, Link values, Place place) {
        this.id = id;
        this.from = from;
        this.to = to;
        this.direction = direction;
        this.values = values;
        this.place = place;
    }

    /** Turns its length into km, from {@code otherwise} if that has no unit. */
    void measure(LengthUnit otherwise) {
        Double km = length == null
                ? drawnKm
                : Double.valueOf(
                        Objects.requireNonNullElse(length.unit(), otherwise).toKm(length.amount()));
        values = place.check(() -> values.withKm(km));
    }

    /** Makes it a piece of the line that the file describes. The pieces together are as long and as available as that. */
    void shorten(double share) {
        length = length == null ? null : length.times(share);
        Double whole = values.availability();
        values = values.withAvailability(whole == null ? null : StrictMath.pow(whole, share));
    }

    @Nullable
    Double km() {
        return values.km();
    }

    List<Integer> backwards() {
        return List.of(to, from);
    }

    Link toLink(String linkId, List<String> nodeIds) {
        return new Link(
                linkId,
                nodeIds.get(from),
                nodeIds.get(to),
                values.km(),
                values.cost(),
                values.installed(),
                values.installedBack(),
                values.max(),
                values.openingCost(),
                values.modules(),
                values.availability());
    }

    void addModule(CapacityModule module, Place listed) {
        values = listed.check(() -> values.withModules(
                Stream.concat(values.modules().stream(), Stream.of(module)).toList()));
    }

    /** Makes one link of each two opposite ones. Among parallel links, those that match best pair first. */
    static List<Span> paired(Reading reading, List<Span> spans, List<String> nodeIds) {
        Set<Span> single = spans.stream()
                .filter(span -> span.direction == Direction.ONE_WAY)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Set<Span> absorbed = new HashSet<>();
        List<Function<Span, List<Object>>> likenesses = List.of(
                span -> List.of(span.pairing.isEmpty() ? span : span.pairing),
                span -> List.of(String.valueOf(span.values.km()), span.riskGroups.toString()),
                span -> List.of(String.valueOf(span.values.km())),
                span -> List.of());
        for (Function<Span, List<Object>> likeness : likenesses) {
            Map<List<Object>, Deque<Span>> waiting = new HashMap<>();
            for (Span span : List.copyOf(single)) {
                Span opposite = waiting.getOrDefault(
                                List.of(span.to, span.from, likeness.apply(span)), new ArrayDeque<>())
                        .poll();
                if (opposite == null) {
                    waiting.computeIfAbsent(
                                    List.of(span.from, span.to, likeness.apply(span)), unused -> new ArrayDeque<>())
                            .add(span);
                } else {
                    opposite.absorb(reading, span, nodeIds);
                    single.remove(opposite);
                    single.remove(span);
                    absorbed.add(span);
                }
            }
        }
        single.forEach(
                span -> reading.warn("links listed in one direction only have a fibre in both", span.ends(nodeIds)));
        return spans.stream().filter(span -> !absorbed.contains(span)).toList();
    }

    /** Replaces the two spans at {@code node} by one, unless it has more or fewer, they would make a loop, one has a price or capacity, or only one an availability. */
    static boolean joinAt(int node, List<Span> spans) {
        List<Span> two = spans.stream()
                .filter(span -> span.from == node || span.to == node)
                .toList();
        if (two.size() != 2
                || two.get(0).otherEnd(node) == two.get(1).otherEnd(node)
                || !two.stream().allMatch(Span::hasOnlyLength)
                || (two.get(0).values.availability() == null)
                        != (two.get(1).values.availability() == null)) {
            return false;
        }
        Span first = two.get(0);
        Span second = two.get(1);
        Double km =
                first.values.km() == null || second.values.km() == null ? null : first.values.km() + second.values.km();
        Link values = first.place.check(() -> first.values
                .withKm(km)
                .withAvailability(either(first.values.availability(), second.values.availability(), Numbers::product)));
        Span joined =
                new Span(first.id, first.otherEnd(node), second.otherEnd(node), Direction.TWO_WAY, values, first.place);
        two.forEach(span -> joined.riskGroups.addAll(span.riskGroups));
        spans.set(spans.indexOf(first), joined);
        spans.remove(second);
        return true;
    }

    private boolean hasOnlyLength() {
        return values.withKm(null).withAvailability(null).equals(Link.between(values.id(), values.a(), values.b()));
    }

    private void absorb(Reading reading, Span opposite, List<String> nodeIds) {
        reading.warn("pairs of opposite one-way links became one link each", ends(nodeIds));
        Link back = opposite.values;
        if (differ(values.km(), back.km()) || differ(values.cost(), back.cost()) || differ(values.max(), back.max())) {
            reading.warn(
                    "where the two directions differ, the greater length and cost and the smaller maximum hold."
                            + " If they are separate fibres, set 'directed' to false",
                    ends(nodeIds));
        }
        boolean bothList = !values.modules().isEmpty() && !back.modules().isEmpty();
        if (differ(values.openingCost(), back.openingCost())
                || (bothList && !values.modules().equals(back.modules()))) {
            reading.warn(
                    "a link's modules and opening cost serve both directions. Where those differ, the first one's modules"
                            + " and the greater opening cost hold",
                    ends(nodeIds));
        }
        Double up = either(values.availability(), back.availability(), Math::min);
        if (!Objects.equals(up, either(values.availability(), back.availability(), Math::max))) {
            reading.warn(
                    "both directions fail together, so where their availabilities differ, the lower holds",
                    ends(nodeIds));
        }
        Integer max = either(values.max(), back.max(), Math::min);
        Integer installedBack = Objects.equals(values.installed(), back.installed())
                ? values.installedBack()
                : Integer.valueOf(back.installedFrom(back.a()));
        values = reading.file()
                .check(() -> values.withKm(either(values.km(), back.km(), Math::max))
                        .withCost(either(values.cost(), back.cost(), Math::max))
                        .withCapacity(values.installed(), installedBack, max)
                        .withOpeningCost(either(values.openingCost(), back.openingCost(), Math::max))
                        .withAvailability(up)
                        .withModules(values.modules().isEmpty() ? back.modules() : values.modules()));
        riskGroups.addAll(opposite.riskGroups);
    }

    private static boolean differ(@Nullable Number forth, @Nullable Number back) {
        return forth != null && back != null && Math.abs(forth.doubleValue() - back.doubleValue()) > 1e-6;
    }

    private static <T> @Nullable T either(@Nullable T forth, @Nullable T back, BinaryOperator<T> choice) {
        return forth == null ? back : back == null ? forth : choice.apply(forth, back);
    }

    private int otherEnd(int node) {
        return from == node ? to : from;
    }

    String ends(List<String> nodeIds) {
        return nodeIds.get(from) + " - " + nodeIds.get(to);
    }
}
