/**
 * Fill-reducing orderings: minimum degree and nested dissection. They are compared by their predicted work, so the
 * elimination tree and its supernodes are found here too.
 */
package org.sqp4j.linalg.sparse.ordering;
