/** Problems with known optima, for testing and comparing solvers. Begin at {@link org.sqp4j.testproblems.TestProblems}. */
package org.sqp4j.testproblems;
