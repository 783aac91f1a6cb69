package org.lambdaplan.formats.internal.demand;

import java.time.Instant;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.Rounding;
import org.lambdaplan.formats.Snapshot;
import org.lambdaplan.formats.Unit;
import org.lambdaplan.formats.internal.text.Reading;
import org.lambdaplan.model.Limits;
import org.lambdaplan.model.network.ConnectionId;

/** Turns tallies into snapshots, which share their lists of names for as long as those stay the same. */
final class SnapshotMaker {
    private final Reading reading;
    private final Slots slots;
    private final Room room;
    private final BitSet everMeasured = new BitSet();
    private final BitSet everMissed = new BitSet();
    private BitSet listed = new BitSet();
    private int[] nodeSlots = {};
    private int[] connectionSlots = {};
    private List<String> nodes = List.of();
    private List<ConnectionId> connections = List.of();

    SnapshotMaker(Reading reading, Slots slots, Room room) {
        this.reading = reading;
        this.slots = slots;
        this.room = room;
    }

    /** @param partial whether the file says that what it leaves out keeps its demand */
    Snapshot make(Tally tally, @Nullable String id, @Nullable Instant time, @Nullable String network, boolean partial) {
        // A gap in what is left out anyway must not make the snapshot partial.
        tally.missed.andNot(slots.leftOut);
        tally.missed.andNot(slots.diagonal);
        BitSet kept = (BitSet) tally.missed.clone();
        kept.andNot(tally.measured);
        everMeasured.or(tally.measured);
        everMissed.or(tally.missed);
        BitSet stated = (BitSet) tally.measured.clone();
        if (!partial && !kept.isEmpty()) {
            // A gap makes the snapshot partial, and then only a zero says that another node has no demand.
            stated.set(0, slots.count());
            stated.andNot(kept);
        }
        slots.diagonal.stream()
                .filter(slot -> tally.total(slot) > 0)
                .forEach(slot -> reading.warn(
                        "demand from a node to itself, as on a matrix's diagonal, needs no fibre and was left out",
                        slots.id(slot).source()));
        stated.andNot(slots.diagonal);
        list(stated);
        double[] atNodes = totals(tally, nodeSlots);
        double[] others = totals(tally, connectionSlots);
        warnOfRounding(tally, others);
        tally.release();
        room.take(atNodes.length + others.length);
        return new Snapshot(
                id,
                time,
                tally.unit(),
                partial || !kept.isEmpty(),
                network,
                new SortedValues<>(nodes, atNodes),
                null,
                new SortedValues<>(connections, others));
    }

    void warnOfGaps() {
        for (int slot : slots.sorted(everMissed)) {
            String kind = slots.id(slot).target() == null ? "node" : "connection";
            reading.warn(
                    everMeasured.get(slot)
                            ? "where a value is missing, the " + kind + " keeps its last one"
                            : "every value of these " + kind
                                    + "s is missing, so they have no demand but what an earlier snapshot gave",
                    slots.id(slot).toString());
        }
    }

    private void list(BitSet stated) {
        if (stated.equals(listed)) {
            return;
        }
        listed = stated;
        int[] sorted = slots.sorted(stated);
        nodeSlots = IntStream.of(sorted).filter(this::isAtNode).toArray();
        connectionSlots = IntStream.of(sorted).filter(slot -> !isAtNode(slot)).toArray();
        nodes = IntStream.of(nodeSlots)
                .mapToObj(slot -> slots.id(slot).source())
                .toList();
        connections = IntStream.of(connectionSlots).mapToObj(slots::id).toList();
        room.take(connections.size() / 2);
    }

    private boolean isAtNode(int slot) {
        return slots.id(slot).isAtNode();
    }

    private double[] totals(Tally tally, int[] wanted) {
        return IntStream.of(wanted).mapToDouble(slot -> total(tally, slot)).toArray();
    }

    private double total(Tally tally, int slot) {
        double total = tally.total(slot);
        if (tally.unit() != Unit.WAVELENGTHS) {
            return total;
        }
        if (total > Limits.TOTAL_DEMAND) {
            throw reading.file()
                    .error("the demand at '" + slots.id(slot) + "' adds up to more than the limit of "
                            + Limits.TOTAL_DEMAND + " wavelengths. If the values are rates, " + Headings.NAME_THE_UNIT);
        }
        if (total != Math.rint(total) && isAtNode(slot)) {
            reading.warn(
                    "totals were rounded up to whole wavelengths",
                    slots.id(slot).source());
        }
        return Math.ceil(total);
    }

    /** Fractions of wavelengths do not reach the snapshot, so only the reader can tell what their rounding adds. */
    private void warnOfRounding(Tally tally, double[] whole) {
        if (tally.unit() == Unit.WAVELENGTHS
                && IntStream.range(0, whole.length)
                        .anyMatch(index -> whole[index] != tally.total(connectionSlots[index]))) {
            Rounding rounding = new Rounding(
                    IntStream.of(connectionSlots).mapToDouble(tally::total).sum(),
                    (long) Arrays.stream(whole).sum(),
                    (int) Arrays.stream(whole).filter(value -> value > 0).count());
            reading.warn("it has fractions of wavelengths", rounding.toString());
        }
    }
}
