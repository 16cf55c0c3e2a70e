/** The solver {@code active-set}: a primal null-space method with inertia control. */
package org.sqp4j.qp.activeset;
