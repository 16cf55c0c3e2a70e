package org.sqp4j.model.graph;

import java.util.Arrays;

/** A growing list of unboxed doubles. */
public final class DoubleList {
    private double[] items = new double[8];
    private int size;

    public void add(double item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size++] = item;
    }

    public void add(DoubleList more) {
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
    public double[] array() {
        return items;
    }

    public double get(int index) {
        return items[index];
    }

    public void set(int index, double item) {
        items[index] = item;
    }

    public double pop() {
        return items[--size];
    }

    public int size() {
        return size;
    }

    public void truncate(int newSize) {
        size = newSize;
    }

    public double[] toArray() {
        return Arrays.copyOf(items, size);
    }
}
