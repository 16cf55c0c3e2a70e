/** The comparison of a problem's derivatives with finite differences. */
package org.sqp4j.internal.derivativecheck;
