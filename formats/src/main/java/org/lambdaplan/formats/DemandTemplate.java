package org.lambdaplan.formats;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.lambdaplan.formats.internal.export.Sheet;
import org.lambdaplan.formats.internal.export.Spreadsheets;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Limits;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.Node;

/** A demand table with a network's nodes filled in, and every value 0. {@link DemandFile} reads it back. */
public enum DemandTemplate {
    /** A row for each node. */
    ANYCAST,
    /** A row for each ordered pair of nodes. Where those are more than a demand may hold, only for those that a link joins. */
    PAIRS;

    /**
     * Reads a template's name.
     *
     * @param text in any letter case
     * @throws BadInputException if it names none
     */
    public static DemandTemplate parse(String text) {
        return Names.choose("template", text, values());
    }

    /**
     * Writes the template. A name that looks like a formula stays text.
     *
     * @param network whose nodes it lists
     * @return the bytes of a CSV file
     */
    public byte[] csv(Network network) {
        List<String> nodes = network.nodes().stream().map(Node::id).toList();
        if (this == ANYCAST) {
            Sheet sheet = new Sheet("Demand", "node", "demand");
            nodes.forEach(node -> sheet.add(node, 0));
            return Spreadsheets.csv(sheet);
        }
        Sheet sheet = new Sheet("Demand", "source", "target", "demand");
        Stream<List<String>> pairs = nodes.size() * (nodes.size() - 1) <= Limits.CONNECTIONS
                ? nodes.stream()
                        .flatMap(source -> nodes.stream()
                                .filter(target -> !target.equals(source))
                                .map(target -> List.of(source, target)))
                : network.links().stream()
                        .flatMap(link -> Stream.of(List.of(link.a(), link.b()), List.of(link.b(), link.a())))
                        .distinct();
        pairs.forEach(pair -> sheet.add(pair.get(0), pair.get(1), 0));
        return Spreadsheets.csv(sheet);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
