package org.sqp4j.model.graph;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is stated about each variable, or about each constraint, stored column by column. */
public final class Columns {
    public final IntList nodes = new IntList();
    public final DoubleList lower = new DoubleList();
    public final DoubleList upper = new DoubleList();
    /** Typical sizes; 0 leaves the choice to the solver. */
    public final DoubleList scales = new DoubleList();
    /** Null stands for the default name. */
    public final List<@Nullable String> names = new ArrayList<>();

    private final String symbol;

    Columns(String symbol) {
        this.symbol = symbol;
    }

    public String name(int index) {
        String name = names.get(index);
        return name == null ? symbol + "[" + index + "]" : name;
    }

    /** Adds a variable or a constraint and returns its index. */
    public int add(int node, double lowerSide, double upperSide, @Nullable String name) {
        nodes.add(node);
        lower.add(lowerSide);
        upper.add(upperSide);
        scales.add(0);
        names.add(name);
        return size() - 1;
    }

    public int size() {
        return nodes.size();
    }
}
