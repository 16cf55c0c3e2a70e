package org.sqp4j.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;

/**
 * A heuristic of the general methods, and the edit of its source that switches it off. So the solver needs no switches.
 *
 * @param option the setting under which it is tried, or empty for the defaults
 */
record Heuristic(String name, String option, String file, String on, String off) {
    private static final String TOOLKIT = "core/src/main/java/org/sqp4j/toolkit/";
    private static final String ALGORITHMS = "algorithms/src/main/java/org/sqp4j/algorithms/";
    private static final String BARRIER = ALGORITHMS + "steps/barrier/";
    private static final String SEARCH = "algorithm=line-search-sqp";
    private static final String INTERIOR = "algorithm=interior-point";

    static final List<Heuristic> ALL = List.of(
            new Heuristic(
                    "residues count as zero",
                    "",
                    "core/src/main/java/org/sqp4j/internal/scaling/Residues.java",
                    "LARGEST = 1e-7",
                    "LARGEST = 0"),
            new Heuristic("tensor step", "", ALGORITHMS + "steps/qp/TensorStep.java", "behind = previous;", ""),
            new Heuristic("nonmonotone memory", "", TOOLKIT + "NonmonotoneMemory.java", "return rise;", "return 0;"),
            new Heuristic(
                    "wider region before restoration",
                    "",
                    TOOLKIT + "TrustRegionLoop.java",
                    "!region.hasJustShrunk()",
                    "false"),
            new Heuristic(
                    "first multipliers by least squares",
                    "",
                    TOOLKIT + "MultiplierGuess.java",
                    "SWEEPS = 2",
                    "SWEEPS = 0"),
            new Heuristic(
                    "early end of a slow restoration",
                    "",
                    TOOLKIT + "RestorationPhase.java",
                    "run.hasFallback()",
                    "false"),
            new Heuristic(
                    "geodesic acceleration",
                    "",
                    ALGORITHMS + "steps/gaussnewton/DampedStep.java",
                    "expected < goal",
                    "false"),
            new Heuristic(
                    "limit on the first trial",
                    SEARCH,
                    TOOLKIT + "MeritPath.java",
                    "STEP_LIMIT = 1;",
                    "STEP_LIMIT = 1e300;"),
            new Heuristic(
                    "limit on the violation's growth",
                    SEARCH,
                    TOOLKIT + "Trials.java",
                    "VIOLATION_LIMIT = 100",
                    "VIOLATION_LIMIT = 1e300"),
            new Heuristic(
                    "elastic mode at huge multipliers",
                    SEARCH,
                    ALGORITHMS + "steps/qp/DescentStep.java",
                    "boolean degenerate =",
                    "boolean degenerate = false &&"),
            new Heuristic(
                    "restoration after short steps", INTERIOR, TOOLKIT + "Stall.java", "SHORT = 1e-2", "SHORT = 0"),
            new Heuristic(
                    "refused full steps",
                    INTERIOR,
                    ALGORITHMS + "parts/linesearch/FullSteps.java",
                    "STEPS = 8",
                    "STEPS = 0"),
            new Heuristic(
                    "centrality correctors",
                    INTERIOR,
                    BARRIER + "Correctors.java",
                    "CENTRING_ROUNDS = 2",
                    "CENTRING_ROUNDS = 0"),
            new Heuristic(
                    "mu rises after jammed steps",
                    INTERIOR,
                    BARRIER + "BarrierParameter.java",
                    "MAX_RAISES = 10",
                    "MAX_RAISES = 0"),
            new Heuristic(
                    "kept residual",
                    INTERIOR,
                    BARRIER + "BarrierParameter.java",
                    "LARGE_DUAL = 1e3",
                    "LARGE_DUAL = 1e300"),
            new Heuristic(
                    "tied dual step",
                    INTERIOR,
                    BARRIER + "BarrierSteps.java",
                    "Math.min(dualLength, 2 * last.length)",
                    "dualLength"),
            new Heuristic(
                    "more regularization after a cut step",
                    INTERIOR,
                    BARRIER + "InertiaCorrection.java",
                    "CUT = 0.25",
                    "CUT = 0"),
            new Heuristic("a tight strength is kept", INTERIOR, TOOLKIT + "Convexification.java", "tries > 1", "false"),
            new Heuristic(
                    "stronger damping among nonlinear rows",
                    INTERIOR,
                    BARRIER + "Bounds.java",
                    "NONLINEAR_DAMPING = 1e-2",
                    "NONLINEAR_DAMPING = DAMPING"),
            new Heuristic("pinned variables", INTERIOR, BARRIER + "Bounds.java", "slopes[entry] != 0", "false"),
            new Heuristic(
                    "slacks follow their rows", INTERIOR, BARRIER + "BarrierPoint.java", "primal[j] = values[i];", ""),
            new Heuristic(
                    "elastic mode at diverging multipliers",
                    INTERIOR,
                    BARRIER + "Divergence.java",
                    "steps >= STEPS",
                    "false"),
            new Heuristic(
                    "displaced point in restoration",
                    INTERIOR,
                    BARRIER + "LeastSquaresRestoration.java",
                    "if (nudged ||",
                    "if (true ||"));

    /** Returns its file's source with the heuristic switched off. */
    String sourceWithout(Path checkout) throws IOException {
        String source = Files.readString(checkout.resolve(file));
        if (source.indexOf(on) < 0 || source.indexOf(on) != source.lastIndexOf(on)) {
            throw new IllegalStateException("'" + on + "' must stand exactly once in " + file);
        }
        return source.replace(on, off);
    }

    /** Compiles that source into a folder, to go first on the class path. */
    void compileWithout(Path checkout, Path folder) throws IOException {
        Path copy = Files.createDirectories(folder).resolve(Path.of(file).getFileName());
        Files.writeString(copy, sourceWithout(checkout).replaceAll("(?m)^(import .*AutoService;|@AutoService.*)$", ""));
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        if (ToolProvider.getSystemJavaCompiler()
                        .run(null, errors, errors, "-proc:none", "-d", folder.toString(), copy.toString())
                != 0) {
            throw new IllegalStateException("cannot switch off " + name + ": " + errors.toString(UTF_8));
        }
    }
}
