/**
 * The building blocks of an SQP method, which the built-in methods use too.
 *
 * <p>A general method is a {@link org.sqp4j.spi.StepModel} in a {@link org.sqp4j.toolkit.LineSearchLoop} or a {@link
 * org.sqp4j.toolkit.TrustRegionLoop}. A method with an iteration of its own uses the smaller blocks:
 *
 * <ol>
 *   <li>While a solver is built, {@link org.sqp4j.toolkit.SubproblemParts} takes the user's Hessian and QP solver.
 *   <li>In a solve, a {@link org.sqp4j.toolkit.Subproblem} made of them gives the steps.
 *   <li>The other blocks are made from that subproblem: {@link org.sqp4j.toolkit.SecondOrderCorrection}, {@link
 *       org.sqp4j.toolkit.Restoration}, {@link org.sqp4j.toolkit.MeritPath} and {@link
 *       org.sqp4j.toolkit.RoundingSteps}. They serve one solve, on one thread.
 * </ol>
 *
 * <p>A method that restates its problem extends {@link org.sqp4j.toolkit.ForwardingNlp}.
 *
 * <p>What each block does is fixed. The thresholds inside it may improve from one release to the next.
 */
package org.sqp4j.toolkit;
