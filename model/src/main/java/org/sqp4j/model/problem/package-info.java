/** Puts compiled functions behind core's interfaces. */
package org.sqp4j.model.problem;
