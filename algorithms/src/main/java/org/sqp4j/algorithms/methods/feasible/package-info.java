/** The method {@code feasible-eqp}: its paper's steps, their safeguarded form and its settings. */
package org.sqp4j.algorithms.methods.feasible;
