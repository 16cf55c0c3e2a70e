/**
 * What the QP solvers share: one numbering of the bounds and rows, with the bounds first.
 *
 * <p>In all the solvers, H is the Hessian and g the linear term of the objective. A constraint's <em>sides</em> are its
 * lower and upper limits, and its <em>normal</em> is its gradient. The size of a sum's <em>terms</em> is the sum of
 * their magnitudes, to which its rounding error is proportional.
 */
package org.sqp4j.qp;
