/** What is decided when a solver is built: the installed plugins, the options and the parts chosen. */
package org.sqp4j.internal.configuration;
