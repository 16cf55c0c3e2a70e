/** The method of Levenberg and Marquardt, extended to constraints, for objectives that are sums of squares. */
package org.sqp4j.algorithms.methods.leastsquares;
