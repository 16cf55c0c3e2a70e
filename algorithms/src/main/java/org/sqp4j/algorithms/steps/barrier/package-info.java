/** The step of a primal-dual barrier method, {@code step=barrier}. Start reading at {@code BarrierSteps}. */
package org.sqp4j.algorithms.steps.barrier;
