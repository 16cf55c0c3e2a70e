/** Evaluates partitioned functions and their derivatives, a batch of elements at a time. */
package org.sqp4j.model.evaluation;
