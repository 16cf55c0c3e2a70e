/** Differentiates one shape of expression, symbolically, and writes the result as tapes. */
package org.sqp4j.model.symbolic;
