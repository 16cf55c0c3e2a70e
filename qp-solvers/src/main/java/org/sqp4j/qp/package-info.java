/** What the QP solvers share: one numbering of the bounds and rows, with the bounds first. */
package org.sqp4j.qp;
