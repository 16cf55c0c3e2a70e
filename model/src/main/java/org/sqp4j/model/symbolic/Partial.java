package org.sqp4j.model.symbolic;

/** A derivative with respect to a node. */
record Partial(int node, Term value) {}
