package org.lambdaplan.solver.internal.problem;

import java.util.Arrays;

/** A growing list of unboxed numbers, for the hot loops. */
public final class IntList {
    private int[] items = new int[8];
    private int size;

    public static boolean contains(int[] values, int wanted) {
        for (int value : values) {
            if (value == wanted) {
                return true;
            }
        }
        return false;
    }

    public void add(int value) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size++] = value;
    }

    public int get(int index) {
        return items[index];
    }

    public void set(int index, int value) {
        items[index] = value;
    }

    public int size() {
        return size;
    }

    public int removeLast() {
        return items[--size];
    }

    /** Puts the last item in the place of one that is there. */
    public void remove(int value) {
        int index = 0;
        while (items[index] != value) {
            index++;
        }
        items[index] = items[--size];
    }

    public void reverseFrom(int first) {
        for (int low = first, high = size - 1; low < high; low++, high--) {
            int item = items[low];
            items[low] = items[high];
            items[high] = item;
        }
    }

    public void clear() {
        size = 0;
    }

    public int[] toArray() {
        return Arrays.copyOf(items, size);
    }

    public int[] toReversedArray() {
        int[] reversed = new int[size];
        for (int index = 0; index < size; index++) {
            reversed[index] = items[size - 1 - index];
        }
        return reversed;
    }
}
