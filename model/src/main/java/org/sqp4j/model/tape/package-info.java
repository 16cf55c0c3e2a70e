/** Straight-line code and the ways to run it: instance by instance, column by column, or as bytecode. */
package org.sqp4j.model.tape;
