package org.sqp4j.model.graph;

import java.util.Map;
import java.util.TreeMap;

/** The names of the variables or of the constraints. A numbered run costs one entry, however long it is. */
public final class Names {
    private record Run(String name, int length, boolean numbered) {}

    private String symbol;
    private boolean positional;
    private final TreeMap<Integer, Run> runs = new TreeMap<>();

    /** What has no name is called {@code symbol[index]}. */
    Names(String symbol) {
        this.symbol = symbol;
    }

    /** From now on what has no name is called by these words and its place, counted from 1. */
    public void setPositional(String words) {
        symbol = words;
        positional = true;
    }

    public void set(int index, String name) {
        runs.put(index, new Run(name, 1, false));
    }

    /** Gives the names {@code name[0]}, {@code name[1]} and so on, from an index onwards. */
    public void setNumbered(int first, int count, String name) {
        runs.put(first, new Run(name, count, true));
    }

    public String get(int index) {
        Map.Entry<Integer, Run> entry = runs.floorEntry(index);
        if (entry == null || index - entry.getKey() >= entry.getValue().length) {
            return positional ? symbol + " " + (index + 1) : symbol + "[" + index + "]";
        }
        Run run = entry.getValue();
        return run.numbered ? run.name + "[" + (index - entry.getKey()) + "]" : run.name;
    }

    public Names copy() {
        Names copy = new Names(symbol);
        copy.adopt(this);
        return copy;
    }

    /** Takes on all the names of another list. */
    public void adopt(Names other) {
        symbol = other.symbol;
        positional = other.positional;
        runs.putAll(other.runs);
    }
}
