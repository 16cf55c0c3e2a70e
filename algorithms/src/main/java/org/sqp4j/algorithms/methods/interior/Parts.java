package org.sqp4j.algorithms.methods.interior;

import org.sqp4j.spi.HessianUpdate;
import org.sqp4j.spi.KktSystem;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Run;
import org.sqp4j.spi.StepAcceptance;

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
        StepAcceptance acceptance,
        boolean adaptive) {}
