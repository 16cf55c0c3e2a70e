/** The solver {@code equality}, for programs with no other constraints. */
package org.sqp4j.qp.equality;
