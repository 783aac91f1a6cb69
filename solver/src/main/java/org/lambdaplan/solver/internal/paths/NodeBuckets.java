package org.lambdaplan.solver.internal.paths;

import java.util.Arrays;

/**
 * Nodes by distance, in 64 buckets that are each first in, first out. It is far quicker than a heap, but a node may leave too early,
 * and must then be added again with its better distance.
 */
final class NodeBuckets {
    private static final int NOT_WAITING = -1;
    private static final int LAST = Long.SIZE - 1;

    private final int[] first = new int[Long.SIZE];
    private final int[] last = new int[Long.SIZE];
    /** By bucket: the least distance added since it was empty. */
    private final double[] least = new double[Long.SIZE];
    /** By node: its bucket. An entry elsewhere is out of date. */
    private final int[] waitsIn;

    private int[] entryNode = new int[64];
    private int[] nextEntry = new int[64];
    private int entries;
    private int waiting;
    private long occupied;
    private double perDistance;

    NodeBuckets(int nodes) {
        waitsIn = new int[nodes];
        Arrays.fill(waitsIn, NOT_WAITING);
    }

    /** Empties it, for distances up to about {@code range}. */
    void clear(double range) {
        for (int entry = 0; entry < entries; entry++) {
            waitsIn[entryNode[entry]] = NOT_WAITING;
        }
        entries = 0;
        waiting = 0;
        occupied = 0;
        perDistance = Long.SIZE / range;
    }

    int size() {
        return waiting;
    }

    /** No node that waits is nearer. Infinite where none does. */
    double leastKey() {
        return waiting == 0 ? Double.POSITIVE_INFINITY : least[Long.numberOfTrailingZeros(occupied)];
    }

    void add(int node, double key) {
        int bucket = Math.min(LAST, (int) (key * perDistance));
        boolean wasEmpty = (occupied >>> bucket & 1) == 0;
        least[bucket] = wasEmpty || key < least[bucket] ? key : least[bucket];
        if (waitsIn[node] == bucket) {
            return;
        }
        waiting += waitsIn[node] == NOT_WAITING ? 1 : 0;
        waitsIn[node] = bucket;
        if (entries == entryNode.length) {
            entryNode = Arrays.copyOf(entryNode, 2 * entries);
            nextEntry = Arrays.copyOf(nextEntry, 2 * entries);
        }
        entryNode[entries] = node;
        if (wasEmpty) {
            first[bucket] = entries;
            occupied |= 1L << bucket;
        } else {
            nextEntry[last[bucket]] = entries;
        }
        last[bucket] = entries++;
    }

    /** One of the nearest bucket. Some node must be waiting. */
    int remove() {
        while (true) {
            int bucket = Long.numberOfTrailingZeros(occupied);
            int entry = first[bucket];
            first[bucket] = nextEntry[entry];
            occupied &= entry == last[bucket] ? ~(1L << bucket) : -1;
            int node = entryNode[entry];
            if (waitsIn[node] == bucket) {
                waitsIn[node] = NOT_WAITING;
                waiting--;
                return node;
            }
        }
    }
}
