/** The ways to make a Hessian convex enough. */
package org.sqp4j.algorithms.parts.regularization;
