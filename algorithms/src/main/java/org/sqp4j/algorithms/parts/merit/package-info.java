/** The merit functions, which weigh objective against violation in a line search. */
package org.sqp4j.algorithms.parts.merit;
