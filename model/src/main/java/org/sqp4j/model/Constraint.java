package org.sqp4j.model;

import org.sqp4j.ConstraintHandle;
import org.sqp4j.model.graph.Columns;

/** A relation that has been added to a {@link Model}. Keep it to ask a result for its multiplier. */
public final class Constraint implements ConstraintHandle {
    final Object model;
    private final Columns constraints;
    private final int index;

    Constraint(Object model, Columns constraints, int index) {
        this.model = model;
        this.constraints = constraints;
        this.index = index;
    }

    /** Sets the typical size, which overrides automatic scaling, and returns this constraint. */
    public Constraint scale(double typicalSize) {
        constraints.scales.set(index, Checks.scale(name(), typicalSize));
        return this;
    }

    /** Returns the name that messages and reports use. */
    public String name() {
        return constraints.names.get(index);
    }

    @Override
    public int index() {
        return index;
    }

    @Override
    public String toString() {
        return name();
    }
}
