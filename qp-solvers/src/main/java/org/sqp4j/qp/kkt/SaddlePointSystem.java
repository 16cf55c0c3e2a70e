package org.sqp4j.qp.kkt;

import org.sqp4j.spi.KktSystem;
import org.sqp4j.spi.KktSystem.Inertia;
import org.sqp4j.spi.Resources;

/** The saddle-point system that {@link KktSystem} describes, on a program's present Hessian and Jacobian. */
public interface SaddlePointSystem {
    /** Factors the system with these diagonals; an infinite entry fixes a variable or drops a row. */
    Inertia factor(double[] primalDiagonal, double[] dualDiagonal);

    /** Solves with the last factorization, and returns false if the solution is too inaccurate to use. */
    boolean solve(double[] rightSide, double[] solution);

    /** Returns a dense system if the variables and rows are no more than the limit, and a sparse one otherwise. */
    static SaddlePointSystem of(ScaledProgram program, Resources resources, int denseLimit) {
        return program.count <= denseLimit
                ? new NullSpaceSystem(program, resources.denseBackend().create())
                : new Sparse(program, resources);
    }

    /** The system on the sparse backend. */
    final class Sparse implements SaddlePointSystem {
        private static final double USABLE = 1e-4;

        private final ScaledProgram program;
        private final KktSystem system;

        private Sparse(ScaledProgram program, Resources resources) {
            this.program = program;
            system = new KktSystem(
                    resources.sparseBackend(),
                    program.hessian().pattern(),
                    program.jacobian.pattern(),
                    resources::checkpoint);
        }

        @Override
        public Inertia factor(double[] primalDiagonal, double[] dualDiagonal) {
            return system.factor(program.hessian(), primalDiagonal, program.jacobian, dualDiagonal);
        }

        @Override
        public boolean solve(double[] rightSide, double[] solution) {
            return system.solve(rightSide, solution) <= USABLE;
        }
    }
}
