/** Differentiates the optimality conditions at a solution with respect to the parameters. */
package org.sqp4j.model.sensitivity;
