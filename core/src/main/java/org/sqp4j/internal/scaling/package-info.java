/** The factors between the user's problem and the algorithm's, and the problem as an algorithm sees it. */
package org.sqp4j.internal.scaling;
