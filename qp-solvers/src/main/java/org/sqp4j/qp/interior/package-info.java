/** The solver {@code interior-point}: Mehrotra's predictor and corrector, with an exact finish. */
package org.sqp4j.qp.interior;
