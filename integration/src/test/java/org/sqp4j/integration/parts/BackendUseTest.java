package org.sqp4j.integration.parts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sqp4j.Plugins;
import org.sqp4j.Problem;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.Status;
import org.sqp4j.model.Functions;
import org.sqp4j.model.Model;
import org.sqp4j.model.Variable;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.DenseBackend;

/** The barrier method on a dense backend that counts its calls, and that holds resources. */
class BackendUseTest {
    private static final int SIZE = 100;

    private static final class Counting implements DenseBackend {
        int open;
        int created;
        int largest;

        @Override
        public String id() {
            return "counting";
        }

        @Override
        public String description() {
            return "EJML, counted";
        }

        @Override
        public boolean holdsResources() {
            return true;
        }

        @Override
        public Factorizations create() {
            Factorizations real =
                    Plugins.discover().get(ComponentKind.BACKEND, "ejml").create();
            open++;
            created++;
            return new Factorizations() {
                @Override
                public boolean cholesky(double[] matrix, int size) {
                    largest = Math.max(largest, size);
                    return real.cholesky(matrix, size);
                }

                @Override
                public void qr(double[] matrix, int rows, int columns, double[] orthogonal) {
                    real.qr(matrix, rows, columns, orthogonal);
                }

                @Override
                public boolean eigen(double[] matrix, int size, double[] eigenvalues) {
                    return real.eigen(matrix, size, eigenvalues);
                }

                @Override
                public void close() {
                    open--;
                }
            };
        }
    }

    private final Counting backend = new Counting();
    private final Solver.Builder builder =
            Solver.builder().algorithm("interior-point").backend(backend);

    /** The point of the simplex nearest to the origin, with its row stated this many times. */
    private static Problem simplex(int copies) {
        Model model = new Model();
        List<Variable> x = IntStream.range(0, SIZE)
                .mapToObj(j -> model.variable("x" + j).lowerBound(0).start(j))
                .toList();
        model.minimize(Functions.sum(0, SIZE, j -> x.get(j).square()));
        for (int k = 0; k < copies; k++) {
            model.constrain(Functions.sum(0, SIZE, x::get).equalTo(1));
        }
        return model.problem();
    }

    /** Dependent rows make the Schur complement singular, and the sparse backend then takes over. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aFullHessianIsFactoredByTheChosenBackend(int copies) {
        Result result = builder.hessian("damped-bfgs").build().solve(simplex(copies));
        assertThat(result.status()).as("%s", result).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective()).isCloseTo(1.0 / SIZE, within(1e-7));
        assertThat(backend.largest).isEqualTo(SIZE);
        assertThat(backend.open).isZero();
    }

    @Test
    void factorizationsAreClosedWhenAnExceptionEndsTheSolve() {
        IllegalStateException failure = new IllegalStateException("the listener failed");
        builder.hessian("damped-bfgs").listener(iteration -> {
            if (iteration.number() == 2) {
                throw failure;
            }
        });
        assertThatThrownBy(() -> builder.build().solve(simplex(1))).isSameAs(failure);
        assertThat(backend.created).isPositive();
        assertThat(backend.open).isZero();
    }
}
