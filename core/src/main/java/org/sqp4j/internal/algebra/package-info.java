/** The linear algebra with which core checks a verdict, whichever backends are installed. */
package org.sqp4j.internal.algebra;
