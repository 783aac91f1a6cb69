package org.lambdaplan.solver.internal.paths;

/** A binary heap of nodes by distance. A node may be in it several times. */
public final class NodeHeap {
    private final double[] keys;
    private final int[] nodes;
    private int size;

    public NodeHeap(int capacity) {
        keys = new double[capacity];
        nodes = new int[capacity];
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public void clear() {
        size = 0;
    }

    public double leastKey() {
        return keys[0];
    }

    public void add(int node, double key) {
        int at = size++;
        while (at > 0 && keys[(at - 1) >> 1] > key) {
            int parent = (at - 1) >> 1;
            keys[at] = keys[parent];
            nodes[at] = nodes[parent];
            at = parent;
        }
        keys[at] = key;
        nodes[at] = node;
    }

    public int removeLeast() {
        int least = nodes[0];
        double key = keys[--size];
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            if (child + 1 < size && keys[child + 1] < keys[child]) {
                child++;
            }
            if (keys[child] >= key) {
                break;
            }
            keys[at] = keys[child];
            nodes[at] = nodes[child];
            at = child;
        }
        keys[at] = key;
        nodes[at] = nodes[size];
        return least;
    }
}
