package org.sqp4j.qp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sqp4j.RefusedException;
import org.sqp4j.linalg.SparseMatrix;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.qp.RandomPrograms.Trait;
import org.sqp4j.spi.QcqpSolver;
import org.sqp4j.spi.QpSolution;
import org.sqp4j.spi.QpSolver.Verdict;
import org.sqp4j.spi.QuadraticProgram;
import org.sqp4j.spi.QuadraticallyConstrainedProgram;

/** Programs whose answers can be worked out on paper. */
class SpecialProgramsTest {
    private static final Backends BACKENDS = Backends.of("ejml", "supernodal");

    @ParameterizedTest
    @ValueSource(strings = {"goldfarb-idnani", "interior-point", "equality"})
    void refusesAnIndefiniteHessianUntilItIsShifted(String id) {
        QuadraticProgram program = program(new double[] {1, -1}, new double[] {-3, -1});
        assertThat(verdict(id, program)).isEqualTo(Verdict.NOT_CONVEX);
        program.hessian().setShift(2);
        assertThat(solve(id, program).x()).containsExactly(new double[] {1, 1}, within(1e-14));
    }

    @ParameterizedTest
    @ValueSource(strings = {"active-set", "interior-point", "equality"})
    void needsConvexityOnlyAlongTheEqualities(String id) {
        QuadraticProgram program = program(new double[] {1, -1}, new double[] {-3, 0}, 0, 1);
        setEqual(program, 2);
        QpSolution solution = solve(id, program);
        assertThat(solution.x()).containsExactly(new double[] {3, 2}, within(1e-13));
        assertThat(solution.multipliers()).containsExactly(new double[] {-2}, within(1e-13));
    }

    @ParameterizedTest
    @ValueSource(strings = {"active-set", "goldfarb-idnani", "interior-point", "equality"})
    void takesRepeatedRowsWhoseSidesDifferByRounding(String id) {
        QuadraticProgram program = program(new double[] {1, 1}, new double[] {1e-9, 0}, 1, 1, 3, 3);
        setEqual(program, 2e-16, 0);
        assertThat(solve(id, program).x()).containsExactly(new double[] {-5e-10, 5e-10}, within(1e-15));
        setEqual(program, 1e-4, 0);
        assertThat(verdict(id, program)).isEqualTo(Verdict.INFEASIBLE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"active-set", "goldfarb-idnani", "interior-point", "equality"})
    void judgesARowOfZerosByItsSide(String id) {
        QuadraticProgram program = program(new double[] {1, 1}, new double[] {1, 2}, 0, 0);
        setEqual(program, 0);
        assertThat(solve(id, program).x()).containsExactly(new double[] {-1, -2}, within(1e-14));
        setEqual(program, 1);
        assertThat(verdict(id, program)).isEqualTo(Verdict.INFEASIBLE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"goldfarb-idnani", "interior-point", "equality"})
    void failsOnAGradientThatIsNotANumber(String id) {
        assertThat(verdict(id, program(new double[] {1, 1}, new double[] {Double.NaN, 0})))
                .isEqualTo(Verdict.FAILED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"active-set", "interior-point"})
    void findsAnUnboundedRayUnlessABoundStopsIt(String id) {
        QuadraticProgram program = program(new double[] {1, 0, 0}, new double[] {1, -1, 0}, 0, 1, -1);
        program.rowUpper()[0] = 1;
        assertThat(verdict(id, program)).isEqualTo(Verdict.UNBOUNDED);
        program.upper()[2] = 1e6;
        assertThat(solve(id, program).x()).containsExactly(new double[] {-1, 1e6 + 1, 1e6}, within(1e-8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"active-set", "goldfarb-idnani", "interior-point", "equality"})
    void answersTheCheckpoint(String id) {
        Backends stopping = new Backends(BACKENDS.denseBackend(), BACKENDS.sparseBackend(), () -> {
            throw new CancellationException();
        });
        QuadraticProgram program =
                new RandomPrograms(1, 100, 50, id.equals("equality") ? Set.of(Trait.EQUALITIES) : Set.of()).program;
        assertThatThrownBy(() -> Backends.solver(id).create(program, stopping).solve(new QpSolution(program)))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void interiorPointKeepsAGuessedLocalSolutionOfANonconvexProgram() {
        QuadraticProgram program = program(new double[] {1, -1}, new double[] {-3, 0});
        program.upper()[1] = 2;
        assertThat(verdict("interior-point", program)).isEqualTo(Verdict.NOT_CONVEX);
        QpSolution solution = new QpSolution(program);
        solution.boundActivity()[1] = QpSolution.Activity.UPPER;
        assertThat(Backends.solver("interior-point").create(program, BACKENDS).solve(solution))
                .isEqualTo(Verdict.SOLVED);
        assertThat(solution.x()).containsExactly(new double[] {3, 2}, within(1e-14));
    }

    @Test
    void dualMethodUsesTheOfferedFactor() {
        QuadraticProgram program = program(new double[] {0, 0}, new double[] {-6, -12});
        program.hessian().setFactor(new double[] {2, 1, 0, -3});
        assertThat(solve("goldfarb-idnani", program).x()).containsExactly(new double[] {1, 1}, within(1e-15));
    }

    @Test
    void onlySparseSolversTakeAHundredThousandVariables() {
        double[] ones = new double[100_000];
        Arrays.fill(ones, 1);
        QuadraticProgram program = program(ones, ones, ones);
        setEqual(program, 2 * ones.length);
        assertThatThrownBy(() -> verdict("goldfarb-idnani", program)).isInstanceOf(RefusedException.class);
        assertThat(solve("equality", program).multipliers()).containsExactly(new double[] {3}, within(1e-10));
        assertThat(solve("interior-point", program).multipliers()).containsExactly(new double[] {3}, within(1e-10));
    }

    @Test
    void equalitySolverNamesAnInequality() {
        QuadraticProgram program = program(new double[] {1, 1}, new double[] {1, 1});
        program.upper()[1] = 4;
        assertThatThrownBy(() -> verdict("equality", program)).hasMessageContaining("variable 1");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1, 1e4})
    void minimizesALinearFunctionOnABall(double radius) {
        QuadraticProgram program = program(new double[] {0, 0}, new double[] {3, 4}, 0, 0);
        program.rowUpper()[0] = radius * radius / 2;
        QuadraticallyConstrainedProgram whole = new QuadraticallyConstrainedProgram(program);
        SymmetricMatrix identity = new SymmetricMatrix(Sparsity.ofRows(2, new int[0], new int[0]));
        identity.setShift(1);
        whole.setRowHessian(0, identity);
        QpSolution solution = new QpSolution(program);
        QcqpSolver solver = (QcqpSolver) Backends.solver("interior-point");
        assertThat(solver.create(whole, BACKENDS).solve(solution)).isEqualTo(Verdict.SOLVED);
        assertThat(solution.x()).containsExactly(new double[] {-0.6 * radius, -0.8 * radius}, within(1e-10 * radius));
        assertThat(solution.multipliers()[0] * radius).isCloseTo(-5, within(1e-9));
    }

    private static QuadraticProgram program(double[] diagonal, double[] gradient, double... rowEntries) {
        int size = diagonal.length;
        SymmetricMatrix hessian = new SymmetricMatrix(Sparsity.diagonal(size));
        SparseMatrix rows = new SparseMatrix(Sparsity.dense(rowEntries.length / size, size));
        QuadraticProgram program = new QuadraticProgram(hessian, rows);
        System.arraycopy(diagonal, 0, hessian.values(), 0, size);
        System.arraycopy(gradient, 0, program.gradient(), 0, size);
        System.arraycopy(rowEntries, 0, rows.values(), 0, rowEntries.length);
        return program;
    }

    private static void setEqual(QuadraticProgram program, double... sides) {
        System.arraycopy(sides, 0, program.rowLower(), 0, sides.length);
        System.arraycopy(sides, 0, program.rowUpper(), 0, sides.length);
    }

    private static Verdict verdict(String id, QuadraticProgram program) {
        return Backends.solver(id).create(program, BACKENDS).solve(new QpSolution(program));
    }

    private static QpSolution solve(String id, QuadraticProgram program) {
        QpSolution solution = new QpSolution(program);
        assertThat(Backends.solver(id).create(program, BACKENDS).solve(solution))
                .isEqualTo(Verdict.SOLVED);
        return solution;
    }
}
