/** The numeric multifrontal LDL': scaling, fronts, threshold pivoting, dense kernels and triangular solves. */
package org.sqp4j.linalg.sparse.numeric;
