package org.lambdaplan.solver.internal.lp;

import java.util.Arrays;

/** The entries of one row or column of a linear program. Each index may appear once. */
public final class Terms {
    private int[] indices = new int[8];
    private double[] values = new double[8];
    private int size;

    public Terms with(int index, double value) {
        if (size == indices.length) {
            indices = Arrays.copyOf(indices, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        indices[size] = index;
        values[size++] = value;
        return this;
    }

    public int size() {
        return size;
    }

    public int index(int position) {
        return indices[position];
    }

    public double value(int position) {
        return values[position];
    }
}
