/** Applies the tests of {@code verdict} to the points of a solve, and pays for the evaluations that they need. */
package org.sqp4j.internal.assessment;
