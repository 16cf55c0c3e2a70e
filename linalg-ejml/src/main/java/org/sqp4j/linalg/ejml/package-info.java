/** The dense backend on EJML. */
package org.sqp4j.linalg.ejml;
