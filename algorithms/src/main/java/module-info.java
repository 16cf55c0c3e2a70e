import org.jspecify.annotations.NullMarked;

/** Optimization algorithms, and the step models and other parts that they are made of. */
@NullMarked
module org.sqp4j.algorithms {
    requires org.sqp4j.core;
    requires static com.google.auto.service;

    provides org.sqp4j.spi.Algorithm with
            org.sqp4j.algorithms.methods.auto.Auto,
            org.sqp4j.algorithms.methods.feasible.FeasibleEqp,
            org.sqp4j.algorithms.methods.general.AnyLineSearch,
            org.sqp4j.algorithms.methods.general.AnyTrustRegion,
            org.sqp4j.algorithms.methods.general.FilterSqp,
            org.sqp4j.algorithms.methods.general.InteriorPoint,
            org.sqp4j.algorithms.methods.general.LevenbergMarquardt,
            org.sqp4j.algorithms.methods.general.LineSearchSqp,
            org.sqp4j.algorithms.methods.parametric.ParametricEqp,
            org.sqp4j.algorithms.methods.penalty.ModifiedPenalty,
            org.sqp4j.algorithms.methods.sqcqp.PerturbedSqcqp;
    provides org.sqp4j.spi.HessianUpdate with
            org.sqp4j.algorithms.parts.hessian.AugmentedHessian,
            org.sqp4j.algorithms.parts.hessian.Bfgs,
            org.sqp4j.algorithms.parts.hessian.DampedBfgs,
            org.sqp4j.algorithms.parts.hessian.ExactHessian,
            org.sqp4j.algorithms.parts.hessian.GaussNewton,
            org.sqp4j.algorithms.parts.hessian.LimitedMemoryBfgs,
            org.sqp4j.algorithms.parts.hessian.Sr1;
    provides org.sqp4j.spi.LineSearch with
            org.sqp4j.algorithms.parts.linesearch.Armijo,
            org.sqp4j.algorithms.parts.linesearch.FullSteps,
            org.sqp4j.algorithms.parts.linesearch.GoldenSection,
            org.sqp4j.algorithms.parts.linesearch.Watchdog;
    provides org.sqp4j.spi.MeritFunction with
            org.sqp4j.algorithms.parts.merit.AugmentedLagrangianMerit,
            org.sqp4j.algorithms.parts.merit.KktResidualMerit,
            org.sqp4j.algorithms.parts.merit.L1Merit,
            org.sqp4j.algorithms.parts.merit.MaxMerit,
            org.sqp4j.algorithms.parts.merit.WeightedKktResidualMerit;
    provides org.sqp4j.spi.Regularization with
            org.sqp4j.algorithms.parts.regularization.ModifiedCholesky,
            org.sqp4j.algorithms.parts.regularization.ScaledShift,
            org.sqp4j.algorithms.parts.regularization.Shift;
    provides org.sqp4j.spi.StepModel with
            org.sqp4j.algorithms.steps.barrier.BarrierModel,
            org.sqp4j.algorithms.steps.gaussnewton.GaussNewtonModel,
            org.sqp4j.algorithms.steps.qp.QpModel;
    provides org.sqp4j.spi.StepAcceptance with
            org.sqp4j.algorithms.parts.acceptance.Filter,
            org.sqp4j.algorithms.parts.acceptance.Funnel,
            org.sqp4j.algorithms.parts.acceptance.MeritAcceptance;
}
