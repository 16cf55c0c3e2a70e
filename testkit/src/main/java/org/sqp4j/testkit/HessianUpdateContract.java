package org.sqp4j.testkit;

import static org.sqp4j.model.Functions.sin;
import static org.sqp4j.model.Functions.sum;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import org.sqp4j.Problem;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.model.Model;
import org.sqp4j.model.Variable;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.HessianUpdate;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Resources;

/** The contract of a {@link HessianUpdate}. Whole solves use it in {@code line-search-sqp}. */
public abstract class HessianUpdateContract extends ComponentContract<HessianUpdate> {
    private static final int SIZE = 4;
    private static final int STEPS = 12;

    /** Tests this update, with any options written as {@code key=value}. */
    protected HessianUpdateContract(HessianUpdate update, String... options) {
        super(
                ComponentKind.HESSIAN,
                update,
                builder -> builder.algorithm("line-search-sqp").hessian(update),
                options);
    }

    @Override
    final List<Clause> clauses() {
        return List.of(
                new Clause("keeps a sound matrix through negative curvature", () -> onWaves(this::checkUpdates)),
                new Clause("survives a step of length zero", () -> onWaves(this::checkZeroStep)),
                new Clause("forgets everything at a reset", () -> onWaves(this::checkReset)),
                new Clause("stays sound when offered any earlier estimate", () -> onWaves(this::checkAdoption)),
                new Clause("says whether it needs second derivatives", this::checkSecondDerivatives),
                new Clause("stores no full matrix if it says it is sparse", this::checkSparsity));
    }

    private void onWaves(BiConsumer<Nlp, Resources> check) {
        host.within(waves(SIZE), check);
    }

    /** A chain whose curvature keeps changing sign, with one row of each kind. */
    private static Problem waves(int size) {
        Model model = new Model();
        Variable[] x = model.variables("x", size);
        model.minimize(sum(1, size, j -> sin(x[j].times(3).plus(x[j - 1]))));
        model.constrain(x[0].square().plus(x[1]).equalTo(1));
        model.constrain(x[1].times(x[2]).atMost(1));
        return model.problem();
    }

    private void checkUpdates(Nlp problem, Resources resources) {
        HessianUpdate.Estimate estimate = component.create(problem, resources);
        SymmetricMatrix matrix = estimate.matrix();
        Random random = new Random(1);
        Iterate previous = Iterates.random(problem, random);
        Require.that(estimate.reset(previous), "reset() returned false where the problem is defined");
        requireSound(estimate.matrix(), resources, "after the reset");
        for (int step = 1; step <= STEPS; step++) {
            Iterate current = Iterates.random(problem, random);
            double[] before = Iterates.snapshot(previous, current);
            Require.that(estimate.update(previous, current), "update() returned false where the problem is defined");
            Require.unchanged(before, Iterates.snapshot(previous, current), "the iterates that it was shown");
            Require.that(
                    matrix.equals(estimate.matrix()),
                    "matrix() returned a new object; the QP solver holds the first, so change that in place");
            requireSound(matrix, resources, "after update " + step);
            previous = current;
        }
    }

    private void checkZeroStep(Nlp problem, Resources resources) {
        HessianUpdate.Estimate estimate = trained(problem, resources, 0);
        estimate.update(Iterates.random(problem, new Random(1)), Iterates.random(problem, new Random(1)));
        requireSound(estimate.matrix(), resources, "after the step");
    }

    private void checkReset(Nlp problem, Resources resources) {
        HessianUpdate.Estimate used = trained(problem, resources, STEPS);
        train(used, problem, 1);
        Require.that(
                Arrays.equals(dense(trained(problem, resources, 1).matrix()), dense(used.matrix())),
                "after reset() and one update, the matrix differs from that of a new estimate");
    }

    private void checkAdoption(Nlp problem, Resources resources) {
        SymmetricMatrix negative = new SymmetricMatrix(Sparsity.diagonal(SIZE));
        Arrays.fill(negative.values(), -1);
        for (SymmetricMatrix earlier :
                List.of(trained(problem, resources, STEPS).matrix(), negative)) {
            HessianUpdate.Estimate estimate = trained(problem, resources, 0);
            double[] before = dense(earlier);
            estimate.adopt(earlier);
            requireSound(estimate.matrix(), resources, "after adopt()");
            Require.unchanged(before, dense(earlier), "the earlier estimate");
        }
    }

    private void checkSecondDerivatives() {
        Require.that(
                component.needsSecondDerivatives()
                        || host.builder().build().solve(Exercise.valley()).hessianEvaluations() == 0,
                "it evaluated the Hessian, but needsSecondDerivatives() is false");
    }

    private void checkSparsity() {
        int size = 500;
        if (component.isSparse()) {
            host.within(waves(size), (problem, resources) -> {
                SymmetricMatrix matrix = trained(problem, resources, 2).matrix();
                int stored = matrix.values().length + size * matrix.termCount();
                Require.that(
                        stored < size * size / 4,
                        "it stores " + stored + " numbers for a tridiagonal Hessian of order " + size);
            });
        }
    }

    private HessianUpdate.Estimate trained(Nlp problem, Resources resources, int steps) {
        HessianUpdate.Estimate estimate = component.create(problem, resources);
        train(estimate, problem, steps);
        return estimate;
    }

    private static void train(HessianUpdate.Estimate estimate, Nlp problem, int steps) {
        Random random = new Random(1);
        Iterate previous = Iterates.random(problem, random);
        estimate.reset(previous);
        for (int step = 0; step < steps; step++) {
            Iterate current = Iterates.random(problem, random);
            estimate.update(previous, current);
            previous = current;
        }
    }

    private void requireSound(SymmetricMatrix matrix, Resources resources, String when) {
        Require.that(matrix.size() == SIZE, "the matrix has size " + matrix.size() + " for " + SIZE + " variables");
        double[] dense = dense(matrix);
        Require.that(Vectors.isFinite(dense, dense.length), when + " the matrix is " + Arrays.toString(dense));
        double[] factor = matrix.factor();
        if (factor != null) {
            Dense upper = Dense.of(SIZE, SIZE, factor);
            upper.transposed().times(upper).requireClose(Dense.of(SIZE, SIZE, dense), "R'R for the factor " + when);
        }
        Require.that(
                !component.isPositiveDefinite()
                        || resources.denseBackend().create().cholesky(dense, SIZE),
                when + " the matrix is not positive definite, but isPositiveDefinite() is true");
    }

    private static double[] dense(SymmetricMatrix matrix) {
        double[] dense = new double[matrix.size() * matrix.size()];
        matrix.toDense(dense);
        return dense;
    }
}
