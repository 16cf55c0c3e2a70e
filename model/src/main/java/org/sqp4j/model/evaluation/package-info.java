/**
 * Evaluates partitioned functions and their derivatives, a batch of elements at a time.
 *
 * <p><em>Slopes</em> are first derivatives, and <em>curvatures</em> second ones. A <em>place</em> is an index into the
 * one array of values, as {@link org.sqp4j.model.chainrule.LocalJacobian} describes. A sum reads only sums of lower
 * <em>levels</em>.
 */
package org.sqp4j.model.evaluation;
