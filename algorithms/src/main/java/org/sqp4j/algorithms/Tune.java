package org.sqp4j.algorithms;

public final class Tune {
    private Tune() {}

    public static double get(String key, double value) {
        return Double.parseDouble(System.getProperty(key, Double.toString(value)));
    }
}
