package org.sqp4j.internal.derivativecheck;

import java.util.List;
import org.sqp4j.Problem;

/** A derivative of a constraint, or of the objective as row -1, by one variable or by two, the larger index first. */
public record Entry(int row, List<Integer> variables) {
    static final int OBJECTIVE = -1;

    static Entry first(int row, int variable) {
        return new Entry(row, List.of(variable));
    }

    static Entry second(int row, int one, int other) {
        return new Entry(row, List.of(Math.max(one, other), Math.min(one, other)));
    }

    String nameIn(Problem problem) {
        String function = row == OBJECTIVE ? "the objective" : "constraint " + problem.constraintName(row);
        String first = problem.variableName(variables.get(0));
        if (variables.size() == 2) {
            return "Hessian entry (" + first + ", " + problem.variableName(variables.get(1)) + ") of " + function;
        }
        return (row == OBJECTIVE ? "Gradient" : "Jacobian") + " entry " + first + " of " + function;
    }
}
