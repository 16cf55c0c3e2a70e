import org.jspecify.annotations.NullMarked;

/** Optimization algorithms, Hessian updates, merit functions, line searches and acceptance rules. */
@NullMarked
module org.sqp4j.algorithms {
    requires org.sqp4j.core;
    requires static com.google.auto.service;

    provides org.sqp4j.spi.Algorithm with
            org.sqp4j.algorithms.auto.Auto,
            org.sqp4j.algorithms.feasible.FeasibleEqp,
            org.sqp4j.algorithms.filtersqp.FilterSqp,
            org.sqp4j.algorithms.interior.InteriorPoint,
            org.sqp4j.algorithms.leastsquares.LevenbergMarquardt,
            org.sqp4j.algorithms.linesearchsqp.LineSearchSqp,
            org.sqp4j.algorithms.parametric.ParametricEqp,
            org.sqp4j.algorithms.penalty.ModifiedPenalty,
            org.sqp4j.algorithms.sqcqp.PerturbedSqcqp;
    provides org.sqp4j.spi.HessianUpdate with
            org.sqp4j.algorithms.hessian.AugmentedHessian,
            org.sqp4j.algorithms.hessian.Bfgs,
            org.sqp4j.algorithms.hessian.DampedBfgs,
            org.sqp4j.algorithms.hessian.ExactHessian,
            org.sqp4j.algorithms.hessian.GaussNewton,
            org.sqp4j.algorithms.hessian.LimitedMemoryBfgs,
            org.sqp4j.algorithms.hessian.Sr1;
    provides org.sqp4j.spi.LineSearch with
            org.sqp4j.algorithms.linesearch.Armijo,
            org.sqp4j.algorithms.linesearch.GoldenSection,
            org.sqp4j.algorithms.linesearch.Watchdog;
    provides org.sqp4j.spi.MeritFunction with
            org.sqp4j.algorithms.merit.AugmentedLagrangianMerit,
            org.sqp4j.algorithms.merit.KktResidualMerit,
            org.sqp4j.algorithms.merit.L1Merit,
            org.sqp4j.algorithms.merit.MaxMerit,
            org.sqp4j.algorithms.merit.WeightedKktResidualMerit;
    provides org.sqp4j.spi.StepAcceptance with
            org.sqp4j.algorithms.acceptance.Filter,
            org.sqp4j.algorithms.acceptance.Funnel,
            org.sqp4j.algorithms.acceptance.MeritAcceptance;
}
