package org.sqp4j.model.graph;

import java.util.Arrays;

/** A growing list of unboxed doubles. */
public final class DoubleList {
    private double[] items = new double[8];
    private int size;

    public void add(double item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, size + size / 2);
        }
        items[size++] = item;
    }

    public double get(int index) {
        return items[index];
    }

    public void set(int index, double item) {
        items[index] = item;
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
