package org.sqp4j.model.ampl;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sqp4j.Problem;
import org.sqp4j.model.compile.Compiler;

/**
 * A model read from an AMPL .nl file, as AMPL, Pyomo and JuMP write them.
 *
 * <pre>{@code
 * NlModel model = NlModel.read(Path.of("plant.nl"));
 * Problem problem = model.problem();
 * // ... solve ...
 * model.solWriter().message("optimal").code(0).primals(x).duals(y).write(Path.of("plant.sol"));
 * }</pre>
 */
public final class NlModel {
    private final Problem problem;
    private final int[] options;
    private final double boundTolerance;
    private final Suffixes suffixes;
    private final double @Nullable [] initialDuals;

    private NlModel(NlHeader header, SegmentReader segments) {
        problem = Compiler.compile(segments.program);
        options = header.options;
        boundTolerance = header.boundTolerance;
        suffixes = segments.suffixes;
        initialDuals = segments.initialDuals;
    }

    /**
     * Reads and compiles a text or binary .nl file, with names from the .col and .row files beside it, if any. Of
     * several objectives the first is used.
     *
     * @throws NlException if the file is malformed, or has integer variables, complementarity or logical constraints,
     *     or external functions
     * @throws IOException if it cannot be read
     */
    public static NlModel read(Path file) throws IOException {
        TextInput text = new TextInput(file, InputFiles.load(file));
        NlHeader header = new NlHeader(text);
        SegmentReader segments = new SegmentReader(header.format == 'g' ? text : text.rest(header), header);
        segments.readAll();
        InputFiles.readNames(file, ".col", segments.program.variables, 0);
        InputFiles.readNames(file, ".row", segments.program.constraints, header.objectiveCount);
        return new NlModel(header, segments);
    }

    /**
     * Returns the problem, with exact sparse derivatives and in the file's order. Its typical sizes are the reciprocals
     * of the suffix {@code scaling_factor}.
     */
    public Problem problem() {
        return problem;
    }

    /** Returns the file's guess at the constraints' multipliers, if it has one. They are shadow prices, as ours are. */
    public Optional<double[]> initialDuals() {
        return initialDuals == null ? Optional.empty() : Optional.of(initialDuals.clone());
    }

    /**
     * Returns a suffix's value for each variable, zero where the file gives none, if the file has that suffix. The sum
     * of {@code ipopt_zL_in} and {@code ipopt_zU_in} is a guess at the bounds' multipliers.
     */
    public Optional<double[]> variableSuffix(String name) {
        return suffixes.get(Suffixes.VARIABLES, name);
    }

    /** Returns a suffix's value for each constraint, zero where the file gives none, if the file has that suffix. */
    public Optional<double[]> constraintSuffix(String name) {
        return suffixes.get(Suffixes.CONSTRAINTS, name);
    }

    /** Returns a new writer for the .sol file that answers this model. */
    public SolWriter solWriter() {
        return new SolWriter(problem.variableCount(), problem.constraintCount(), options, boundTolerance);
    }
}
