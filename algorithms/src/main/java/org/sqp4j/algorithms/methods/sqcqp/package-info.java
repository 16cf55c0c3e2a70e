/** The method {@code perturbed-sqcqp}: its paper's steps, their safeguards and its settings. */
package org.sqp4j.algorithms.methods.sqcqp;
