/** The default algorithm, {@code auto}, which chooses among the others and lets one take over from another. */
package org.sqp4j.algorithms.methods.auto;
