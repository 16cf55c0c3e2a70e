/** Everything that calls the user's functions: counting, limits, caching, finite differences, noise and curvature. */
package org.sqp4j.internal.evaluation;
