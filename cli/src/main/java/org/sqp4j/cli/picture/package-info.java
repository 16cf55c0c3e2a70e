/** Pictures as SVG. The package is not exported; the benchmarks call it on the class path. */
package org.sqp4j.cli.picture;
