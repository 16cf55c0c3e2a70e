/** Plain line-search SQP, as a lecture gives it. It is the place to start reading. */
package org.sqp4j.algorithms.methods.lecture;
