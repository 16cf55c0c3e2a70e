/** A sparse symmetric indefinite factorization: ordering, symbolic analysis, fronts and their dense kernels. */
package org.sqp4j.linalg.sparse;
