package org.sqp4j.model;

import java.util.Optional;
import org.sqp4j.Result;
import org.sqp4j.model.graph.Checkpoint;
import org.sqp4j.model.graph.Program;
import org.sqp4j.model.problem.CompiledProblem;
import org.sqp4j.model.problem.Lazy;
import org.sqp4j.model.problem.Structure;
import org.sqp4j.model.sensitivity.Extension;

/** A compiled model that knows its parameters by their handles. */
final class ModelProblem extends CompiledProblem implements ParametricProblem {
    final Snapshot snapshot;
    private final Structure structure;
    private final Lazy<Extension> extension;

    private ModelProblem(Structure structure, Snapshot snapshot, Lazy<Extension> extension) {
        super(structure, snapshot.parameters, Optional.of(snapshot));
        this.structure = structure;
        this.snapshot = snapshot;
        this.extension = extension;
    }

    static ModelProblem compile(Program program) {
        Structure structure =
                new Structure(program, Structure.Rewrites.KINKS_AND_LONG_SUMS, Checkpoint.interruptible());
        Snapshot snapshot = new Snapshot(program.graph.identity(), program.parameterValues.toArray());
        return new ModelProblem(structure, snapshot, Extension.of(program));
    }

    @Override
    public ParametricProblem with(Parameter parameter, double value) {
        return with(new Parameter[] {parameter}, value);
    }

    @Override
    public ParametricProblem with(Parameter[] parameters, double... values) {
        double[] all = snapshot.parameters.clone();
        Checks.asMany(parameters, values);
        for (int k = 0; k < values.length; k++) {
            all[snapshot.indexOf(parameters[k])] = Checks.value(parameters[k], values[k]);
        }
        return new ModelProblem(structure, snapshot.with(all), extension);
    }

    @Override
    public double value(Parameter parameter) {
        return snapshot.parameters[snapshot.indexOf(parameter)];
    }

    @Override
    public Sensitivities sensitivities(Result result) {
        if (snapshot.parameters.length == 0) {
            throw new IllegalArgumentException("the model has no parameters to take derivatives with respect to");
        }
        if (!(result.origin().orElse(null) instanceof Snapshot solved && solved.isOfSameProblem(snapshot))) {
            throw new IllegalArgumentException(
                    "the result is of another problem, or of other values of the parameters, than this one");
        }
        return new Sensitivities(this, extension.get(), result);
    }
}
