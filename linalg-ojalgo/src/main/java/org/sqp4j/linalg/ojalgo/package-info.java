/** The dense and the sparse backend on ojAlgo. */
package org.sqp4j.linalg.ojalgo;
