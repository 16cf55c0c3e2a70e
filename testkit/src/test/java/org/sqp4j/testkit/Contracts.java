package org.sqp4j.testkit;

import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.sqp4j.spi.Algorithm;
import org.sqp4j.spi.Component;
import org.sqp4j.spi.DenseBackend;
import org.sqp4j.spi.HessianUpdate;
import org.sqp4j.spi.LineSearch;
import org.sqp4j.spi.MeritFunction;
import org.sqp4j.spi.QcqpSolver;
import org.sqp4j.spi.QpSolver;
import org.sqp4j.spi.Regularization;
import org.sqp4j.spi.SparseBackend;
import org.sqp4j.spi.StepAcceptance;
import org.sqp4j.spi.StepModel;

/** Finds the contract for any component. */
final class Contracts {
    private Contracts() {}

    static List<DynamicTest> of(Component component, String... options) {
        return suiteFor(component, options).contract();
    }

    private static ComponentContract<?> suiteFor(Component component, String... options) {
        if (component instanceof Algorithm algorithm) {
            return new AlgorithmContract(algorithm, options) {};
        } else if (component instanceof StepModel model) {
            return new StepModelContract(model, options) {};
        } else if (component instanceof Regularization regularization) {
            return new RegularizationContract(regularization, options) {};
        } else if (component instanceof QcqpSolver solver) {
            return new QcqpSolverContract(solver, options) {};
        } else if (component instanceof QpSolver solver) {
            return new QpSolverContract(solver, options) {};
        } else if (component instanceof HessianUpdate update) {
            return new HessianUpdateContract(update, options) {};
        } else if (component instanceof MeritFunction merit) {
            return new MeritFunctionContract(merit, options) {};
        } else if (component instanceof LineSearch search) {
            return new LineSearchContract(search, options) {};
        } else if (component instanceof StepAcceptance acceptance) {
            return new StepAcceptanceContract(acceptance, options) {};
        } else if (component instanceof DenseBackend backend) {
            return new DenseBackendContract(backend, options) {};
        }
        return new SparseBackendContract((SparseBackend) component, options) {};
    }
}
