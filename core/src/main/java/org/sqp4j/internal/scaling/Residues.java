package org.sqp4j.internal.scaling;

import org.sqp4j.internal.evaluation.Evaluator;
import org.sqp4j.internal.problem.Sample;
import org.sqp4j.internal.problem.Statement;

/**
 * Finds the values in a start that are what an earlier solve left of a zero. They would pass for the sizes of their
 * variables, and make flat rows look tiny. A trace that matters has a term of some size in some function.
 */
final class Residues {
    /** A residue is below this, and each of its terms |slope * x| is below its square root. */
    private static final double LARGEST = 1e-7;

    private Residues() {}

    /** Returns the differentiated point with zeros in their place, or the start if it has none or that is undefined. */
    static Sample removeFrom(Sample start, Statement statement, Evaluator evaluator) {
        double[] x = start.x;
        for (int j = 0; j < x.length; j++) {
            if (start.x[j] != 0
                    && Math.abs(start.x[j]) < LARGEST
                    && isNegligible(start.gradient[j], start.x[j])
                    && statement.clip(j, 0) == 0) {
                x = x == start.x ? x.clone() : x;
                x[j] = 0;
            }
        }
        if (x == start.x) {
            return start;
        }
        for (int entry = 0; entry < statement.jacobianPattern.entryCount(); entry++) {
            int j = statement.jacobianPattern.column(entry);
            x[j] = isNegligible(start.jacobian.values()[entry], start.x[j]) ? x[j] : start.x[j];
        }
        double[] original = start.x.clone();
        Sample cleaned = evaluator.at(x);
        if (!evaluator.mayEvaluateObjective(cleaned) || !evaluator.everything(cleaned)) {
            cleaned = evaluator.at(original);
            evaluator.everything(cleaned);
        }
        return cleaned;
    }

    private static boolean isNegligible(double slope, double x) {
        return Math.abs(slope * x) < Math.sqrt(LARGEST);
    }
}
