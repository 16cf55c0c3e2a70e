package org.sqp4j.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.sqp4j.BuiltIn.Algorithms;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.Regularization;

/** The contract of a {@link Regularization}. Whole solves use it in {@code interior-point}. */
public abstract class RegularizationContract extends ComponentContract<Regularization> {
    private static final int LARGEST = 8;

    /** Tests this regularization, with any options written as {@code key=value}. */
    protected RegularizationContract(Regularization regularization, String... options) {
        super(
                ComponentKind.REGULARIZATION,
                regularization,
                builder -> builder.algorithm(Algorithms.INTERIOR_POINT).regularization(regularization),
                options);
    }

    @Override
    final List<Clause> clauses() {
        return List.of(
                new Clause("makes any matrix positive definite at a great strength", () -> check(true)),
                new Clause("makes a zero matrix positive definite at a small one", () -> check(false)));
    }

    private void check(boolean indefinite) {
        host.withResources(resources -> {
            Random random = new Random(1);
            for (int size = 1; size <= LARGEST; size++) {
                SymmetricMatrix hessian = new SymmetricMatrix(Sparsity.lowerTriangle(size));
                double unit = Math.pow(10, random.nextInt(13) - 6);
                Arrays.setAll(hessian.values(), entry -> indefinite ? unit * random.nextGaussian() : 0);
                double[] before = hessian.values().clone();
                double[] diagonal = new double[size];
                component.create(size, resources).write(hessian, unit, indefinite ? 1e4 : 1e-8, diagonal);
                Require.that(Arrays.equals(before, hessian.values()), "it changed the matrix");
                double[] sum = new double[size * size];
                hessian.toDense(sum);
                for (int j = 0; j < size; j++) {
                    Require.that(diagonal[j] > 0 && Double.isFinite(diagonal[j]), "it wrote " + diagonal[j]);
                    sum[j * size + j] += diagonal[j];
                }
                Require.that(
                        resources.denseBackend().create().cholesky(sum, size),
                        "H + E of order " + size + " is not positive definite");
            }
        });
    }
}
