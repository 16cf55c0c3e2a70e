package org.sqp4j.model.ampl;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sqp4j.Problem;
import org.sqp4j.model.problem.CompiledProblem;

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
    private final List<String> notes;

    NlModel(NlHeader header, SegmentReader segments, List<String> notes) {
        this.notes = List.copyOf(notes);
        problem = CompiledProblem.of(segments.program);
        options = header.options;
        boundTolerance = header.boundTolerance;
        suffixes = segments.suffixes;
        initialDuals = segments.initialDuals;
    }

    /**
     * Reads and compiles a text or binary .nl file, which may be compressed with gzip. Of several objectives the first
     * is used. Names come from the .col and .row files beside it; without them they are {@code .nl column 1} and {@code
     * .nl row 1} onwards.
     *
     * @throws NlException if the file is malformed, or has integer variables, complementarity or logical constraints,
     *     or external functions
     * @throws IOException if it cannot be read, or the thread is interrupted
     */
    public static NlModel read(Path file) throws IOException {
        return reader().read(file);
    }

    /** Returns the reader that {@link #read} uses, which also takes streams and can relax integrality. */
    public static NlReader reader() {
        return new NlReader(false);
    }

    /** Returns a sentence for each liberty that reading took, such as dropping integrality or a stale name file. */
    public List<String> notes() {
        return notes;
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
