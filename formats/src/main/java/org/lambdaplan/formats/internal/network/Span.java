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
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.internal.text.Reading;
import org.lambdaplan.model.network.Link;

/** A link as a file lists it: perhaps unnamed, perhaps one way, perhaps one piece of a longer one. */
final class Span {
    final String id;
    final Set<String> riskGroups = new LinkedHashSet<>();
    /** What this span has in common with its opposite, where the file says which that is. */
    String pairing = "";

    private final int from;
    private final int to;
    private final boolean oneWay;
    private Link values;

    /** The ends are positions in the list of nodes. Of {@code values}, only the numbers count. */
    Span(String id, int from, int to, boolean oneWay, Link values) {
        this.id = id;
        this.from = from;
        this.to = to;
        this.oneWay = oneWay;
        this.values = values;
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
                values.max());
    }

    /** Makes one link of each two opposite ones. Among parallel links, those that match best pair first. */
    static List<Span> paired(Reading reading, List<Span> spans, List<String> nodeIds) {
        Set<Span> single =
                spans.stream().filter(span -> span.oneWay).collect(Collectors.toCollection(LinkedHashSet::new));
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

    /** Replaces the two spans at {@code node} by one, unless it has more or fewer, or they would make a loop. */
    static boolean joinAt(int node, List<Span> spans) {
        List<Span> two = spans.stream()
                .filter(span -> span.from == node || span.to == node)
                .toList();
        if (two.size() != 2 || two.get(0).otherEnd(node) == two.get(1).otherEnd(node)) {
            return false;
        }
        Span first = two.get(0);
        Span second = two.get(1);
        Double km =
                first.values.km() == null || second.values.km() == null ? null : first.values.km() + second.values.km();
        Span joined = new Span(first.id, first.otherEnd(node), second.otherEnd(node), false, first.values.withKm(km));
        two.forEach(span -> joined.riskGroups.addAll(span.riskGroups));
        spans.set(spans.indexOf(first), joined);
        spans.remove(second);
        return true;
    }

    private void absorb(Reading reading, Span opposite, List<String> nodeIds) {
        reading.warn("pairs of opposite one-way links became one link each", ends(nodeIds));
        Link back = opposite.values;
        if (differ(values.km(), back.km()) || differ(values.cost(), back.cost()) || differ(values.max(), back.max())) {
            reading.warn(
                    "where the two directions differ, the greater length and cost and the smaller maximum hold",
                    ends(nodeIds));
        }
        Integer max = either(values.max(), back.max(), Math::min);
        Integer installedBack = Objects.equals(values.installed(), back.installed())
                ? values.installedBack()
                : Integer.valueOf(back.installedFrom(back.a()));
        values = reading.file()
                .check(() -> values.withKm(either(values.km(), back.km(), Math::max))
                        .withCost(either(values.cost(), back.cost(), Math::max))
                        .withCapacity(values.installed(), installedBack, max));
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

    private String ends(List<String> nodeIds) {
        return nodeIds.get(from) + " - " + nodeIds.get(to);
    }
}
