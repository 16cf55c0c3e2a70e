package org.sqp4j.model.graph;

/** What is stated about each variable, or about each constraint, stored column by column. */
public final class Columns {
    public final IntList nodes = new IntList();
    public final Numbers lower = new Numbers();
    public final Numbers upper = new Numbers();
    /** Typical sizes; 0 leaves the choice to the solver. */
    public final DoubleList scales = new DoubleList();

    public final Names names;

    Columns(String symbol) {
        names = new Names(symbol);
    }

    /** Adds a variable or a constraint and returns its index. */
    public int add(int node, double lowerSide, double upperSide) {
        nodes.add(node);
        lower.add(lowerSide);
        upper.add(upperSide);
        scales.add(0);
        return size() - 1;
    }

    /** Fills an empty list with a copy of another. */
    void adopt(Columns other) {
        nodes.add(other.nodes);
        lower.addAll(other.lower);
        upper.addAll(other.upper);
        scales.add(other.scales);
        names.adopt(other.names);
    }

    public int size() {
        return nodes.size();
    }
}
