/** SQP with a line search, {@code line-search-sqp}. Start reading at {@code LectureIteration}. */
package org.sqp4j.algorithms.methods.linesearchsqp;
