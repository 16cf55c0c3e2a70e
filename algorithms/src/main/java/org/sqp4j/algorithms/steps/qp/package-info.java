/** The step of sequential quadratic programming, {@code step=qp}. Start reading at {@code QpSteps}. */
package org.sqp4j.algorithms.steps.qp;
