package org.sqp4j.model.graph;

import java.util.Arrays;

/** A growing list of unboxed ints, which also serves as a stack. */
public final class IntList {
    private int[] items = new int[8];
    private int size;

    public void add(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size++] = item;
    }

    public void add(IntList more) {
        for (int k = 0; k < more.size; k++) {
            add(more.items[k]);
        }
    }

    /** Makes room for this many more items at once. */
    public void reserve(int count) {
        if (size + count > items.length) {
            items = Arrays.copyOf(items, Math.max(size + count, size + size / 2));
        }
    }

    /** Returns the array that holds the items until the list next grows. It may be longer than the list. */
    public int[] array() {
        return items;
    }

    public int get(int index) {
        return items[index];
    }

    public void set(int index, int item) {
        items[index] = item;
    }

    public int pop() {
        return items[--size];
    }

    public int size() {
        return size;
    }

    public void truncate(int newSize) {
        size = newSize;
    }

    /** Returns the items of a list that will change no more, without a copy if they fill their array. */
    public int[] finish() {
        return size == items.length ? items : toArray();
    }

    public int[] toArray() {
        return Arrays.copyOf(items, size);
    }
}
