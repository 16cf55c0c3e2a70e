package org.sqp4j.internal;

final class Tune {
    private Tune() {}

    static double get(String key, double value) {
        return Double.parseDouble(System.getProperty(key, Double.toString(value)));
    }
}
