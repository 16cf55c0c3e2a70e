/** The acceptance rules, which decide from progress measures alone whether a trial point is taken. */
package org.sqp4j.algorithms.parts.acceptance;
