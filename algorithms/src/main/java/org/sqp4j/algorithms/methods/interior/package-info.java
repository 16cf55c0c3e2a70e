/** The primal-dual barrier method {@code interior-point}. Start reading at {@code BarrierMethod}. */
package org.sqp4j.algorithms.methods.interior;
