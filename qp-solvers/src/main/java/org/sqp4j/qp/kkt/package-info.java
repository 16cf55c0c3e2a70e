/**
 * Newton steps on the optimality conditions of a scaled program, which {@code equality} and {@code interior-point}
 * share. Arrays over constraints hold the bounds first and then the rows.
 */
package org.sqp4j.qp.kkt;
