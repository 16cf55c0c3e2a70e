/** A program as it was stated: its expression graph, bounds and names. */
package org.sqp4j.model.graph;
