package org.sqp4j.model;

import java.util.Arrays;
import org.sqp4j.ConstraintHandle;
import org.sqp4j.Origin;
import org.sqp4j.VariableHandle;

/** What a result remembers of its model: which one it was, which compilation of it, and the parameters' values. */
final class Snapshot implements Origin {
    final double[] parameters;
    private final Object model;
    private final Object compilation;

    /** The model is known by its graph's identity. */
    Snapshot(Object model, double[] parameters) {
        this(model, new Object(), parameters);
    }

    private Snapshot(Object model, Object compilation, double[] parameters) {
        this.model = model;
        this.compilation = compilation;
        this.parameters = parameters;
    }

    Snapshot with(double[] values) {
        return new Snapshot(model, compilation, values);
    }

    boolean isOfSameCompilation(Snapshot other) {
        return compilation.equals(other.compilation);
    }

    boolean isOfSameProblem(Snapshot other) {
        return isOfSameCompilation(other) && Arrays.equals(parameters, other.parameters);
    }

    boolean owns(Expression expression) {
        return model.equals(expression.graph.identity());
    }

    int indexOf(Parameter parameter) {
        if (!owns(parameter)) {
            throw new IllegalArgumentException("parameter " + parameter + " belongs to another model");
        }
        if (parameter.index() >= parameters.length) {
            throw new IllegalArgumentException("parameter " + parameter + " was added after the model was compiled");
        }
        return parameter.index();
    }

    @Override
    public boolean isForeign(VariableHandle handle) {
        return handle instanceof Variable variable && !owns(variable);
    }

    @Override
    public boolean isForeign(ConstraintHandle handle) {
        return handle instanceof Constraint constraint && !model.equals(constraint.model);
    }
}
