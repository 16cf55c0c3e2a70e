package org.sqp4j.model.graph;

/** A stable counting sort of the numbers from 0 upwards by their keys. Those with a negative key are left out. */
public final class Buckets {
    /** For each key and for their end, the first position in {@link #items}. */
    public final int[] starts;

    public final int[] items;

    public Buckets(int[] keys, int count, int keyCount) {
        starts = new int[keyCount + 1];
        tally(keys, count, starts);
        items = new int[starts[keyCount]];
        // Each bucket fills from its end, which leaves its start behind.
        for (int item = count - 1; item >= 0; item--) {
            if (keys[item] >= 0) {
                items[--starts[keys[item]]] = item;
            }
        }
    }

    private static void tally(int[] keys, int count, int[] ends) {
        for (int item = 0; item < count; item++) {
            if (keys[item] >= 0) {
                ends[keys[item]]++;
            }
        }
        for (int key = 1; key < ends.length; key++) {
            ends[key] += ends[key - 1];
        }
    }
}
