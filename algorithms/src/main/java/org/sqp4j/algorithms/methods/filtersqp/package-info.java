/** Trust-region SQP with a filter, {@code filter-sqp}. Start reading at {@code FilterSqpIteration}. */
package org.sqp4j.algorithms.methods.filtersqp;
