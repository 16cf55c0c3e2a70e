/** The {@code sqp4j} command: its subcommands, the AMPL protocol and the reports. */
package org.sqp4j.cli;
