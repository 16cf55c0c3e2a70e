package org.sqp4j.model.compile;

/** A derivative with respect to a node. */
record Partial(int node, Term value) {}
