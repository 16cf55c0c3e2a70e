/**
 * The tests behind the verdicts optimal, infeasible and unbounded. {@link org.sqp4j.internal.verdict.Judge} decides
 * from a point and the noise there, and knows nothing of the start, the path or the method.
 */
package org.sqp4j.internal.verdict;
