/**
 * Partitions functions into sums of linear terms, quadratic terms and elements of repeated shapes, which make up a
 * {@link org.sqp4j.model.evaluation.Network}.
 */
package org.sqp4j.model.partition;
