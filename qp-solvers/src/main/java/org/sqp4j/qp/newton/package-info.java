/**
 * The solvers that work by Newton steps on the optimality conditions, {@code equality} and {@code interior-point}.
 * Arrays over constraints hold the bounds first and then the rows.
 */
package org.sqp4j.qp.newton;
