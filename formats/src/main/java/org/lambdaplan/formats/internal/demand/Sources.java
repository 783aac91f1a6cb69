package org.lambdaplan.formats.internal.demand;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.internal.text.Cell;
import org.lambdaplan.formats.internal.text.NameIndex;
import org.lambdaplan.formats.internal.text.NumberStyle;
import org.lambdaplan.formats.internal.text.Reading;
import org.lambdaplan.model.Limits;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.Node;

/** What the readers of one demand file share: the nodes that its names must be, and the unit that the user set. */
final class Sources {
    final Reading reading;

    private final List<String> ids;
    private final NameIndex index;
    private final Optional<Measure> chosen;

    Sources(Reading reading, @Nullable Network network) {
        this.reading = reading;
        ids = network == null
                ? List.of()
                : network.nodes().stream().map(Node::id).toList();
        index = new NameIndex(ids);
        chosen = reading.option("unit").map(Measure::parse);
    }

    /** Empty without a network. */
    List<String> ids() {
        return ids;
    }

    boolean isKnown(Cell name) {
        return index.find(name.text()).isPresent();
    }

    /** Without a network, anything that is neither a number nor a time may be a node. */
    boolean mayBeNode(Cell name) {
        return ids.isEmpty()
                ? !name.isEmpty() && !NumberStyle.isNumber(name) && !Times.looksLikeDate(name)
                : isKnown(name);
    }

    /** The node in a heading like {@code Paris (Gbps)}. */
    Cell withoutUnit(Cell heading) {
        if (isKnown(heading) || Measure.within(heading.text()).isEmpty()) {
            return heading;
        }
        return Cell.typed(Measure.without(heading.text()).replaceAll("[(（\\[][)）\\]]|_$", ""), heading.place());
    }

    String node(Cell name) {
        boolean unchecked = ids.isEmpty() && !name.isEmpty() && name.text().length() <= Limits.NAME_LENGTH;
        return unchecked ? name.text() : index.require("node", name);
    }

    /** The user's unit, or else the file's, or else none. */
    Optional<Measure> measure(@Nullable Measure stated) {
        if (stated != null && chosen.isPresent() && !chosen.get().equals(stated)) {
            reading.warn("values were read as " + chosen.get().name() + ", as asked, although the file says "
                    + stated.name());
        }
        return chosen.or(() -> Optional.ofNullable(stated));
    }
}
