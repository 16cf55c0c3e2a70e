/**
 * The interfaces that plugins implement, and what the solver gives them to work with.
 *
 * <p>A plugin always sees a minimization, and multipliers have one sign convention throughout: at a solution the
 * objective's gradient is J'y + z, so y and z are nonnegative at a lower side and nonpositive at an upper side. The
 * Lagrangian is f - y'c.
 */
package org.sqp4j.spi;
