package org.sqp4j.model;

import org.sqp4j.Problem;
import org.sqp4j.Result;

/**
 * A compiled {@link Model} with values for its parameters. Immutable: any number of threads may solve it, and give it
 * other values, at once. The problems that come from one share its compiled code and its very sparsity patterns.
 *
 * <pre>{@code
 * ParametricProblem problem = model.parametric();
 * Result dearer = solver.solve(problem.with(price, 2.5));
 * }</pre>
 *
 * <p>A parameter of another model, or one added after the model was compiled, is refused with an {@link
 * IllegalArgumentException}, as is a value that is not finite.
 */
public sealed interface ParametricProblem extends Problem permits ModelProblem {
    /** Returns this problem with another value for one parameter. It takes no analysis. */
    ParametricProblem with(Parameter parameter, double value);

    /** Returns this problem with other values for some parameters; the two arrays must be equally long. */
    ParametricProblem with(Parameter[] parameters, double... values);

    /** Returns a parameter's value. */
    double value(Parameter parameter);

    /**
     * Returns the derivatives of a solution with respect to the parameters.
     *
     * @param result from a solve of this problem, with these values of the parameters
     * @throws IllegalArgumentException if the result is of another problem or other values
     * @throws org.sqp4j.RefusedException if no sparse backend is installed
     */
    Sensitivities sensitivities(Result result);
}
