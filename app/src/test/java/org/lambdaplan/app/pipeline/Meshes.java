package org.lambdaplan.app.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.Node;

/** Made-up networks with the nodes n0, n1 and so on. */
final class Meshes {
    private Meshes() {}

    /** A ring with chords, so that every node is protected. */
    static Network of(int size) {
        Random random = new Random(size);
        List<Link> links = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            links.add(Link.between("ring" + i, "n" + i, "n" + (i + 1) % size));
            if (i % 2 == 0) {
                int reach = 2 + random.nextInt(Math.min(size / 2, 40));
                links.add(Link.between("chord" + i, "n" + i, "n" + (i + reach) % size));
            }
        }
        return new Network(
                "mesh",
                IntStream.range(0, size).mapToObj(i -> Node.named("n" + i)).toList(),
                links,
                List.of());
    }

    /** A snapshot with uneven demand at every node. */
    static String snapshot(String id, int size) {
        String demand = IntStream.range(0, size)
                .mapToObj(i -> "'n" + i + "': " + (1 + i * 7 % 11))
                .collect(Collectors.joining(", "));
        return "{'id': '" + id + "', 'demand': {" + demand + "}}";
    }

    /** A to F in a ring, whose links are named by their ends. */
    static Network hexagon() {
        return new Network(
                "hexagon",
                Stream.of("A", "B", "C", "D", "E", "F").map(Node::named).toList(),
                Stream.of("AB", "BC", "CD", "DE", "EF", "FA")
                        .map(id -> Link.between(id, id.substring(0, 1), id.substring(1)))
                        .toList(),
                List.of());
    }
}
