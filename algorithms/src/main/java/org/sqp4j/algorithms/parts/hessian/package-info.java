/** The exact Hessian of the Lagrangian, and the estimates that stand in for it. */
package org.sqp4j.algorithms.parts.hessian;
