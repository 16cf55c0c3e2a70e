package org.sqp4j.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sqp4j.Problem;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.Start;
import org.sqp4j.model.ampl.NlModel;
import org.sqp4j.testproblems.TestProblem;
import org.sqp4j.testproblems.TestProblems;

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
    private static final String EXTENSION = ".nl";

    /** Reads a file, else a built-in problem, else a file whose extension was left out. */
    static Instance read(String model) throws IOException {
        Path file = Path.of(model);
        if (model.endsWith(EXTENSION) || Files.isRegularFile(file)) {
            return fromFile(file);
        }
        Optional<TestProblem> builtIn = TestProblems.find(model);
        if (builtIn.isPresent()) {
            return new Instance(model, builtIn.get().problem(), null, null);
        }
        if (Files.exists(Path.of(model + EXTENSION))) {
            return fromFile(Path.of(model + EXTENSION));
        }
        throw new UsageException(
                Files.isDirectory(file)
                        ? model + " is a folder; name the .nl files in it"
                        : model + " is neither a file nor a built-in problem; 'sqp4j list' names those");
    }

    static String nameOf(String model) {
        String name = new File(model).getName();
        return name.endsWith(EXTENSION) ? name.substring(0, name.length() - EXTENSION.length()) : name;
    }

    Result solveWith(Solver solver) {
        return start == null ? solver.solve(problem) : solver.solve(problem, start);
    }

    private static Instance fromFile(Path file) throws IOException {
        NlModel source = NlModel.read(file);
        return new Instance(nameOf(file.toString()), source.problem(), source, startWithMultipliers(source));
    }

    /** AMPL sends zeros for multipliers that were never set, and those are no guess. */
    private static @Nullable Start startWithMultipliers(NlModel source) {
        Problem problem = source.problem();
        double[] multipliers = source.initialDuals().orElse(new double[problem.constraintCount()]);
        double[] boundMultipliers = new double[problem.variableCount()];
        source.variableSuffix("ipopt_zL_in").ifPresent(lower -> add(lower, boundMultipliers));
        source.variableSuffix("ipopt_zU_in").ifPresent(upper -> add(upper, boundMultipliers));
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
