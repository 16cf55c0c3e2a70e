package org.sqp4j.cli;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sqp4j.Problem;
import org.sqp4j.Start;
import org.sqp4j.model.ampl.NlModel;

/**
 * A model that is ready to solve.
 *
 * @param source null for a built-in problem
 * @param start null unless the file has a guess at the multipliers
 */
record Instance(
        String name,
        Problem problem,
        @Nullable NlModel source,
        @Nullable Start start) {
    static Instance of(String name, NlModel source) {
        return new Instance(name, source.problem(), source, startWithMultipliers(source));
    }

    List<String> notes() {
        return source == null ? List.of() : source.notes();
    }

    /** AMPL sends zeros for multipliers that were never set, and those are no guess. */
    private static @Nullable Start startWithMultipliers(NlModel source) {
        Problem problem = source.problem();
        double[] multipliers = source.initialDuals().orElse(new double[problem.constraintCount()]);
        double[] boundMultipliers = new double[problem.variableCount()];
        for (String name : List.of("ipopt_zL_in", "ipopt_zU_in")) {
            Optional<double[]> side = source.variableSuffix(name);
            if (side.isPresent()) {
                add(side.get(), boundMultipliers);
            }
        }
        if (isZero(multipliers) && isZero(boundMultipliers)) {
            return null;
        }
        double[] x = new double[problem.variableCount()];
        problem.start(x);
        return Start.at(x).withMultipliers(multipliers, boundMultipliers);
    }

    private static void add(double[] terms, double[] sums) {
        for (int i = 0; i < terms.length; i++) {
            sums[i] += terms[i];
        }
    }

    private static boolean isZero(double[] values) {
        for (double value : values) {
            if (value != 0) {
                return false;
            }
        }
        return true;
    }
}
