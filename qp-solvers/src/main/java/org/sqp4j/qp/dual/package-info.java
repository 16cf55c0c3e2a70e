/** The solver {@code goldfarb-idnani}: the dual active-set method for positive definite Hessians. */
package org.sqp4j.qp.dual;
