package org.sqp4j.model;

import java.util.Objects;
import org.sqp4j.Problem;
import org.sqp4j.Sense;
import org.sqp4j.model.graph.Program;

/**
 * A problem stated in algebra, from which exact sparse derivatives follow.
 *
 * <pre>{@code
 * Model model = new Model();
 * Variable x = model.variable("x").bounds(1, 5).start(1);
 * Variable y = model.variable("y").bounds(1, 5).start(5);
 * model.minimize(x.times(y).plus(exp(x)));
 * Constraint disc = model.constrain("disc", x.square().plus(y.square()).atLeast(9));
 * Problem problem = model.problem();
 * }</pre>
 *
 * <p>Build a model and its expressions on one thread at a time.
 */
public final class Model {
    private final Program program = new Program();

    /** Creates a model with no variables, no constraints and an objective of zero. */
    public Model() {}

    /** Adds a variable. */
    public Variable variable(String name) {
        program.variables.names.set(program.variables.size(), Objects.requireNonNull(name, "name"));
        return new Variable(program, program.addVariable());
    }

    /** Adds variables named {@code name[0]} to {@code name[count - 1]}. */
    public Variable[] variables(String name, int count) {
        if (count < 0) {
            throw new IllegalArgumentException("the count of " + name + " is " + count + "; it must not be negative");
        }
        program.variables.names.setNumbered(program.variables.size(), count, Objects.requireNonNull(name, "name"));
        Variable[] variables = new Variable[count];
        for (int i = 0; i < count; i++) {
            variables[i] = new Variable(program, program.addVariable());
        }
        return variables;
    }

    /** Adds a parameter, with the value that it has until a problem is {@linkplain ParametricProblem#with given} another. */
    public Parameter parameter(String name, double value) {
        Checks.finite("parameter " + Objects.requireNonNull(name, "name"), value);
        program.parameterNames.set(program.parameterNodes.size(), name);
        return new Parameter(program, program.addParameter(value + 0.0));
    }

    /** Adds a parameter for each value, named {@code name[0]} and onwards. */
    public Parameter[] parameters(String name, double[] values) {
        Objects.requireNonNull(name, "name");
        for (int k = 0; k < values.length; k++) {
            if (!Double.isFinite(values[k])) {
                Checks.finite("parameter " + name + "[" + k + "]", values[k]);
            }
        }
        program.parameterNames.setNumbered(program.parameterNodes.size(), values.length, name);
        Parameter[] parameters = new Parameter[values.length];
        for (int k = 0; k < values.length; k++) {
            parameters[k] = new Parameter(program, program.addParameter(values[k] + 0.0));
        }
        return parameters;
    }

    /** Returns a number as an expression, for instance to begin a sum or as the base of a power. */
    public Expression constant(double value) {
        return new Expression(program, program.graph.constant(Checks.finite("a constant", value)));
    }

    /** Sets the objective to be minimized, in place of any earlier one. */
    public void minimize(Expression objective) {
        setObjective(Sense.MINIMIZE, objective);
    }

    /** Sets the objective to be maximized, in place of any earlier one. */
    public void maximize(Expression objective) {
        setObjective(Sense.MAXIMIZE, objective);
    }

    /** Sets the objective's typical size, which overrides automatic scaling. */
    public void objectiveScale(double typicalSize) {
        program.objectiveScale = Checks.scale("the objective", typicalSize);
    }

    /** Adds a constraint named {@code c[i]}, after its index. */
    public Constraint constrain(Relation relation) {
        int body = relation.body.nodeIn(program.graph);
        int row = program.constraints.add(body, relation.lower, relation.upper);
        if (relation.lowerLink != null) {
            program.constraints.lower.link(row, relation.lowerLink.node, relation.lower);
        }
        if (relation.upperLink != null) {
            program.constraints.upper.link(row, relation.upperLink.node, relation.upper);
        }
        return new Constraint(program.graph.identity(), program.constraints, row);
    }

    /** Adds a named constraint. */
    public Constraint constrain(String name, Relation relation) {
        Objects.requireNonNull(name, "name");
        Constraint constraint = constrain(relation);
        program.constraints.names.set(constraint.index(), name);
        return constraint;
    }

    /**
     * Compiles the model as it stands. Later changes to the model do not affect the problem, which any number of
     * threads may solve at once. To call its functions yourself from several threads, give each thread its own {@link
     * Problem#forSolve()}.
     *
     * @throws java.util.concurrent.CancellationException if the thread is interrupted, whose flag stays set
     */
    public Problem problem() {
        return parametric();
    }

    /** Compiles the model as {@link #problem()} does, into a problem whose parameters can be given other values. */
    public ParametricProblem parametric() {
        return ModelProblem.compile(program);
    }

    private void setObjective(Sense sense, Expression objective) {
        program.objective = objective.nodeIn(program.graph);
        program.sense = sense;
    }
}
