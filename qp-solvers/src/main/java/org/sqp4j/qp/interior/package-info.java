/** The solver {@code interior-point}: Mehrotra's predictor and corrector, then an exact solve on the active set. */
package org.sqp4j.qp.interior;
