package org.sqp4j.model.ampl;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.sqp4j.model.graph.DoubleList;
import org.sqp4j.model.graph.Program;

/** The values that an .nl file attaches to its variables, constraints and objectives under a name. */
final class Suffixes {
    static final int VARIABLES = 0;
    static final int CONSTRAINTS = 1;
    static final int OBJECTIVES = 2;
    /** Added to one of the kinds above when the values are not whole numbers. */
    static final int REAL = 4;

    private static final String SCALING_FACTOR = "scaling_factor";
    private static final String[] TARGETS = {"variable", "constraint", "objective", "problem"};

    private final int[] sizes;
    /** Sparse, so that memory stays in proportion to the file. */
    private final Map<String, Map<Integer, Double>> values = new HashMap<>();

    Suffixes(NlHeader header) {
        sizes = new int[] {header.variableCount, header.constraintCount, header.objectiveCount, 1};
    }

    void read(NlInput input) throws NlException {
        int flags = input.integer();
        int kind = flags & (REAL - 1);
        int count = input.count("suffix values");
        String name = input.name();
        if (name.equals("sosno") && count > 0) {
            throw input.error("the model has special ordered sets (suffix sosno), which are not supported");
        }
        input.endRecord();
        Map<Integer, Double> entries = values.computeIfAbsent(kind + name, key -> new HashMap<>());
        for (int i = 0; i < count; i++) {
            int index = input.index(TARGETS[kind], sizes[kind]);
            double value = (flags & REAL) != 0 ? input.real() : input.integer();
            if (name.equals(SCALING_FACTOR) && value != 0 && !(1 / value > 0 && Double.isFinite(1 / value))) {
                throw input.error("a scaling_factor is " + value + "; it must be positive and finite");
            }
            entries.put(index, value);
            input.endRecord();
        }
    }

    Optional<double[]> get(int kind, String name) {
        Map<Integer, Double> entries = values.get(kind + name);
        if (entries == null) {
            return Optional.empty();
        }
        double[] dense = new double[sizes[kind]];
        for (Map.Entry<Integer, Double> entry : entries.entrySet()) {
            dense[entry.getKey()] = entry.getValue();
        }
        return Optional.of(dense);
    }

    /** A scaling factor multiplies its variable or function, so the typical size is its reciprocal. */
    void applyScales(Program program) {
        applyScales(VARIABLES, program.variables.scales);
        applyScales(CONSTRAINTS, program.constraints.scales);
        program.objectiveScale = typicalSize(scalingFactors(OBJECTIVES).getOrDefault(0, 0.0));
    }

    private void applyScales(int kind, DoubleList scales) {
        for (Map.Entry<Integer, Double> entry : scalingFactors(kind).entrySet()) {
            scales.set(entry.getKey(), typicalSize(entry.getValue()));
        }
    }

    private Map<Integer, Double> scalingFactors(int kind) {
        return values.getOrDefault(kind + SCALING_FACTOR, Map.of());
    }

    private static double typicalSize(double factor) {
        return factor == 0 ? 0 : 1 / factor;
    }
}
