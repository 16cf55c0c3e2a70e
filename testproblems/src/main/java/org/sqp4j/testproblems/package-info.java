/** Problems with known optima, for testing and comparing solvers. */
package org.sqp4j.testproblems;
