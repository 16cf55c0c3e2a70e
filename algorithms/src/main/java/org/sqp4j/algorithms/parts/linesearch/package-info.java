/** The line searches, which choose the lengths to try along a step. */
package org.sqp4j.algorithms.parts.linesearch;
