package org.sqp4j.algorithms.steps.barrier;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sqp4j.BuiltIn;
import org.sqp4j.Option;
import org.sqp4j.RefusedException;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.Configuration;
import org.sqp4j.spi.HessianUpdate;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.KktSystem;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.ProblemShape;
import org.sqp4j.spi.Regularization;
import org.sqp4j.spi.Run;
import org.sqp4j.spi.SparseBackend;
import org.sqp4j.spi.StepModel;
import org.sqp4j.toolkit.HessianChoice;

/** The provider of {@link BarrierSteps}, which need one sparse factorization each however many bounds are active. */
@AutoService(StepModel.class)
public final class BarrierModel implements StepModel {
    public static final Option<BarrierUpdate> BARRIER_UPDATE = Option.ofEnum(
            BuiltIn.Keys.BARRIER_UPDATE,
            BarrierUpdate.ADAPTIVE,
            "How the barrier parameter falls: adaptive chooses it at every iteration by a predictor step, and"
                    + " monotone only once its barrier problem is solved, which is slower and steadier.");

    public static final Option<Double> INITIAL_BARRIER = Option.ofDouble(
            BuiltIn.Keys.INITIAL_BARRIER,
            0.1,
            1e-12,
            1e12,
            "The first barrier parameter of a cold start, from which an adaptive one takes its size; a smaller one keeps"
                    + " the iterates nearer to the start.");

    /** The values of {@code barrier_update}. */
    public enum BarrierUpdate {
        ADAPTIVE,
        MONOTONE
    }

    @Override
    public String id() {
        return BuiltIn.Steps.BARRIER;
    }

    @Override
    public String description() {
        return "A primal-dual Newton step towards the central path; one sparse factorization";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(BARRIER_UPDATE, INITIAL_BARRIER);
    }

    @Override
    public boolean prefersTrustRegion() {
        return false;
    }

    @Override
    public Factory configure(Configuration configuration) {
        if (configuration.isChosen(ComponentKind.QP_SOLVER)) {
            throw new RefusedException("a QP solver would be ignored by the barrier step: its inequalities are in the"
                    + " objective, so it solves a linear system. Remove the QP solver, or use step=qp");
        }
        return new Configured(
                HessianChoice.from(configuration),
                configuration.component(ComponentKind.REGULARIZATION, BuiltIn.Regularizations.SCALED_SHIFT),
                configuration.component(ComponentKind.SPARSE_BACKEND, BuiltIn.SparseBackends.SUPERNODAL),
                !configuration.isChosen(ComponentKind.SPARSE_BACKEND) && configuration.isChosen(ComponentKind.BACKEND),
                configuration.option(BARRIER_UPDATE) == BarrierUpdate.ADAPTIVE,
                configuration.option(INITIAL_BARRIER));
    }

    private record Configured(
            HessianChoice hessians,
            Regularization regularization,
            SparseBackend backend,
            boolean mayBeDense,
            boolean adaptive,
            double firstMu)
            implements Factory {
        @Override
        public String partsFor(ProblemShape problem) {
            return "hessian=" + hessians.choose(problem).id() + " regularization=" + regularization.id()
                    + " sparse_backend=" + backend.id();
        }

        @Override
        public Steps create(Run run) {
            HessianUpdate hessian = hessians.choose(run.shape());
            Nlp problem = run.prepare(Run.Preparation.SCALED);
            HessianUpdate.Estimate estimate = hessian.create(problem, run);
            // The supernodal kernels are faster than either dense library, so the default is to use them throughout.
            Sparsity pattern = estimate.matrix().pattern();
            boolean dense = mayBeDense && RangeSpaceBackend.suits(pattern, problem.constraintCount());
            KktSystem kkt = new KktSystem(
                    dense ? new RangeSpaceBackend(run) : run.sparseBackend(),
                    pattern,
                    problem.jacobianSparsity(),
                    run::checkpoint);
            Regularization.Regularizer regularizer = regularization.create(problem.variableCount(), run);
            Parts parts =
                    new Parts(run, problem, estimate, hessian.needsSecondDerivatives(), kkt, regularizer, adaptive);
            Iterate start = run.start();
            problem.jacobian(start.x(), start.jacobian().values());
            return new HardSteps(parts, start, firstMu);
        }
    }
}
