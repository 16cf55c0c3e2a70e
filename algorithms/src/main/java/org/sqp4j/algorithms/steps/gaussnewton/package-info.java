/** The step of Levenberg and Marquardt, extended to constraints, {@code step=gauss-newton}. */
package org.sqp4j.algorithms.steps.gaussnewton;
