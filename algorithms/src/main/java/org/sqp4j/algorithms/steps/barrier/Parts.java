package org.sqp4j.algorithms.steps.barrier;

import org.sqp4j.spi.HessianUpdate;
import org.sqp4j.spi.KktSystem;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Regularization;
import org.sqp4j.spi.Run;

/**
 * What all phases of one solve share.
 *
 * @param exact whether the Hessian holds second derivatives, and is no estimate
 * @param kkt analysed once for the patterns of that Hessian and the Jacobian
 * @param adaptive whether a predictor step may choose the barrier parameter
 */
record Parts(
        Run run,
        Nlp problem,
        HessianUpdate.Estimate hessian,
        boolean exact,
        KktSystem kkt,
        Regularization.Regularizer regularizer,
        boolean adaptive) {}
