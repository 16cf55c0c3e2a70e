package org.sqp4j.model.graph;

import java.util.TreeMap;

/** Bounds, sides or starting values. Each is a number, unless it is linked to an expression of the parameters. */
public final class Numbers {
    /** For each index that is linked, the expression's node. */
    public final TreeMap<Integer, Integer> links = new TreeMap<>();

    private final DoubleList values = new DoubleList();

    void add(double value) {
        values.add(value);
    }

    /** Returns the number, which for a linked one is a placeholder. */
    public double get(int index) {
        return values.get(index);
    }

    public void set(int index, double value) {
        values.set(index, value);
        if (!links.isEmpty()) {
            links.remove(index);
        }
    }

    public void link(int index, int node, double standIn) {
        values.set(index, standIn);
        links.put(index, node);
    }

    /** Returns true for a bound that is not absent. */
    public boolean binds(int index) {
        return Math.abs(values.get(index)) < 1e19 || links.containsKey(index);
    }

    void addAll(Numbers other) {
        values.add(other.values);
        links.putAll(other.links);
    }

    public double[] toArray() {
        return values.toArray();
    }
}
