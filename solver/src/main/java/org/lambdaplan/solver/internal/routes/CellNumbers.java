package org.lambdaplan.solver.internal.routes;

/** Numbers keys in the order in which they are first seen. A hash table without boxes, since every new route asks it dozens of times. */
final class CellNumbers {
    /** A key plus one, then its number; zero where the slot is empty. */
    private int[] slots = new int[512];

    private int size;

    int numberOf(int key) {
        int at = find(slots, key + 1);
        if (slots[at] != 0) {
            return slots[at + 1];
        }
        slots[at] = key + 1;
        slots[at + 1] = size++;
        if (4 * size > slots.length) {
            grow();
        }
        return size - 1;
    }

    private void grow() {
        int[] larger = new int[2 * slots.length];
        for (int from = 0; from < slots.length; from += 2) {
            if (slots[from] != 0) {
                System.arraycopy(slots, from, larger, find(larger, slots[from]), 2);
            }
        }
        slots = larger;
    }

    private static int find(int[] table, int stored) {
        int at = (int) ((stored * 0x9E3779B97F4A7C15L) >>> 32) & (table.length - 2);
        while (table[at] != 0 && table[at] != stored) {
            at = (at + 2) & (table.length - 2);
        }
        return at;
    }
}
