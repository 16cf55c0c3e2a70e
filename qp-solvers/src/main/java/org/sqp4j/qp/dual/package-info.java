/**
 * The solver {@code goldfarb-idnani}: the dual active-set method for positive definite Hessians.
 *
 * <p>H = R'R. The <em>members</em> of the working set are the equations N'x = b, with multipliers u. A candidate for it
 * has the normal n = Nr + Hz, where N'z = 0: z is the primal step direction, and -r the dual one.
 */
package org.sqp4j.qp.dual;
