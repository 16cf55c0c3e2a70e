package org.sqp4j.benchmarks;

import java.util.Map;
import java.util.stream.DoubleStream;

/** Summaries of times and ratios. Each is NaN when there is nothing to summarize. */
final class Statistics {
    private Statistics() {}

    static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? Double.NaN : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    static double geometricMean(DoubleStream values) {
        return Math.exp(values.map(Math::log).average().orElse(Double.NaN));
    }

    /** Returns the geometric mean of the times of the cases that begin with these words. */
    static double meanTime(Map<String, Double> times, String words) {
        return geometricMean(times.entrySet().stream()
                .filter(time -> (time.getKey() + " ").startsWith(words + " "))
                .mapToDouble(Map.Entry::getValue));
    }
}
