/**
 * The provider of a sparse symmetric indefinite factorization. Its three phases are the packages {@code ordering},
 * {@code analysis} and {@code numeric}, each of which depends only on those before it.
 */
package org.sqp4j.linalg.sparse;
