package org.sqp4j.algorithms.interior;

public final class T {
    static final boolean LOG = Boolean.getBoolean("log");
    public static final java.util.Map<String, Double> M = new java.util.concurrent.ConcurrentHashMap<>();

    static double g(String key, double value) {
        Double v = M.get(key);
        if (v == null) {
            v = Double.parseDouble(System.getProperty(key, Double.toString(value)));
            M.put(key, v);
        }
        return v;
    }

    static boolean b(String key, int value) {
        return g(key, value) != 0;
    }
}
