/** Reads AMPL's .nl files and writes its .sol files. */
package org.sqp4j.model.ampl;
