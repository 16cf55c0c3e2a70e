package org.sqp4j.benchmarks;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.sqp4j.Problem;
import org.sqp4j.benchmarks.Harness.Effort;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.SparseBackend;
import org.sqp4j.testproblems.TestProblem;

/** The sparse backends against each other, in their kernels and in whole solves. */
final class SparseStudy implements Study.Timed {
    private static final List<String> FAMILIES = List.of("optimal-control", "hanging-chain", "boundary-control");
    private static final List<String> WORK = List.of("analyze", "factor", "substitute", "solve");

    @Override
    public DoubleSupplier task(String id, List<String> words) {
        if (words.get(1).equals("solve")) {
            return Catalog.solving("sparse_backend=" + id, words.get(0));
        }
        Problem problem = Catalog.problem(words.get(0)).problem();
        SymmetricMatrix matrix = KktSample.of(problem);
        SparseBackend backend = Catalog.component(ComponentKind.SPARSE_BACKEND, id);
        // A new instance each time, which cannot remember the last analysis.
        Supplier<SparseBackend> fresh = ServiceLoader.load(SparseBackend.class).stream()
                .filter(provider -> provider.type() == backend.getClass())
                .findFirst()
                .orElseThrow();
        Supplier<SparseBackend.Factorization> analysis =
                () -> fresh.get().analyze(matrix.pattern(), problem.variableCount(), () -> {});
        if (words.get(1).equals("analyze")) {
            return () -> System.identityHashCode(analysis.get());
        }
        SparseBackend.Factorization factorization = analysis.get();
        if (!factorization.factor(matrix.values()) || factorization.negativeCount() != problem.constraintCount()) {
            throw new IllegalStateException(id + " finds the wrong inertia for " + words.get(0));
        }
        if (words.get(1).equals("factor")) {
            return () -> factorization.factor(matrix.values()) ? 1 : 0;
        }
        double[] vector = new double[matrix.size()];
        return () -> {
            Arrays.fill(vector, 1);
            factorization.solve(vector);
            return vector[0];
        };
    }

    @Override
    public String report(Harness harness) {
        // At twice this size the ojalgo backend needs many seconds for a solve.
        int size = harness.quick() ? 500 : 1000;
        List<String> cases = new ArrayList<>();
        StringBuilder failures = new StringBuilder();
        for (String family : FAMILIES) {
            TestProblem test = Catalog.problem(family + "-" + size);
            WORK.forEach(work -> cases.add(test.name() + " " + work));
            for (String id : List.of("supernodal", "ojalgo")) {
                if (!Judge.solves(
                        Catalog.solver("sparse_backend=" + id)
                                .timeLimit(Duration.ofSeconds(5))
                                .build(),
                        test)) {
                    cases.remove(test.name() + " solve");
                    failures.append(" `" + id + "` does not solve " + test.name() + " in 5 s.");
                }
            }
        }
        Effort effort = new Effort(1.5, 3, 3);
        Map<String, Double> supernodal = harness.time("supernodal", cases, effort);
        Map<String, Double> ojalgo = harness.time("ojalgo", cases, effort);
        Table table = new Table(
                "Sparse backends",
                "Analysis, factorization and substitution on a quasi-definite matrix with each problem's KKT pattern, and the whole solve."
                        + failures,
                "work",
                "`supernodal`",
                "`ojalgo`",
                "`ojalgo` / `supernodal`");
        cases.forEach(work -> table.compare(work.replace(" ", ": "), work, supernodal, ojalgo));
        return table.toString();
    }
}
