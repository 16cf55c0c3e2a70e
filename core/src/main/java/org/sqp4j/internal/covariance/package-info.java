/** The covariance of a solution's parameters, from a fit's residuals or a likelihood's Hessian. */
package org.sqp4j.internal.covariance;
