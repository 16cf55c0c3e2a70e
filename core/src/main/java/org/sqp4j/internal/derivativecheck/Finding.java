package org.sqp4j.internal.derivativecheck;

import java.util.List;

/** A wrong derivative, with the evidence. */
public record Finding(
        Entry entry,
        String name,
        List<Double> x,
        double stated,
        double estimate,
        double uncertainty,
        boolean missing) {}
