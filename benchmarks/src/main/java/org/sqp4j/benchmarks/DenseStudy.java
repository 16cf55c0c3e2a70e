package org.sqp4j.benchmarks;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.sqp4j.Solver;
import org.sqp4j.benchmarks.Harness.Effort;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.DenseBackend;
import org.sqp4j.testproblems.TestProblems;

/** The dense backends against each other, in their kernels and in whole solves. */
final class DenseStudy implements Study.Timed {
    private static final List<String> KERNELS = List.of("cholesky", "qr", "eigen");
    private static final List<Integer> SIZES = List.of(10, 100, 300);

    /** Its subproblems factor a matrix with the backend at every step, so that the choice shows. */
    private static final String SOLVER = "algorithm=line-search-sqp qp_solver=interior-point hessian=damped-bfgs";

    @Override
    public DoubleSupplier task(String backend, List<String> words) {
        return switch (words.get(0)) {
            case "default" -> Catalog.solving("backend=" + backend, words.get(1));
            case "factoring" -> Catalog.solving(SOLVER + " backend=" + backend, words.get(1));
            default -> kernel(backend, words.get(0), Integer.parseInt(words.get(1)));
        };
    }

    /** The time includes copying the matrix, which every kernel overwrites. QR takes half as many columns as rows. */
    private static DoubleSupplier kernel(String backend, String name, int size) {
        DenseBackend.Factorizations factorizations =
                Catalog.component(ComponentKind.BACKEND, backend).create();
        double[] original = Arrays.stream(RandomQp.positiveDefinite(size, new Random(size)))
                .flatMapToDouble(Arrays::stream)
                .toArray();
        double[] matrix = new double[size * size];
        double[] second = new double[size * size];
        BooleanSupplier kernel = switch (name) {
            case "cholesky" -> () -> factorizations.cholesky(matrix, size);
            case "eigen" -> () -> factorizations.eigen(matrix, size, second);
            default ->
                () -> {
                    factorizations.qr(matrix, size, size / 2, second);
                    return true;
                };
        };
        return () -> {
            System.arraycopy(original, 0, matrix, 0, matrix.length);
            if (!kernel.getAsBoolean()) {
                throw new IllegalStateException(name + " failed on " + backend);
            }
            return matrix[0];
        };
    }

    @Override
    public String report(Harness harness) {
        Table table = new Table(
                "Dense backends",
                "Kernels on random matrices (QR: n by n/2), and geometric means over the Hock-Schittkowski problems that both backends solve.",
                "work",
                "`ejml`",
                "`ojalgo`",
                "`ojalgo` / `ejml`");
        List<String> kernels = KERNELS.stream()
                .flatMap(name -> SIZES.stream().map(size -> name + " " + size))
                .toList();
        Map<String, Double> ejml = new LinkedHashMap<>(harness.time("ejml", kernels, Effort.KERNELS));
        Map<String, Double> ojalgo = new LinkedHashMap<>(harness.time("ojalgo", kernels, Effort.KERNELS));
        List<String> defaults = solvedByBoth("default", "");
        List<String> factoring = solvedByBoth("factoring", SOLVER + " ");
        List<String> solves =
                Stream.concat(defaults.stream(), factoring.stream()).toList();
        ejml.putAll(harness.time("ejml", solves, Effort.SOLVES));
        ojalgo.putAll(harness.time("ojalgo", solves, Effort.SOLVES));
        for (String kernel : kernels) {
            table.compare(kernel.replace(" ", ", n = "), kernel, ejml, ojalgo);
        }
        table.compare(defaults.size() + " solves, default options", "default", ejml, ojalgo);
        table.compare(factoring.size() + " solves, `" + SOLVER + "`", "factoring", ejml, ojalgo);
        return table.toString();
    }

    private static List<String> solvedByBoth(String label, String options) {
        Solver ejml = Catalog.solver(options + "backend=ejml").build();
        Solver ojalgo = Catalog.solver(options + "backend=ojalgo").build();
        return TestProblems.hockSchittkowski().stream()
                .filter(test -> Judge.solves(ejml, test) && Judge.solves(ojalgo, test))
                .map(test -> label + " " + test.name())
                .toList();
    }
}
