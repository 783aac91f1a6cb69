package org.lambdaplan.formats.internal.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lambdaplan.model.compare.AgainstBase;
import org.lambdaplan.model.compare.LinkDifference;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.Node;
import org.lambdaplan.model.plan.Plan;

/** Links coloured by whether an alternative has more or fewer wavelengths there than the base, and as wide as the difference. */
final class DifferenceLayer implements NetworkMap.Layer {
    private static final String MORE = "#d55e00";
    private static final String FEWER = "#0072b2";
    private static final String ADDED = "#009e73";
    private static final double WIDEST = 12;

    private final Map<String, LinkDifference> links = new HashMap<>();
    private final Map<String, Integer> sites = new HashMap<>();
    /** The key of each link of the map. */
    private final List<String> names = new ArrayList<>();

    private final long largest;
    private final Network network;

    /** {@code networks} are those at hand. The links of the plans fill in for the others. */
    DifferenceLayer(AgainstBase against, List<Network> networks, List<Plan> plans) {
        against.links().forEach(link -> links.put(key(link.link(), link.a(), link.b()), link));
        against.difference().sites().forEach(site -> sites.put(site.site(), site.change()));
        largest = against.links().stream()
                .mapToLong(link -> Math.abs(link.change()))
                .max()
                .orElse(0);
        network = union(networks, plans);
    }

    static void caption(Markup page) {
        page.add("<figcaption>Wavelengths against the base, in both directions:");
        page.add("<span class=\"key\" style=\"background:{}\"></span> more", MORE);
        page.add("<span class=\"key\" style=\"background:{}\"></span> fewer.", FEWER);
        page.add(
                "<span class=\"key\" style=\"background:{}\"></span> An outline marks an added link, and dashes a removed one.",
                ADDED);
        page.add(" Squares are the sites of either plan, with the change in servers.</figcaption>");
    }

    /** Every node and link of both sides. Its links are numbered, since one id may name two of them. */
    Network network() {
        return network;
    }

    @Override
    public String subject() {
        return "difference";
    }

    @Override
    public void drawLink(Markup svg, Link link, String curve) {
        LinkDifference change = links.get(names.get(Integer.parseInt(link.id())));
        if (change == null) {
            svg.add("<path stroke=\"#aab4be\" d=\"{}\"/>\n", curve);
            return;
        }
        double width = 1.5 + WIDEST * Math.abs(change.change()) / Math.max(1, largest);
        svg.add(
                "<g><title>{}, {} - {}: from {} to {}</title>",
                change.link(),
                change.a(),
                change.b(),
                change.before(),
                change.after());
        if (change.presence() == LinkDifference.LinkPresence.ADDED) {
            svg.add("<path stroke=\"{}\" stroke-width=\"{}\" d=\"{}\"/>", ADDED, width + 5, curve);
        }
        svg.add(
                change.presence() == LinkDifference.LinkPresence.REMOVED
                        ? "<path stroke=\"{}\" stroke-width=\"{}\" d=\"{}\" stroke-dasharray=\"9 6\" style=\"stroke-linecap:butt\"/></g>\n"
                        : "<path stroke=\"{}\" stroke-width=\"{}\" d=\"{}\"/></g>\n",
                change.change() == 0 ? "#8896a4" : change.change() > 0 ? MORE : FEWER,
                width,
                curve);
    }

    @Override
    public String atSite(String site) {
        return AlternativeRows.signed(sites.getOrDefault(site, 0));
    }

    private Network union(List<Network> networks, List<Plan> plans) {
        Map<String, Node> nodes = new LinkedHashMap<>();
        Map<String, Link> all = new LinkedHashMap<>();
        for (Network one : networks) {
            one.nodes().forEach(node -> nodes.putIfAbsent(node.id(), node));
            one.links().forEach(link -> add(all, link.id(), link.a(), link.b()));
        }
        plans.forEach(plan -> plan.links().forEach(fibre -> add(all, fibre.link(), fibre.from(), fibre.to())));
        Stream.concat(
                        all.values().stream().flatMap(link -> Stream.of(link.a(), link.b())),
                        plans.stream().flatMap(plan -> plan.sites().stream()))
                .forEach(node -> nodes.computeIfAbsent(node, Node::named));
        names.addAll(all.keySet());
        return new Network("", List.copyOf(nodes.values()), List.copyOf(all.values()), List.of());
    }

    private static void add(Map<String, Link> all, String id, String a, String b) {
        all.putIfAbsent(key(id, a, b), Link.between(String.valueOf(all.size()), a, b));
    }

    private static String key(String link, String a, String b) {
        return link + '\0' + (a.compareTo(b) < 0 ? a + '\0' + b : b + '\0' + a);
    }
}
