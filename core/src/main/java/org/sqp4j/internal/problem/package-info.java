/** The user's problem as the solver holds it: its statement, its start, and what is known of it at a point. */
package org.sqp4j.internal.problem;
