package org.lambdaplan.location.demand;

import java.time.Instant;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The whole demand at one moment, or its maximum over a stretch of time. Times are in milliseconds. */
final class Sample {
    long from;
    final long to;
    Values values;
    /** How many snapshots it stands for. */
    int weight = 1;

    boolean merged;
    /** The columns that its snapshots named, or null where one was not partial. The others are carried over. */
    @Nullable
    BitSet stated;
    /** Whether its first snapshot was partial. */
    boolean opensPartial;
    /** Whether its maximum may come from a reading that has been replaced. */
    boolean holdsReplaced;
    /** Those of its snapshots that are still known by id: see {@link Members}. */
    long[] members = Members.NONE;

    /** The id of an exact sample's snapshot. Null where that is its time as text, or was not kept. */
    @Nullable
    String id;

    Sample(long time, Values values, @Nullable BitSet stated) {
        from = time;
        to = time;
        this.values = values;
        this.stated = stated;
        opensPartial = stated != null;
    }

    Sample standingFor(int snapshots, long since) {
        merged = true;
        weight = snapshots;
        from = since;
        return this;
    }

    void name(String snapshot) {
        id = snapshot.equals(Instant.ofEpochMilli(to).toString()) ? null : snapshot;
    }

    /** What a plan for many snapshots calls it. */
    String label() {
        if (merged) {
            return Instant.ofEpochMilli(from) + "/" + Instant.ofEpochMilli(to);
        }
        return id == null ? Instant.ofEpochMilli(to).toString() : id;
    }

    boolean states(int column) {
        return stated == null || stated.get(column);
    }

    /** Those of {@code columns} that it carries over from before. */
    BitSet unstated(BitSet columns) {
        BitSet carried = new BitSet();
        if (stated != null) {
            carried.or(columns);
            carried.andNot(stated);
        }
        return carried;
    }

    Sample mergedWith(Sample later) {
        BitSet either = null;
        if (stated != null && later.stated != null) {
            either = (BitSet) stated.clone();
            either.or(later.stated);
        }
        Sample both = new Sample(later.to, values.max(later.values), either)
                .standingFor(weight + later.weight, Math.min(from, later.from));
        both.opensPartial = (later.from < from ? later : this).opensPartial;
        both.holdsReplaced = holdsReplaced || later.holdsReplaced;
        both.members = Members.join(members, later.members);
        return both;
    }
}
