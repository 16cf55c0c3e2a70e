/**
 * The tests behind the verdicts optimal, infeasible and unbounded. Each is a function of a point and of explicit
 * {@link org.sqp4j.internal.verdict.Scales}, and knows nothing of the algorithm that proposed the point.
 */
package org.sqp4j.internal.verdict;
