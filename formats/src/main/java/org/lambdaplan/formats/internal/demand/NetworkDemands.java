package org.lambdaplan.formats.internal.demand;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.Snapshot;
import org.lambdaplan.formats.internal.network.Net2Plan;
import org.lambdaplan.formats.internal.text.Cell;
import org.lambdaplan.formats.internal.text.NumberStyle;
import org.lambdaplan.formats.internal.text.Reading;
import org.lambdaplan.formats.internal.text.Texts;
import org.lambdaplan.formats.internal.text.Tree;

/** The demands between pairs of nodes inside SNDlib and Net2Plan files. Each counts at its source. */
final class NetworkDemands {
    private NetworkDemands() {}

    static List<Tree> ofSndlib(Tree root) {
        return root.all("demands").stream()
                .flatMap(section -> section.all("demand").stream())
                .toList();
    }

    static Snapshot readSndlib(Sources sources, Tree root) {
        Instant time = root.find("meta", "time")
                .filter(Tree::hasText)
                .flatMap(stamp -> moment(sources.reading, stamp.cell()))
                .orElse(null);
        if (ofSndlib(root).isEmpty() && (time == null || !root.has("demands"))) {
            throw sources.reading.file().error("the file holds no demand");
        }
        Measure measure = measure(sources, root.find("meta", "unit"));
        Tally tally = new Tally(sources).roundingUpWithoutUnit();
        ofSndlib(root)
                .forEach(demand -> tally.add(
                        demand.get("source").cell(), demand.get("demandValue").cell(), NumberStyle.POINT, measure));
        return tally.at(time);
    }

    /** A lower layer's demands only carry the links of the one above, so the top layer with demands counts. */
    static Snapshot readNet2Plan(Sources sources, Tree root) {
        Set<String> carrying = root.all("layerCouplingDemand").stream()
                .flatMap(coupling -> coupling.textAt("lowerLayerDemandId").stream())
                .collect(Collectors.toSet());
        List<Tree> layers = Net2Plan.layers(root).stream()
                .filter(layer -> layer.has("demand"))
                .toList();
        Tree layer = layers.stream()
                .min(Comparator.comparing(found -> found.all("demand").stream()
                        .anyMatch(
                                demand -> carrying.contains(demand.textAt("id").orElse("")))))
                .orElseThrow(() -> sources.reading.file().error("the file holds no demand"));
        if (layers.size() > 1) {
            sources.reading.warn("of " + layers.size() + " layers with demands, only "
                    + Texts.quoted(layer.textAt("name").orElse("the first")) + " was read");
        }
        if (layer.has("multicastDemand")) {
            sources.reading.warn("multicast demands were left out");
        }
        Map<String, String> nodeIds = Net2Plan.nodeIds(root);
        Measure measure = measure(sources, layer.find("demandTrafficUnitsName"));
        Tally tally = new Tally(sources).roundingUpWithoutUnit();
        for (Tree demand : layer.all("demand")) {
            Cell ingress = demand.get("ingressNodeId").cell();
            String node = Optional.ofNullable(nodeIds.get(ingress.text()))
                    .orElseThrow(() -> ingress.error("no node has the id " + ingress));
            Tree offered = demand.find("offeredTrafficInErlangs").orElseGet(() -> demand.get("offeredTraffic"));
            tally.add(Cell.typed(node, demand.place()), offered.cell(), NumberStyle.POINT, measure);
        }
        return tally.at(null);
    }

    private static @Nullable Measure measure(Sources sources, Optional<Tree> unit) {
        Measure stated = unit.map(found -> Measure.ofHeading(found.cell())).orElse(null);
        if (sources.measure(stated).isEmpty()) {
            String named = unit.filter(Tree::hasText)
                    .map(found -> "are in " + found.cell())
                    .orElse("have no unit");
            sources.reading.warn("its demands " + named + ", and were read as wavelengths. For rates, use "
                    + Reading.hint("unit", "Gbps"));
        }
        return stated;
    }

    /** Static instances give only a year. */
    private static Optional<Instant> moment(Reading reading, Cell stamp) {
        if (Times.looksLikeDate(stamp) || stamp.text().matches("\\d{8}")) {
            return Optional.of(new Times(reading).parse(stamp));
        }
        if (stamp.text().matches("(?:19|20)\\d{4}")) {
            return Optional.of(new Times(reading).parse(Cell.typed(stamp.text() + "01", stamp.place())));
        }
        reading.warn("the time " + stamp + " names no day, and was not used");
        return Optional.empty();
    }
}
