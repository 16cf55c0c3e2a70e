package org.sqp4j.algorithms.methods.interior;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sqp4j.Option;
import org.sqp4j.RefusedException;
import org.sqp4j.spi.Algorithm;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.Configuration;
import org.sqp4j.spi.HessianUpdate;
import org.sqp4j.spi.KktSystem;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.ProblemShape;
import org.sqp4j.spi.Run;
import org.sqp4j.spi.SparseBackend;
import org.sqp4j.spi.StepAcceptance;

/** A primal-dual barrier method, which needs one sparse factorization per iteration however many bounds are active. */
@AutoService(Algorithm.class)
public final class InteriorPoint implements Algorithm {
    private static final Option<BarrierUpdate> BARRIER_UPDATE = Option.ofEnum(
            "barrier_update",
            BarrierUpdate.ADAPTIVE,
            "How the barrier parameter falls: adaptive chooses it at every iteration by a predictor step, and"
                    + " monotone only once its barrier problem is solved, which is slower and steadier.");
    private static final Option<Double> INITIAL_BARRIER = Option.ofDouble(
            "initial_barrier",
            0.1,
            1e-12,
            1e12,
            "The first barrier parameter of a cold start, from which an adaptive one takes its size; a smaller one keeps"
                    + " the iterates nearer to the start.");

    /** A full quasi-Newton matrix is the default up to this many variables, and allowed up to the second number. */
    private static final int FULL_BY_DEFAULT = 300;

    private static final int FULL_AT_MOST = 3000;

    enum BarrierUpdate {
        ADAPTIVE,
        MONOTONE
    }

    /** Creates the provider. */
    public InteriorPoint() {}

    @Override
    public String id() {
        return "interior-point";
    }

    @Override
    public String description() {
        return "Primal-dual barrier method with inertia correction and restoration, for large sparse problems";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(BARRIER_UPDATE, INITIAL_BARRIER);
    }

    @Override
    public Method configure(Configuration configuration) {
        HessianUpdate exact = configuration.component(ComponentKind.HESSIAN, "exact");
        HessianUpdate full = configuration.component(ComponentKind.HESSIAN, "damped-bfgs");
        HessianUpdate limited = configuration.component(ComponentKind.HESSIAN, "lbfgs");
        StepAcceptance acceptance = configuration.component(ComponentKind.ACCEPTANCE, "filter");
        SparseBackend backend = configuration.component(ComponentKind.SPARSE_BACKEND, "supernodal");
        boolean adaptive = configuration.option(BARRIER_UPDATE) == BarrierUpdate.ADAPTIVE;
        double initialBarrier = configuration.option(INITIAL_BARRIER);
        return run -> {
            ProblemShape shape = run.shape();
            HessianUpdate hessian =
                    shape.hasHessian() ? exact : shape.variableCount() <= FULL_BY_DEFAULT ? full : limited;
            requireSuitable(hessian, shape);
            run.describe("interior-point hessian=" + hessian.id() + " acceptance=" + acceptance.id()
                    + " sparse_backend=" + backend.id());
            Nlp problem = run.prepare(Run.Preparation.SCALED);
            HessianUpdate.Estimate estimate = hessian.create(problem, run);
            KktSystem kkt =
                    new KktSystem(backend, estimate.matrix().pattern(), problem.jacobianSparsity(), run::checkpoint);
            Parts parts =
                    new Parts(run, problem, estimate, hessian.needsSecondDerivatives(), kkt, acceptance, adaptive);
            return new BarrierMethod(parts).solve(initialBarrier);
        };
    }

    private static void requireSuitable(HessianUpdate hessian, ProblemShape shape) {
        if (hessian.needsSecondDerivatives() && !shape.hasHessian()) {
            throw new RefusedException("hessian=" + hessian.id() + " needs second derivatives, and this problem has"
                    + " none; use hessian=damped-bfgs or hessian=lbfgs");
        }
        if (!hessian.isSparse() && shape.variableCount() > FULL_AT_MOST) {
            throw new RefusedException("hessian=" + hessian.id() + " stores a full matrix, for at most " + FULL_AT_MOST
                    + " variables, and this problem has " + shape.variableCount()
                    + "; use hessian=exact or hessian=lbfgs");
        }
    }
}
