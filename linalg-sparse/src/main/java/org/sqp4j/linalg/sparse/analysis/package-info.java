/** Symbolic analysis of an ordered pattern: the assembly tree, its memory, and its division among threads. */
package org.sqp4j.linalg.sparse.analysis;
