/**
 * What the methods for "minimize f(x) subject to g(x) &le; 0" share: the one-sided view of a problem, phase I, the
 * parametric relaxation of equalities, independent working sets, the arc search and the loop that runs a method.
 */
package org.sqp4j.algorithms.shared.onesided;
