/** The flat matrix and vector types that problems and plugins exchange. */
package org.sqp4j.linalg;
