/** The method {@code parametric-eqp}: its paper's steps, their safeguards and its settings. */
package org.sqp4j.algorithms.methods.parametric;
