/** The method {@code modified-penalty}: its paper's steps, their safeguards and its settings. */
package org.sqp4j.algorithms.methods.penalty;
